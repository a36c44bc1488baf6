// Asks project/runners about a linted file. An editor keeps the linter running, so an answer is kept only for a while.
import fs from "node:fs";
import path from "node:path";
import { realPath, route } from "../../project/files/paths";
import { Runners, type Hindrance } from "../../project/runners";
import { looksLikeConfig } from "../../project/runners/configs";
import { outermostRoot } from "../../project/workspace";

/** How long a change to some other file may go unnoticed. Asking again parses only the files that have changed. */
const LIFE_MS = 30_000;

/** A file system stamps files with a clock that may be this far behind. */
const CLOCK_STEP_MS = 20;

const answers = new Map<string, { runners: Runners; time: number }>();

/**
 * Why a macro in the file would not be expanded, if there is a reason. `outside` is for a file that plainly is no part of
 * the build.
 */
export function hindranceOf(location: string, text: string, cwd: string): Hindrance | "outside" | undefined {
  const changed = fs.statSync(location, { throwIfNoEntry: false })?.ctimeMs;
  // Nothing imports text that is not on disk, so its name and its first line are all there is to go by.
  if (changed === undefined)
    return looksLikeConfig(route(cwd, location)) || text.startsWith("#!") ? "outside" : undefined;
  const file = realPath(location);
  const root = outermostRoot(path.dirname(file));
  const now = Date.now();
  const known = answers.get(root);
  if (!known || changed >= known.time - CLOCK_STEP_MS || now - known.time > LIFE_MS)
    answers.set(root, { runners: new Runners(path.dirname(file)), time: now });
  return answers.get(root)!.runners.hindrancesOf(file)[0];
}
