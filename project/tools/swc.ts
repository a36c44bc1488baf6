import path from "node:path";
import type { TSESTree as t } from "@typescript-eslint/utils";
import { nameOf } from "../../syntax/read/syntax";
import { optionOf } from "../commands";
import { dependsOn } from "../installed";
import { addPlugin, type PluginEntry } from "../setup/plugins";
import { stringOf, valueAt } from "../setup/read/parsed";
import { removeItem } from "../setup/undo/remove";
import type { Package, Workspace } from "../workspace";
import type { Tool } from "./tool";

const ENTRY = "partial-call/swc-plugin";
/** Without it, SWC keeps the compiled plugin in a new folder of the project, `.swc`. */
const CACHE = "node_modules/.cache/swc";

/** With no .swcrc, SWC tells TypeScript by the extension. With one, it reads every file as JavaScript unless told. */
const BY_EXTENSION = `[
  {
    "test": "\\\\.[cm]?tsx?$",
    "jsc": {
      "parser": { "syntax": "typescript" }
    }
  },
  {
    "exclude": "\\\\.[cm]?tsx?$"
  }
]
`;

export const SWC_PLUGIN: PluginEntry = {
  path: ["jsc", "experimental", "plugins"],
  item: [ENTRY, {}],
  modules: [ENTRY],
};

/** The SWC CLI, and Nest's SWC builder, which calls it. */
export const swc: Tool = {
  name: "SWC",
  files: /^\.swcrc$/,
  program: "swc",
  configFlags: ["--config-file"],
  // @swc/jest and swc-loader read .swcrc too. Their hosts have entries of their own, which work with any @swc/core.
  isUsedBy: (owner, project) =>
    owner.commands.some(({ program }) => program === "swc") ||
    nestUsesSwc(owner, project) ||
    owner.files.some(
      (file) =>
        swc.files.test(path.basename(file)) &&
        (project.holds(file, ENTRY) || [owner.folder, project.root].some((folder) => dependsOn(folder, "@swc/cli"))),
    ),
  namedConfigs(owner, project) {
    const name = stringOf(valueAt(valueAt(nestBuilder(owner, project), "options"), "swcrcPath"));
    return name ? [path.join(owner.folder, name)] : [];
  },
  needs: ["@swc/core", "1.16"],
  blank: {
    file: ".swcrc",
    // Nest merges the file into its own options, so there it has to be one object.
    text: (owner, project) => (nestUsesSwc(owner, project) ? "{}\n" : BY_EXTENSION),
    isFor: ({ words }) => !words.includes("--no-swcrc"),
  },
  lines: `"jsc": { "experimental": { "plugins": [["${ENTRY}", {}]], "cacheRoot": "${CACHE}" } }`,
  runs: ({ program, words }) => program === "nest" || (program === "swc" && !words.includes("--no-swcrc")),
  loads(config) {
    const isNest = nestUsesSwc(config.owner, config.project);
    const commands = config.commands.filter(
      ({ program, words }) => program === "nest" && /^(?:build|start)$/.test(words[0] ?? ""),
    );
    const sources = isNest
      ? config.glob(["{src,apps,libs}/**"]).filter((file) => !/[.-](?:test|spec)\.\w+$/.test(file))
      : [];
    // One script may name the SWC builder while another leaves Nest with tsc.
    const usesTsc = commands.some((command) => !nestUsesSwc({ ...config.owner, commands: [command] }, config.project));
    return { entries: [...config.given, ...sources], apart: usesTsc ? config.glob(["{src,apps,libs}/**"]) : [] };
  },
  setUp: (config) => addPlugin(config.exported(), { ...SWC_PLUGIN, siblings: { cacheRoot: CACHE } }),
  takeOut(undoing) {
    const { parsed, earlier } = undoing;
    // Another plugin may have come to use the cache.
    const cache = parsed.nodes.find((node) => stringOf(node) === CACHE && !valueAt(node.parent!.parent, "plugins"));
    const isOurs = cache && nameOf(cache.parent!) === "cacheRoot" && !earlier?.source.text.includes(CACHE);
    return isOurs ? removeItem(undoing, cache.parent!) : [];
  },
};

/** Whether `nest build` and `nest start` compile with SWC, and not with tsc or webpack. */
function nestUsesSwc(owner: Package, project: Workspace): boolean {
  if (owner.commands.some((command) => command.program === "nest" && optionOf(command, "--builder", "-b") === "swc"))
    return true;
  const builder = nestBuilder(owner, project);
  return stringOf(valueAt(builder, "type") ?? builder) === "swc";
}

function nestBuilder({ folder }: Package, project: Workspace): t.Node | undefined {
  const file = path.join(folder, "nest-cli.json");
  try {
    return project.has(file) ? valueAt(valueAt(project.parsed(file).root, "compilerOptions"), "builder") : undefined;
  } catch {
    // Nest cannot read the file either.
    return undefined;
  }
}
