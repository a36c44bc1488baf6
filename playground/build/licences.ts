// The page carries other people's code and fonts, so it carries their licences too.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

function licenceIn(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} has no licence file, so it cannot go into the page.`);
  return readFileSync(path.join(folder, file), "utf8");
}

/** `files` are the bundle's inputs. */
export function licencesOf(files: string[]): string {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const others = [...folders]
    .toSorted()
    .map((folder) => `${folder.replace(/^.*node_modules\//, "")}\n\n${licenceIn(folder)}`);
  return [`partial-call\n\n${licenceIn("..")}`, ...others].join(`\n${"-".repeat(80)}\n`);
}
