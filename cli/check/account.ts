// The closing words of a run: what it looked at and what it could not, so that "nothing found" means something.
import { shown } from "../../project/files/paths";
import { count } from "../shared/output";
import type { Report, TypedFiles } from "./report";

const MOST_NAMED = 5;

/** "a, b, c, d, e and 3 more". */
export function listed(names: string[]): string {
  const rest = names.length - MOST_NAMED;
  return rest > 1 ? `${names.slice(0, MOST_NAMED).join(", ")} and ${rest} more` : names.join(", ");
}

/** One file by its name, and more by their number. */
export const someFiles = (files: string[]): string =>
  files.length === 1 ? shown(files[0]!) : count(files.length, "file");

const describeTyped = ({ config, version, files }: TypedFiles): string =>
  `${count(files, "file")} needed types, and had them from TypeScript ${version} ` +
  (config ? `with ${shown(config)}.` : "outside any tsconfig.");

function verdictOf({ findings, silenced, gaps }: Report): string {
  const files = new Set(findings.map(({ file }) => file)).size;
  const found =
    findings.length > 0
      ? `Found ${count(findings.length, "problem")} in ${count(files, "file")}.`
      : `Found no problems${gaps.length > 0 ? " in what could be checked" : ""}.`;
  return silenced > 0 ? `${found} Comments silence ${count(silenced, "finding")}.` : found;
}

export function accountOf(report: Report): string {
  const { files, filesWithMacros, typed, gaps } = report;
  const indent = (line: string): string => `  ${line}`;
  const lines = [
    `Looked at ${count(files, "file")} for keys that their target does not declare, and for database filters that may lose a condition.`,
    ...typed.map(describeTyped).map(indent),
    ...(filesWithMacros > 0
      ? [indent(`In ${count(filesWithMacros, "file")} with macros, also at each use and at what runs the file.`)]
      : []),
    ...(gaps.length > 0 ? ["Not checked:", ...gaps.map(({ text }) => indent(text))] : []),
    verdictOf(report),
  ];
  return `${lines.join("\n")}\n`;
}
