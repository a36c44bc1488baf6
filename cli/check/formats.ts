// Prints a report for a person, for a program, or for GitHub Actions.
import { styleText } from "node:util";
import { messageOf } from "../../checks/check";
import { contains, realPath, route, shown } from "../../project/files/paths";
import { drawFrame, positionAt } from "../../transform/frame";
import { inert } from "../shared/inert";
import { accountOf } from "./account";
import type { PlacedFinding, Report } from "./report";

/** A program reads standard output, so whatever is meant for a person beside it goes to standard error. */
type Format = (report: Report) => { stdout: string; stderr: string };

function describeFinding({ file, text, range, rule, problem, mend }: PlacedFinding, hasColours: boolean): string {
  const position = positionAt(text, range[0]);
  const styled = (style: "bold" | "red", words: string): string => (hasColours ? styleText(style, words) : words);
  const place = inert(`${shown(file)}:${position.line}:${position.column}`);
  // The engine's errors start with the package's name, for the log of a build.
  const body = [drawFrame(text, position), problem.replace(/^partial-call: /, ""), mend].filter(Boolean).join("\n");
  return `${styled("bold", place)}  ${styled("red", rule)}\n${inert(body)}\n\n`;
}

const describeAll = (report: Report, hasColours = false): string =>
  report.findings.map((finding) => describeFinding(finding, hasColours)).join("") + inert(accountOf(report));

function toJson({ findings }: Report): string {
  const list = findings.map((finding) => ({
    file: shown(finding.file),
    ...positionAt(finding.text, finding.range[0]),
    rule: finding.rule,
    message: messageOf(finding),
  }));
  // JSON has a second spelling for each character, so these can be made inert and still keep their value.
  return `${JSON.stringify({ version: 1, findings: list }, null, 2).replace(
    /(?<=##\w*)\[|[\u007f-\u009f\u2028\u2029]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  )}\n`;
}

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

function toAnnotation(finding: PlacedFinding): string {
  const { file, text, range, rule } = finding;
  const [start, end] = [positionAt(text, range[0]), positionAt(text, range[1])];
  // GitHub counts a path from the top of the checkout, wherever the step runs.
  const top = process.env.GITHUB_WORKSPACE && realPath(process.env.GITHUB_WORKSPACE);
  const properties = {
    file: top && contains(top, file) ? route(top, file) : shown(file),
    line: start.line,
    // It takes columns only for an annotation on one line.
    ...(start.line === end.line ? { col: start.column, endColumn: end.column } : { endLine: end.line }),
    title: `partial-call/${rule}`,
  };
  const list = Object.entries(properties).map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
  return `::error ${list.join(",")}::${escapeMessage(messageOf(finding))}\n`;
}

export const FORMATS: Readonly<Record<string, Format>> = {
  text: (report) => ({ stdout: describeAll(report, process.stdout.isTTY && process.stdout.hasColors()), stderr: "" }),
  json: (report) => ({ stdout: toJson(report), stderr: inert(accountOf(report)) }),
  // The log shows an annotation without its place, so the findings are written out there too.
  github: (report) => ({ stdout: report.findings.map(toAnnotation).join(""), stderr: describeAll(report) }),
};
