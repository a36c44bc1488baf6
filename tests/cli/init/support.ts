import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { Folder, MAIN, type Outcome } from "../../support/cli";

const temporaries = new WeakMap<Folder, Folder>();

/** Where `init` keeps its record for a project that has no node_modules. */
export function temporaryOf(folder: Folder): Folder {
  if (!temporaries.has(folder)) temporaries.set(folder, new Folder());
  return temporaries.get(folder);
}

export function init(folder: Folder, ...words: string[]): Promise<Outcome> {
  const { root } = temporaryOf(folder);
  return folder.node([MAIN, "init", ...words], { env: { TMPDIR: root, TEMP: root } });
}

/** Leaves the project as a release that kept no record did, or as a fresh clone has it. */
export function loseRecord(folder: Folder): void {
  const temporary = temporaryOf(folder);
  for (const name of temporary.list()) fs.rmSync(temporary.path(name));
}

export function commit(folder: Folder): Folder {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const words of [["init"], ["add", "."], [...identity, "commit", "-m", "Start"]])
    execFileSync("git", words, { cwd: folder.root, stdio: "pipe" });
  return folder;
}

/** Each file below `home` with its text, but for git's own. */
export function snapshot(folder: Folder, home = "."): Record<string, string> {
  const names = folder.list(home).filter((name) => !name.startsWith(".git/"));
  return Object.fromEntries(names.map((name) => [name, folder.read(path.join(home, name))]));
}

export function change(folder: Folder, name: string, from: string, to: string): void {
  expect(folder.read(name)).toContain(from);
  folder.write(name, folder.read(name).replace(from, to));
}
