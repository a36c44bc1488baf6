// With any loader on `middleware.ts`, `next dev --turbopack` on 15.4 and 15.5 answers every page with an error, TP1006.
// That is a hint about Turbopack's own loader runner. Next drops such hints everywhere but in one list, and no setting reaches it.
import { createRequire } from "node:module";

interface Result {
  issues: { severity: string; filePath: string }[];
}

/** It must run before Next loads its dev server, which it does after it has read the config. */
export function dropLoaderHints(fromFile: string): void {
  const load = createRequire(fromFile);
  const file = load.resolve("next/dist/server/dev/turbopack-utils");
  const utilities = load(file) as { processTopLevelIssues(current: unknown, result: Result): void };
  const isHint = ({ severity, filePath }: Result["issues"][number]): boolean =>
    filePath.startsWith("[turbopack-node]") && !["error", "fatal", "bug"].includes(severity);
  const processTopLevelIssues = (current: unknown, result: Result): void =>
    utilities.processTopLevelIssues(current, { ...result, issues: result.issues.filter((issue) => !isHint(issue)) });
  load.cache[file]!.exports = { __esModule: true, ...utilities, processTopLevelIssues };
}
