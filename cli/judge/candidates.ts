// Reads the files that `convert` or `eject` is given, and plans what could change in each.
import path from "node:path";
import { parse, ParseError, type File, type Plan } from "../../rewrite";
import { ExpandError, transform } from "../../transform";
import { expandComponent } from "../../transform/components/expand";
import { scriptsOf } from "../../transform/components/scripts";
import { COMPONENT_FILE, SCRIPT_FILE } from "../../transform/kinds";
import { mayImportMacro } from "../../transform/mentions";
import { UsageError, type Failures } from "../../project/failures";
import { isFolder, shown } from "../../project/files/paths";
import { listProjectFiles, packageOf, readPackage } from "../../project/files/list";
import { readTextFile, type TextFile } from "../../project/files/text-file";

/** A file that has something to rewrite. */
export interface Candidate {
  source: TextFile;
  parsed: File;
  plan: Plan;
}

const NOT_WRITTEN_BY_HAND = /\.(?:d\.[cm]?ts|min\.[cm]?js)$/;

export function isRewritable(file: string): boolean {
  return (SCRIPT_FILE.test(file) || COMPONENT_FILE.test(file)) && !NOT_WRITTEN_BY_HAND.test(file);
}

/** With no input, the current folder's. */
export function listInputs(inputs: string[], failures: Failures): string[] {
  const stranger = inputs.find((input) => !isFolder(input) && !isRewritable(input));
  if (stranger !== undefined)
    throw new UsageError(`${JSON.stringify(stranger)} is not a JavaScript, TypeScript, Vue or Svelte source file.`);
  return listProjectFiles(inputs.length > 0 ? inputs : ["."], failures);
}

/** @param isWorthParsing A quick look at the text. A file that imports the macros is parsed in any case. */
export function readCandidates(
  files: string[],
  planOf: (parsed: File) => Plan,
  failures: Failures,
  isWorthParsing: (text: string) => boolean = () => true,
): Candidate[] {
  const read = (file: string): Candidate | undefined => {
    const source = readTextFile(file);
    if (!isWorthParsing(source.text) && !mayImportMacro(source.text)) return undefined;
    const parsed = parseSource(source);
    // A misused macro has no meaning that a rewrite could keep.
    if (mayImportMacro(source.text)) assertBuilds(source);
    const plan = planOf(parsed);
    return plan.sites.length > 0 ? { source, parsed, plan } : undefined;
  };
  return files.flatMap((file) => failures.attempt(shown(file), () => read(file)) ?? []);
}

/** @throws {ExpandError} With the place of a syntax error. */
export function parseSource({ file, text }: Pick<TextFile, "file" | "text">): File {
  const packageType = readPackage(packageOf(path.dirname(file)))?.type as string | undefined;
  try {
    return parse(text, file, { scripts: COMPONENT_FILE.test(file) ? scriptsOf(text, file) : undefined, packageType });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { message, line, column } = error;
    throw new ExpandError(`partial-call: this file does not parse: ${message}`, shown(file), {
      line,
      column,
      source: text,
    });
  }
}

/** @throws {ExpandError} Unless the text parses and the engine can expand its macros. */
export function assertBuilds({ file, text }: Pick<TextFile, "file" | "text">): void {
  if (!mayImportMacro(text)) parseSource({ file, text });
  else if (COMPONENT_FILE.test(file)) expandComponent(text, shown(file), {});
  else transform(text, shown(file));
}
