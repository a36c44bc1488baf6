// What can be told about a file's use of the macro without parsing it.
const SPECIFIER = /["'`/]partialCall\.macro(?:\.c?js)?["'`]/;

/** False when the text holds no module specifier of the macro, not even in a comment. */
export function mayImportMacro(source: string): boolean {
  return source.includes("partialCall.macro") && SPECIFIER.test(source);
}
