// The formatters that can be asked for a file's layout. Each one decides for itself which files it ignores.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { packageOf, projectRoot } from "../../../project/files/list";
import { contains, foldersUp, route } from "../../../project/files/paths";
import type { Executable } from "../../../project/installed";
import { runScript } from "../process";

interface FormatRequest {
  tool: Executable;
  /** The folder that holds the formatter's config, or else the package that depends on it. */
  home: string;
  file: string;
  text: string;
}

export interface Formatter {
  package: string;
  /** The names of its config files. */
  config: RegExp;
  /** Gives the text unchanged for a file that it ignores, and nothing if the project has switched it off. */
  format(request: FormatRequest): Promise<string | undefined>;
}

/** Prettier is last, since projects that have moved on often keep it for other kinds of file. */
export const FORMATTERS: Formatter[] = [
  { package: "@biomejs/biome", config: /^\.?biome\.jsonc?$/, format: withBiome },
  { package: "oxfmt", config: /^(?:\.oxfmtrc\.|oxfmt\.config\.)/, format: withOxfmt },
  { package: "dprint", config: /^\.?dprint\.jsonc?$/, format: (it) => pipe(it, ["fmt", "--stdin", it.file]) },
  { package: "prettier", config: /^(?:\.prettierrc|prettier\.config\.)/, format: withPrettier },
];

async function pipe({ tool, home, text }: FormatRequest, args: string[]): Promise<string> {
  const { status, stdout, stderr } = await runScript(tool.script, args, home, text);
  if (status !== 0) throw new Error(stderr || stdout);
  // A tool that is told to ignore the file may print nothing.
  return stdout || text;
}

/** Ignore files count from where a formatter is started, and the project may start it in any of these folders. */
const startingFolders = ({ home, file }: FormatRequest): Set<string> =>
  new Set([home, packageOf(path.dirname(file)), projectRoot(home)]);

async function withBiome(request: FormatRequest): Promise<string | undefined> {
  const { home, file, text } = request;
  const output = await askBiome(request);
  if (output !== undefined) return output;
  // Biome also calls itself disabled for a file that it merely ignores. It is on if it would format one nearby.
  for (const folder of foldersUp(path.dirname(file)).filter((parent) => contains(home, parent))) {
    const neighbour = path.join(folder, `partial-call${path.extname(file)}`);
    if ((await askBiome({ ...request, file: neighbour })) !== undefined) return text;
  }
  return undefined;
}

// oxlint-disable-next-line no-control-regex
const COLOUR_RESET = /\u001B\[0m/g;
const UNUSUAL_CHARACTERS = /[^\t\n\r -~]+/g;

/**
 * Up to version 2.4, Biome cleans its standard output for terminals (biomejs/biome#10395). Without colours it swaps
 * many characters for look-alikes. With colours it only puts U+FFFD for those that have no width, and they are put back.
 */
async function askBiome(request: FormatRequest): Promise<string | undefined> {
  const { file, text } = request;
  const unusual = text.match(UNUSUAL_CHARACTERS) ?? [];
  let output: string;
  try {
    output = await pipe(request, ["format", `--colors=${unusual[0] ? "force" : "off"}`, `--stdin-file-path=${file}`]);
  } catch (error) {
    if ((error as Error).message.includes("formatter is currently disabled")) return undefined;
    throw error;
  }
  let index = 0;
  return output.replace(COLOUR_RESET, "").replace(UNUSUAL_CHARACTERS, (found) => {
    const original = unusual[index++];
    return original && found.includes("\uFFFD") ? original : found;
  });
}

/** Some versions of oxfmt format whatever comes on standard input. So it is also asked about the file on disk. */
async function withOxfmt(request: FormatRequest): Promise<string> {
  const { tool, file, text } = request;
  const output = await pipe(request, [`--stdin-filepath=${file}`]);
  if (output === text || !fs.existsSync(file)) return output;
  for (const folder of startingFolders(request)) {
    // The status is 0 or 1 for a file that it takes, and 2 when it is left with no file.
    const { status } = await runScript(tool.script, ["--list-different", `./${route(folder, file)}`], folder);
    if (status !== 0 && status !== 1) return text;
  }
  return output;
}

interface Prettier {
  getFileInfo(file: string, options: object): Promise<{ ignored: boolean; inferredParser: string | null }>;
  resolveConfig(file: string, options: object): Promise<{ plugins?: unknown[] } | null>;
  format(text: string, options: object): Promise<string>;
}

/** Through its API, since Prettier takes far longer to start than to format a file. */
async function withPrettier(request: FormatRequest): Promise<string> {
  const { tool, file, text } = request;
  const prettier = createRequire(tool.script)("prettier") as Prettier;
  const config = await prettier.resolveConfig(file, { editorconfig: true });
  // The API looks for plugins from the current folder, and the project starts Prettier beside its config.
  const plugins = config?.plugins?.map((plugin) =>
    typeof plugin === "string" ? locate(plugin, request.home) : plugin,
  );
  const ignoreFiles = Number.parseInt(tool.version) < 3 ? [".prettierignore"] : [".prettierignore", ".gitignore"];
  for (const folder of startingFolders(request))
    for (const name of ignoreFiles) {
      const ignorePath = path.join(folder, name);
      const { ignored, inferredParser } = await prettier.getFileInfo(file, { ignorePath, plugins });
      if (ignored || !inferredParser) return text;
    }
  return prettier.format(text, { ...config, ...(plugins && { plugins }), filepath: file });
}

function locate(plugin: string, folder: string): string {
  try {
    return createRequire(path.join(folder, "package.json")).resolve(plugin);
  } catch {
    // A plugin that only `import` can find is left to Prettier.
    return plugin;
  }
}
