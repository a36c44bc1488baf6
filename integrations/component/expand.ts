// Expands the <script> blocks of a Vue or Svelte file, before the framework's compiler rewrites them.
import { positionAt } from "../../transform/frame";
import { ExpandError, transform, type Expansion, type Options } from "../../transform";
import { findScripts, importsOf, type Imports, type Script } from "./scripts";
import { splice } from "./splice";
import { findMacroCall } from "./template";

/** The whole file. With a query it is one block, or the file as text. */
export const COMPONENT_ID: RegExp = /\.(?:vue|svelte)$/;

export function expandComponent(source: string, file: string, options: Options): Expansion | null {
  const scripts = findScripts(source);
  const imports: Imports = new Map(scripts.flatMap((script) => [...importsOf(script.code)]));
  if (imports.size === 0) return null;

  const call = findMacroCall(source, file, [...imports.keys()]);
  if (call) {
    const reason = `partial-call: ${call.name} cannot be used in a template. Call it in <script>, and use the result here.`;
    throw new ExpandError(reason, file, { ...positionAt(source, call.offset), source });
  }

  const edits = scripts.flatMap((script) => {
    const expansion = expandBlock(source, file, script, imports, options);
    return expansion ? [{ start: script.start, end: script.start + script.code.length, ...expansion }] : [];
  });
  return splice(source, file, edits);
}

function expandBlock(source: string, file: string, script: Script, imports: Imports, options: Options): Expansion | null {
  // Blanks in place of the markup give errors and the source map their true lines and columns.
  const blanks = source.slice(0, script.start).replace(/[^\n]/g, " ");
  // A file may have two blocks, and each sees what the other imports.
  const own = importsOf(script.code);
  const borrowed = [...imports]
    .filter(([local]) => !own.has(local) && script.code.includes(local))
    .map(([local, exported]) => `\nimport { ${exported} as ${local} } from "partial-call/partialCall.macro";`);
  try {
    return transform(blanks + script.code + borrowed.join(""), `${file}.${script.language}`, options);
  } catch (error) {
    if (!(error instanceof ExpandError)) throw error;
    const { reason, line, column } = error;
    throw new ExpandError(reason, file, line === undefined || column === undefined ? undefined : { line, column, source });
  }
}
