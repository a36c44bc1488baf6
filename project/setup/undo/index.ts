// Takes our entries out of the configs of a project, whichever release of `init` put them in. It writes nothing.
import fs from "node:fs";
import path from "node:path";
import { skim } from "../../files/decode";
import { TOOLS } from "../../tools";
import type { Package, Workspace } from "../../workspace";
import { findConfigs } from "../find";
import { loadedModuleOf, ParsedConfig, SCRIPT_FILE, stringOf, Unsafe } from "../read/parsed";
import { withoutInToml } from "../write/toml";
import { isOurs, takeAllOut, takeEntryOut, type TakeOut } from "./entries";
import { gistOf } from "./remove";

/** The configs of the packages, and the files of the project that they import, since a shared base gets the entry. */
export function filesWithEntries(project: Workspace, packages: Package[]): string[] {
  const configs = packages.flatMap((owner) => findConfigs(project, owner).map(({ file }) => file));
  const files = new Set(configs.filter((file) => project.has(file)));
  for (const file of files) {
    try {
      const nodes = SCRIPT_FILE.test(file) ? project.parsed(file).nodes : [];
      const specifiers = nodes.flatMap(
        (node) => loadedModuleOf(node) ?? ("source" in node ? stringOf(node.source) : undefined) ?? [],
      );
      for (const specifier of specifiers) files.add(project.resolve(file, specifier) ?? file);
    } catch {
      // A file that cannot be read is reported when its own entries are looked for.
    }
  }
  return [...files].filter((file) => skim(fs.readFileSync(file)).includes("partial-call"));
}

/**
 * The text of a file without our entries.
 *
 * @param earlier Its text before it had any, if that is known.
 * @param more Takes out what `init` adds beside the tools' entries.
 * @throws {Unsafe} If the file does not parse.
 */
export function withoutEntries(file: string, text: string, earlier: string | undefined, more: TakeOut[]): string {
  if (file.endsWith(".toml")) return withoutInToml(text, isOurs, earlier);
  const steps = [...TOOLS.flatMap(({ takeOut }) => takeOut ?? []), takeEntryOut, ...more];
  return takeAllOut({ parsed: new ParsedConfig(file, text), earlier: tryToParse(file, earlier) }, steps);
}

function tryToParse(file: string, text: string | undefined): ParsedConfig | undefined {
  try {
    return text === undefined ? undefined : new ParsedConfig(file, text);
  } catch (error) {
    if (error instanceof Unsafe) return undefined;
    throw error;
  }
}

/** Whether the text is, but for its layout, the empty config that `init` starts from where a tool has none. */
export function isBlank(project: Workspace, owner: Package, file: string, text: string): boolean {
  if (path.dirname(file) !== owner.folder) return false;
  return TOOLS.some(({ blank }) => {
    if (blank?.file !== path.basename(file).replace(/\.mjs$/, ".js")) return false;
    return gistOf(typeof blank.text === "string" ? blank.text : blank.text(owner, project)) === gistOf(text);
  });
}
