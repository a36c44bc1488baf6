// Asks git what a file held before `init` changed it.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { repositoryOf } from "../../../project/files/git";
import { readTextFile } from "../../../project/files/text-file";

/** Something that only `init` writes. The dependency in package.json does not match. The syntax suits git too. */
const MARK = 'partial-call/|partial-call\\.d\\.ts|typecheck:absent|"forms"';

/** The newest committed text without our entries. A file that has had them from its first commit has none. */
export function textBeforeInit(file: string): string | undefined {
  if (!repositoryOf(path.dirname(file))) return undefined;
  const name = `./${path.basename(file)}`;
  const git = (...words: string[]): Buffer | undefined => {
    const { status, stdout } = spawnSync("git", ["--no-optional-locks", "--literal-pathspecs", ...words], {
      cwd: path.dirname(file),
    });
    return status === 0 ? stdout : undefined;
  };
  const unmarkedAt = (commit: string): string | undefined => {
    const bytes = git("cat-file", "blob", `${commit}:${name}`);
    try {
      const text = bytes && readTextFile(file, bytes).text;
      return text === undefined || new RegExp(MARK).test(text) ? undefined : text;
    } catch {
      return undefined;
    }
  };
  const commits = (): string[] =>
    git("log", "--format=%H", `-G${MARK}`, "--", name)
      ?.toString()
      .match(/^[\da-f]+$/gm) ?? [];
  return (
    unmarkedAt("HEAD") ??
    commits().reduce<string | undefined>((text, commit) => text ?? unmarkedAt(`${commit}^`), undefined)
  );
}
