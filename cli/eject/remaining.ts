// What `eject` advises at the end, which depends on the macros that remain anywhere in the repository.
import path from "node:path";
import { shown } from "../../project/files/paths";
import { packageManager } from "../../project/installed";
import { Runners } from "../../project/runners";
import { seemsToImportMacro } from "../../transform/mentions";
import type { FileEdit } from "../shared/edits";
import { count } from "../shared/output";

const FILES_SHOWN = 5;

/** @param edits At least one. They count as saved, so that a dry run gives the same advice. */
export function adviceOnLeaving(edits: FileEdit[]): string[] {
  const folder = path.dirname(edits[0]!.file);
  const runners = new Runners(folder);
  const ejected = new Set(edits.filter(({ text }) => !seemsToImportMacro(text)).map(({ file }) => file));
  const remaining = runners.filesWithMacros().filter((file) => !ejected.has(file));
  const undo = `run \`npx partial-call init --undo\` to take the set-up out, and then \`${packageManager(folder).remove} partial-call\`.`;
  if (remaining.length === 0) return [`No other file imports the macros, so ${undo}`];
  const expanders = runners.expandersOf(remaining);
  return [
    `The macros remain in ${count(remaining.length, "file")}:`,
    ...remaining.slice(0, FILES_SHOWN).map((file) => `  ${shown(file)}`),
    ...(remaining.length > FILES_SHOWN ? [`  and ${remaining.length - FILES_SHOWN} more`] : []),
    ...(expanders.length > 0 ? ["These must stay set up for them:", ...expanders.map((name) => `  ${name}`)] : []),
    `Once those are ejected too, ${undo}`,
  ];
}
