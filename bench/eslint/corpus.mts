// The TypeScript sources of published packages, each laid out as a project of its own outside the checkout.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { ESLint } from "eslint";

const MODULES = path.join(import.meta.dirname, "node_modules");
export const ROOT: string = path.resolve(import.meta.dirname, "../..");

export interface Package {
  name: string;
  /** The folder of its sources, or `maps` where only its source maps hold them. */
  from: string;
}

export const PACKAGES: Package[] = [
  { name: "ai", from: "src" },
  { name: "@ai-sdk/openai", from: "src" },
  { name: "@ai-sdk/anthropic", from: "src" },
  { name: "@patternfly/react-core", from: "src" },
  { name: "viem", from: "." },
  // From here on, each was left unread until the first version of the rules was finished.
  { name: "@ai-sdk/google", from: "src" },
  { name: "@assistant-ui/react", from: "src" },
  { name: "@langchain/core", from: "maps" },
  { name: "@langchain/openai", from: "maps" },
  { name: "@tanstack/ai", from: "src" },
  { name: "effect", from: "src" },
];

/** The packages that a command line names, or all of them. */
export function packagesNamed(names: string[]): Package[] {
  const unknown = names.find((name) => !PACKAGES.some((item) => item.name === name));
  if (unknown) throw new Error(`${unknown} is not one of ${PACKAGES.map(({ name }) => name).join(", ")}`);
  return PACKAGES.filter(({ name }) => names.length === 0 || names.includes(name));
}

const NOT_THE_PRODUCT =
  /(?:^|\/)(?:node_modules|_types|_esm|_cjs|tests?|__\w+__|examples|demos)\/|\.(?:test|test-d|spec)\.tsx?$/;

const filesIn = (folder: string): string[] =>
  fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll(path.sep, "/"));

function sourcesOf({ name, from }: Package): [file: string, text: string][] {
  const folder = path.join(MODULES, name, from === "maps" ? "dist" : from);
  const read = (file: string): string => fs.readFileSync(path.join(folder, file), "utf8");
  if (from !== "maps")
    return filesIn(folder)
      .filter((file) => /\.tsx?$/.test(file))
      .map((file) => [file, read(file)]);
  const embedded = filesIn(folder)
    .filter((file) => file.endsWith(".js.map"))
    .flatMap((file) => {
      const { sources, sourcesContent } = JSON.parse(read(file)) as { sources: string[]; sourcesContent: string[] };
      return sources.map((source, index): [string, string] => [
        source.replace(/^.*?\/src\//, ""),
        sourcesContent[index]!,
      ]);
    });
  // A file of types or of re-exports has no map. Its declarations stand in for it.
  const mapped = new Set(embedded.map(([file]) => file));
  const declared = filesIn(folder).filter(
    (file) => file.endsWith(".d.ts") && !mapped.has(file.replace(".d.ts", ".ts")),
  );
  return [
    ...embedded.filter(([file]) => !file.startsWith(".")),
    ...declared.map((file): [string, string] => [file, read(file)]),
  ];
}

/** Makes the project, hands it to `work` with the paths of its sources, and removes it. */
export function withProject<Result>(
  item: Package,
  options: object,
  work: (folder: string, files: string[]) => Result,
): Result {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-lint-")));
  const write = (file: string, text: string): void => {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), text);
  };
  try {
    const sources = sourcesOf(item).filter(([file]) => !NOT_THE_PRODUCT.test(file));
    for (const [file, text] of sources) write(`src/${file}`, text);
    fs.symlinkSync(MODULES, path.join(folder, "node_modules"), "junction");
    // A package whose dependency has another version than the rest of the corpus brings its own.
    const nested = path.join(MODULES, item.name, "node_modules");
    if (fs.existsSync(nested)) fs.symlinkSync(nested, path.join(folder, "src/node_modules"), "junction");
    const paths = { "partial-call/partialCall.macro": [path.join(ROOT, "dist/macro/public/index.d.mts")] };
    const common = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: "esnext",
      module: "preserve",
      jsx: "react-jsx",
      allowImportingTsExtensions: true,
      types: ["node"],
      paths,
    };
    write("tsconfig.json", JSON.stringify({ compilerOptions: { ...common, ...options }, include: ["src"] }));
    for (const [name, configs] of Object.entries(CONFIGS)) write(`${name}.config.mjs`, configOf(configs));
    return work(
      folder,
      sources.map(([file]) => `src/${file}`).filter((file) => !file.endsWith(".d.ts")),
    );
  } finally {
    if (process.env.BENCH_KEEP) console.log(`${item.name} is in ${folder}`);
    else fs.rmSync(folder, { recursive: true, force: true });
  }
}

const OURS = `(await import("${pathToFileURL(path.join(ROOT, "dist/eslint/index.js"))}")).default.configs`;
const CONFIGS = {
  recommended: `ts.configs.base, ${OURS}.recommended`,
  all: `...ts.configs.recommendedTypeChecked, ${OURS}.bugs, ${OURS}.recommended`,
};

const configOf = (configs: string): string => `import ts from "${import.meta.resolve("typescript-eslint")}";
export default [${configs}, { files: ["**/*.{ts,tsx}"], languageOptions: { parserOptions: { projectService: true } } }];`;

/** Runs one of the checkout's tools in a project. Status 1 and 2 are how ESLint and tsc say that they found something. */
export function run(folder: string, tool: string, args: string[]): string {
  const command = ["--max-old-space-size=8192", path.join(ROOT, "node_modules", tool), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status === null || (status !== 0 && stdout === "")) throw new Error(`${tool} failed:\n${stderr}`);
  return stdout;
}

export function eslint(folder: string, config: keyof typeof CONFIGS, args: string[]): ESLint.LintResult[] {
  const flags = ["--config", `${config}.config.mjs`, "--no-inline-config", "--format", "json"];
  return JSON.parse(run(folder, "eslint/bin/eslint.js", [...flags, ...args])) as ESLint.LintResult[];
}
