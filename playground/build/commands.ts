// The commands that take a newcomer to a converted project. The README's first shell block is their one source.
import { readFileSync } from "node:fs";

const read = (file: string): string => readFileSync(new URL(`../../${file}`, import.meta.url), "utf8");
const { name, version } = JSON.parse(read("package.json")) as { name: string; version: string };

/** The name that `npm pack` gives. */
export const TARBALL = `${name}-${version}.tgz`;

/** The package is in no registry, so the site serves its tarball. This fetches it before a command installs it. */
export function withDownload(commands: string, site: string): string {
  return commands
    .split("\n")
    .flatMap((line) => (line.includes(` ./${TARBALL}`) ? [`curl -fsSLO ${site}${TARBALL}`, line] : [line]))
    .join("\n");
}

export function firstCommands(): string {
  const [, commands] = /^```sh\n([^]*?)\n```/m.exec(read("README.md")) ?? [];
  if (!commands) throw new Error("README.md has no shell block, so the playground has no commands to show.");
  return commands;
}
