// The commands that a newcomer starts with. Their one source is the README.
import { readFileSync } from "node:fs";

const read = (file: string): string => readFileSync(new URL(`../../${file}`, import.meta.url), "utf8");
const { name, version } = JSON.parse(read("package.json")) as { name: string; version: string };

/** The name that `npm pack` gives. */
export const TARBALL = `${name}-${version}.tgz`;

export const needsTarball = (commands: string): boolean => commands.includes(` ./${TARBALL}`);

/** The package is in no registry, so the site serves its tarball. This fetches it before a command needs it. */
export function withDownload(commands: string, site: string): string {
  return commands
    .split("\n")
    .flatMap((line) => (needsTarball(line) ? [`curl -fsSLO ${site}${TARBALL}`, line] : [line]))
    .join("\n");
}

/** The first shell block under the README's heading Install. */
export function installCommands(): string {
  const [, commands] = /^## Install$[^]*?^```sh\n([^]*?)\n```/m.exec(read("README.md")) ?? [];
  if (commands && needsTarball(commands)) return commands;
  throw new Error(`README.md needs a block under "## Install" that installs ./${TARBALL}. The playground shows it.`);
}
