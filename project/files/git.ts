// Refuses to change a file that git could not bring back.
import { spawnSync } from "node:child_process";
import path from "node:path";
import type { Failures } from "../failures";
import { foldersUp, isTaken, realPath, route, shown } from "./paths";

/** The top folder of the repository, work tree or submodule that holds the folder. */
export function repositoryOf(folder: string): string | undefined {
  return foldersUp(folder).find((parent) => isTaken(path.join(parent, ".git")));
}

/** The files that may be changed: all with `force`, else those whose content is committed. The others are reported. */
export function keepCommitted(files: string[], force: boolean, failures: Failures): string[] {
  if (force) return files;
  const repositories = new Map<string, (name: string) => string | undefined>();
  return files.filter((file) =>
    failures.attempt(shown(file), () => {
      const real = realPath(file);
      const top = repositoryOf(path.dirname(real));
      if (top && !repositories.has(top)) repositories.set(top, readRepository(top));
      const risk = top ? repositories.get(top)!(route(top, real)) : "it is in no git repository";
      if (risk) throw new Error(`left as it is, because ${risk}. Commit it first, or pass --force.`);
      return true;
    }),
  );
}

/** The files below a folder that git tracks although an ignore file names them. There are none where git cannot say. */
export function trackedButIgnored(folder: string): string[] {
  if (!repositoryOf(folder)) return [];
  try {
    const names = askGit(folder, "ls-files", "--cached", "--ignored", "--exclude-standard");
    return names.filter(Boolean).map((name) => path.join(folder, name));
  } catch {
    return [];
  }
}

function askGit(cwd: string, ...words: string[]): string[] {
  const { status, stdout, stderr, error } = spawnSync("git", ["--no-optional-locks", ...words, "-z"], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(error?.message ?? stderr.split("\n")[0]);
  return stdout.split("\0");
}

/** Gives, for a path from the top, the reason why git could not restore it. */
function readRepository(top: string): (name: string) => string | undefined {
  try {
    // Each entry is a letter, a space and the path. Any letter but H marks a file whose changes git does not look for.
    const tracked = new Map(askGit(top, "ls-files", "-v").map((entry) => [entry.slice(2), entry[0]]));
    const changed = new Set(
      askGit(top, "status", "--porcelain", "--no-renames", "-uno").map((entry) => entry.slice(3)),
    );
    return (name) => {
      if (!tracked.has(name)) return "git does not track it";
      if (changed.has(name)) return "it has uncommitted changes";
      return tracked.get(name) === "H" ? undefined : "git is told to overlook its changes";
    };
  } catch (error) {
    return () => `git could not say whether it is committed (${(error as Error).message})`;
  }
}
