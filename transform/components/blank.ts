// Reading code without a parser. A quote in a regular expression or in JSX text can fool it.

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/g;

/** The code at the same length, with blanks for its comments and for what its strings hold. */
export function blankText(code: string): string {
  return code.replace(COMMENT_OR_STRING, (text) =>
    text.startsWith("/") ? " ".repeat(text.length) : `"${" ".repeat(text.length - 2)}"`,
  );
}
