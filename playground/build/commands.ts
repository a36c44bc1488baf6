// The commands that a newcomer starts with. Their one source is the README's first shell block that installs the package.
import { readFileSync } from "node:fs";

const read = (file: string): string => readFileSync(new URL(`../../${file}`, import.meta.url), "utf8");
const { name, version } = JSON.parse(read("package.json")) as { name: string; version: string };

/** The name that `npm pack` gives. */
export const TARBALL = `${name}-${version}.tgz`;

export const installsPackage = (commands: string): boolean => commands.includes(` ./${TARBALL}`);

/** The package is in no registry, so the site serves its tarball. This fetches it before a command installs it. */
export function withDownload(commands: string, site: string): string {
  return commands
    .split("\n")
    .flatMap((line) => (installsPackage(line) ? [`curl -fsSLO ${site}${TARBALL}`, line] : [line]))
    .join("\n");
}

export function firstCommands(): string {
  const blocks = [...read("README.md").matchAll(/^```sh\n([^]*?)\n```/gm)].map(([, block = ""]) => block);
  const commands = blocks.find(installsPackage);
  if (!commands) throw new Error(`No shell block in README.md installs ./${TARBALL}. The playground shows that block.`);
  return commands;
}
