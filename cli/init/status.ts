// Tells `convert` and `eject` which configs have our entry.
import path from "node:path";
import { Failures } from "../../project/failures";
import { DECLARATION } from "./extras/auto-import";
import { Workspace } from "../../project/workspace";
import { survey } from "../../project/setup/survey";

export interface ToolStatus {
  tool: string;
  /** Absolute. It is the file that has or lacks the entry, which may be one that the tool's config imports. */
  file: string;
  hasEntry: boolean;
}

/** For the whole workspace that holds the folder. A linter is listed only if it has the entry. Nothing is written or run. */
export function toolsOf(folder: string): ToolStatus[] {
  const project = new Workspace(folder, new Failures());
  const statuses = survey(project, project.packages).outcomes.flatMap(({ tool, file, changes, reason }) => {
    const files = reason === undefined ? changes : [{ file, kind: "left" }];
    return files
      .map((one) => ({ tool: tool.name, file: one.file, hasEntry: one.kind === "none" }))
      .filter(({ hasEntry }) => hasEntry || !tool.isLinter);
  });
  const declarations = project.packages
    .flatMap(({ files }) => files.filter((file) => path.basename(file) === DECLARATION))
    .map((file) => ({ tool: "auto-import", file, hasEntry: true }));
  return [...statuses, ...declarations].filter(
    (status, index, all) =>
      index === all.findIndex(({ file, hasEntry }) => file === status.file && hasEntry === status.hasEntry),
  );
}
