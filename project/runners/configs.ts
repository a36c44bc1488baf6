// A config is loaded by its tool before any plugin, and so are the scripts that it names.
import path from "node:path";
import { SCRIPT_FILE } from "../../transform/kinds";
import { route, shown } from "../files/paths";
import { isCode } from "../imports/code";
import { dependsOn } from "../installed";
import { TOOLS } from "../tools";
import { SAMPLES, type Workspace } from "../workspace";
import { FOREIGN, isIdle } from "./known";
import { filesNamed, NOT_LOADED, type Name } from "./names";
import { OVERRULE, type Runner, type SearchedProject } from "./runner";

const DATA_FILE = /\.(?:json[c5]?|ya?ml|toml)$|^\.\w+rc$/;
/** The configs that count in any folder. Other data files count only beside a package.json or in a dot-folder. */
const ANYWHERE = /^(?:deno|wrangler|project|function|serverless|manifest|config|template|action|(?:docker-)?compose)\./;
const NO_CONFIG = /lock\b|^\.(?:vscode|idea|changeset|cursor|claude)\/|^\.github\/(?!workflows|actions)/;
/** These keys of a package.json are read elsewhere, or name nothing that runs. */
const MANIFEST_KEY =
  /^(?:scripts|main|module|browser|exports|bin|files|types\w*|sideEffects|workspaces|directories|publishConfig|repository|\w*[dD]ependencies|partial-call|eslintConfig)\b/;

/** Whether a path from a package is that of a config, going by its name alone. */
export function looksLikeConfig(relative: string): boolean {
  return /(?:^|\/)\.[^./]|\.conf(?:ig)?\.[^/]*$|(?:^|\/)(?:gulp|grunt|knex)file\.[^/]*$/i.test(relative);
}

function fromHome(file: string, project: Workspace): string {
  return file.slice((project.ownerOf(file)?.folder ?? project.root).length + 1).replaceAll(path.sep, "/");
}

/** Every file that may be a config, whether it is code or data. */
export function possibleConfigs(project: Workspace): string[] {
  return project.tree.files.filter((file) => {
    const relative = fromHome(file, project);
    const name = path.basename(file);
    if (SAMPLES.test(file.slice(project.root.length).replaceAll(path.sep, "/"))) return false;
    if (SCRIPT_FILE.test(name)) return isCode(file) && (looksLikeConfig(relative) || isOfTool(file));
    return DATA_FILE.test(name) && !NO_CONFIG.test(relative) && (/^\.|^[^/]*$/.test(relative) || ANYWHERE.test(name));
  });
}

function isOfTool(file: string): boolean {
  return TOOLS.some((tool) => tool.files.test(path.basename(file)));
}

/** `eslint` for .eslintrc.js and for eslint.config.mjs. */
function toolOf(name: string): string {
  return name.replace(/^\./, "").split(".")[0]!.replace(/rc$/, "");
}

/**
 * @param known The configs whose names a file in tools/ has read.
 * @param isAppCode Whether the app itself loads a file, as it may a routes.config.ts.
 */
export function runnersOfConfigs(
  configs: ReadonlyMap<string, Name[]>,
  known: ReadonlySet<string>,
  isAppCode: (file: string) => boolean,
  { project }: SearchedProject,
): Runner[] {
  return [...new Set([...configs.keys(), ...known])].flatMap((file): Runner[] => {
    const name = path.basename(file);
    const folder = path.dirname(file);
    const home = project.ownerOf(file)?.folder ?? project.root;
    const isKnown = known.has(file) && name !== "package.json";
    if (!isKnown && isCode(file) && isAppCode(file) && !dependsOn(home, toolOf(name))) return [];
    const foreign = FOREIGN.find(({ config }) => config?.test(name));
    if (foreign?.unless && dependsOn(home, foreign.unless)) return [];

    const isOurs = (keys: string): boolean => TOOLS.some((tool) => tool.manifestKey === keys.split(".")[0]);
    const names = isKnown || isIdle(toolOf(name)) ? [] : (configs.get(file) ?? []);
    const named = names
      .filter(({ keys }) => !NOT_LOADED.test(keys))
      .filter(
        ({ keys }) =>
          name !== "package.json" || !(MANIFEST_KEY.test(keys) || isOurs(keys) || isIdle(keys.split(".")[0]!)),
      )
      // A workflow's paths say when it runs. What it runs is in its commands.
      .filter(() => !route(project.root, file).startsWith(".github/workflows/"))
      .map(({ text }) => filesNamed(text, [folder, home], project));
    const conventional = foreign?.loads?.flatMap((glob) => project.tree.matching(folder, glob)) ?? [];
    const roots = [
      ...(isCode(file) && project.has(file) ? [file] : []),
      ...named.flatMap(({ files }) => files),
      ...conventional,
    ];
    const step = isCode(file)
      ? "A tool loads its config before any plugin. To free a file that is shared, move what the config needs into a file of its own."
      : `partial-call has no set-up for that tool. If it expands the macros, or does not run these files, ${OVERRULE}.`;
    return [
      {
        name: foreign ? `${foreign.name}, with ${shown(file)}` : `the tool that reads ${shown(file)}`,
        expands: false,
        step: foreign?.step ?? step,
        role: foreign ? "app" : "aside",
        home,
        roots,
        guesses: named.map(({ matched, inside }) => [...matched, ...inside]),
      },
    ];
  });
}
