// Leans on Next's insides: the function `processTopLevelIssues` in a private module of its dev server.
//
// With any loader on `middleware.ts`, `next dev --turbopack` on 15.4 and 15.5 answers every page with the error TP1006.
// That is only a hint about Turbopack's own code. Next drops such hints everywhere but in that function, and no setting
// reaches it, so we wrap it.
import { createRequire } from "node:module";

const MODULE = "next/dist/server/dev/turbopack-utils";

interface Result {
  issues: { severity: string; filePath: string }[];
}

interface Utilities {
  processTopLevelIssues(current: unknown, result: Result): void;
}

const isHint = ({ severity, filePath }: Result["issues"][number]): boolean =>
  filePath.startsWith("[turbopack-node]") && !["error", "fatal", "bug"].includes(severity);

/** It must run before Next loads its dev server, which it does after it has read the config. */
export function dropLoaderHints(fromFile: string): void {
  const load = createRequire(fromFile);
  const utilities = loadUtilities(load);
  const processTopLevelIssues = (current: unknown, result: Result): void =>
    utilities.processTopLevelIssues(current, { ...result, issues: result.issues.filter((issue) => !isHint(issue)) });
  load.cache[load.resolve(MODULE)]!.exports = { __esModule: true, ...utilities, processTopLevelIssues };
}

function loadUtilities(load: NodeJS.Require): Utilities {
  let cause: unknown;
  try {
    const utilities = load(MODULE) as Utilities;
    if (typeof utilities.processTopLevelIssues === "function") return utilities;
  } catch (error) {
    cause = error;
  }
  throw new Error(
    `partial-call: ${MODULE} is not as we know it, so Turbopack may fail every page with TP1006. Run next dev without --turbopack, or use Next 16.`,
    { cause },
  );
}
