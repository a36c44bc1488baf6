// Formats edited text with the project's own formatter, which may change nothing but the layout. Nothing is written.
import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { projectRoot, readPackage } from "../../../project/files/list";
import { contains, foldersUp, shown } from "../../../project/files/paths";
import { dependsOn, findExecutable, type Executable } from "../../../project/installed";
import type { FileEdit } from "../edits";
import { inParallel } from "../process";
import { type Formatter, FORMATTERS } from "./formatters";
import { isComparable, takeLayout } from "./layout";

export interface FormattedEdit extends FileEdit {
  /** Why the formatter's output was not taken, as a clause. */
  notFormatted?: string;
}

interface FormatOptions {
  /** Formats only a new file, and one whose old text the formatter would leave as it is. Then no other line changes. */
  onlyIfFormatted?: boolean;
}

/** A formatter that may be the project's. */
interface Contender {
  formatter: Formatter;
  /** Undefined if it has a config, but is not installed. */
  tool: Executable | undefined;
  home: string;
  /** Whether only a dependency speaks for it. The project may have it for another purpose, and format with something else. */
  isDoubtful: boolean;
}

/** The edits in the same order. One that has no formatter, or that its formatter fails on or would harm, keeps its text. */
export function formatEdits(edits: FileEdit[], options: FormatOptions = {}): Promise<FormattedEdit[]> {
  return inParallel(edits, async (edit) => {
    if (!isComparable(edit.file)) return edit;
    for (const rivals of contendersFor(path.dirname(edit.file))) {
      const formatted = await formatWithOneOf(rivals, edit, options);
      if (formatted) return formatted;
    }
    return edit;
  });
}

/** The paragraphs of a summary that name the files that were not formatted, one for each reason. */
export function aboutFormatting(edits: FormattedEdit[]): [heading: string, lines: string[]][] {
  return [...new Set(edits.flatMap(({ notFormatted }) => notFormatted ?? []))].map((why) => [
    `Not formatted, because ${why}:`,
    edits.filter(({ notFormatted }) => notFormatted === why).map(({ file }) => shown(file)),
  ]);
}

/** Groups with an equal claim, the best first: those with a config in one folder, from the nearest up, then dependencies. */
function contendersFor(folder: string): Contender[][] {
  const root = projectRoot(folder);
  const homes = foldersUp(folder).filter((home) => contains(root, home) && fs.existsSync(home));
  const configured = homes.map((home) => {
    const [names, manifest] = [fs.readdirSync(home), readPackage(home) ?? {}];
    return FORMATTERS.filter((it) => names.some((name) => it.config.test(name)) || it.package in manifest).map(
      (formatter) => ({ formatter, tool: findExecutable(formatter.package, folder), home, isDoubtful: false }),
    );
  });
  const installed = homes.map((home) => {
    const words = Object.values(Object(readPackage(home)?.scripts)).flatMap((line) => String(line).split(/\s+/));
    return FORMATTERS.filter((it) => dependsOn(home, it.package)).map((formatter) => {
      const tool = findExecutable(formatter.package, folder);
      return { formatter, tool, home, isDoubtful: !tool || !words.includes(tool.name) };
    });
  });
  return [...configured, ...installed].filter((rivals) => rivals.length > 0);
}

/** Gives nothing if none of them turns out to be the project's formatter. */
async function formatWithOneOf(
  rivals: Contender[],
  edit: FileEdit,
  { onlyIfFormatted }: FormatOptions,
): Promise<FormattedEdit | undefined> {
  const { file, source } = edit;
  let fallback: FormattedEdit | undefined;
  for (const { formatter, tool, home, isDoubtful } of rivals) {
    if (!tool) {
      // It may be installed in some other way, so no formatter that has less of a claim takes its place.
      if (!isDoubtful) fallback ??= edit;
      continue;
    }
    const format = async (text: string): Promise<string | undefined> => {
      const output = await formatter.format({ tool, home, file, text });
      return text.includes("\r") ? output : output?.replaceAll("\r\n", "\n");
    };
    try {
      const output = await format(edit.text);
      if (output === undefined) continue;
      const taken = output === edit.text ? { text: output } : takeLayout(file, edit.text, output);
      const result = "text" in taken ? { ...edit, ...taken } : { ...edit, notFormatted: `${tool.name} ${taken.fault}` };
      if (rivals.length === 1 && !isDoubtful && !onlyIfFormatted) return result;
      // The file shows which formatter keeps it: the one that would leave its old text as it is.
      if (source ? (await format(source.text)) === source.text : !isDoubtful) return result;
      if (!isDoubtful) fallback ??= onlyIfFormatted ? edit : result;
    } catch (error) {
      const [reason] = stripVTControlCharacters((error as Error).message)
        .trim()
        .split("\n");
      if (!isDoubtful) fallback ??= { ...edit, notFormatted: `${tool.name} failed (${reason!.replace(/[ ━]+$/, "")})` };
    }
  }
  return fallback;
}
