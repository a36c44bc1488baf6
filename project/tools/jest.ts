import path from "node:path";
import type { TSESTree as t } from "@typescript-eslint/utils";
import { nameOf } from "../../syntax/read/syntax";
import { allConfigs, unlessSetUp } from "../setup/plugins";
import { configsIn, lookUp, valuesAt } from "../setup/read/configs";
import { importerOf, mentions } from "../setup/read/mentions";
import type { Package } from "../workspace";
import { isPlainProperty, stringOf, Unsafe, valueAt } from "../setup/read/parsed";
import { beside, follow, is, unreadable, type Traced } from "../setup/read/trace";
import { configNamed, type SetUpContext, type Tool } from "./tool";
import {
  addKey,
  alreadyIn,
  Code,
  ORIGINAL,
  wrap,
  wrapExport,
  type ConfigEdit,
  type Snippet,
} from "../setup/write/edits";
import { gistOf, removeItem, replaceBy, type Undoing } from "../setup/undo/remove";
import type { Edit } from "../../syntax/write/changes";
import { babel } from "./babel";

const ENTRY = "partial-call/jest";
const MODULES = [ENTRY, "partial-call/swc-plugin", "partial-call/babel"];
const SCRIPTS = ["js", "jsx", "mjs", "ts", "tsx", "mts", "vue"].map((extension) => `/app/src/file.${extension}`);

/** The files that Jest gives to babel-jest when a config has no `transform`. */
const BABEL_FILES = "\\.[jt]sx?$";

const ESM = ["ts-jest", { useESM: true }];
/** What each preset gives to ts-jest. A key of the config's own `transform` comes before those of its preset. */
const TS_JEST_PRESETS: Record<string, [files: string, transformer: Snippet]> = {
  "ts-jest": ["^.+\\.tsx?$", "ts-jest"],
  "ts-jest/presets/default": ["^.+\\.tsx?$", "ts-jest"],
  "ts-jest/presets/default-esm": ["^.+\\.m?tsx?$", ESM],
  "ts-jest/presets/js-with-ts": ["^.+\\.[tj]sx?$", "ts-jest"],
  "ts-jest/presets/js-with-ts-esm": ["^.+\\.m?[tj]sx?$", ESM],
  "ts-jest/presets/js-with-babel": ["^.+\\.tsx?$", "ts-jest"],
  "ts-jest/presets/js-with-babel-esm": ["^.+\\.m?tsx?$", ESM],
};
const BABEL_PRESET = /^(?:react-native|@react-native\/jest-preset|@testing-library\/react-native|jest-expo(?:\/.*)?)$/;

export const jest: Tool = {
  name: "Jest",
  files: new RegExp(`${configNamed("jest").source}|^jest\\.config\\.json$`),
  helpers: ["jest"],
  manifestKey: "jest",
  program: "jest",
  needs: ["jest", "29"],
  blank: {
    file: "jest.config.js",
    text: "export default {};\n",
    isFor: ({ words }) => !words.some((word) => /^--(?:preset|transform|projects)/.test(word)),
  },
  lines: `transform: { "\\\\.[jt]sx?$": ["${ENTRY}", { transformer: "ts-jest" }] }, // or the transformer that you use`,
  // Jest transforms its tests and their set-up. A reporter, a resolver or a transformer it loads as it is.
  loads: (config) => ({
    tests: [
      ...config.tests({
        module: "@jest/globals",
        defaults: ["**/__tests__/**/*.{,c,m}[jt]s{,x}", "**/{,*.}{test,spec}.{,c,m}[jt]s{,x}"],
        globs: /testMatch$/,
        regExps: /testRegex$/,
        folders: /(?:^|\.)(?:roots|rootDir)$/,
        leftOut: /testPathIgnorePatterns$/,
      }),
      ...config.named(/(?:setupFiles\w*|global(?:Setup|Teardown))$/, config.folders(/rootDir$/)),
      ...config.glob(["**/__mocks__/**"]),
    ],
  }),
  setUp(config) {
    const { exported, owner } = config;
    const viaBabel = babelEditsFor(config);
    return unlessSetUp(exported(), MODULES, () => {
      if (isRunThroughAnotherTool(owner) && valuesAt(exported(), ["transform"]).length === 0)
        throw new Unsafe("another tool starts Jest here, and brings a `transform` that a new one would replace");
      if (!isTransformComputed(exported())) return allConfigs(exported()).flatMap((one) => edit(one, viaBabel));
      return exported().flatMap((value) =>
        mentions(value, MODULES) ? [alreadyIn(value.parsed)] : wrapExport(value, ENTRY),
      );
    });
  },
  takeOut,
};

/**
 * The edits of the Babel config that babel-jest applies to the whole package, if there is one. Babel looks for a
 * .babelrc above each file, up to its package.json, and for a babel.config.js only in Jest's `rootDir`.
 */
function babelEditsFor({ file, owner, exported, editsOf }: SetUpContext): ConfigEdit[] | undefined {
  const rootDir = path.resolve(file, "..", stringOf(valuesAt(exported(), ["rootDir"])[0]?.node) ?? ".");
  const found = owner.files.find((other) => {
    const name = path.basename(other);
    const isConfig = babel.files.test(name) || (name === "package.json" && "babel" in owner.manifest);
    return isConfig && path.dirname(other) === (name.startsWith("babel.config") ? rootDir : owner.folder);
  });
  return found ? editsOf(babel, found) : undefined;
}

/** tsdx and react-scripts add a `transform` to the project's Jest config, and a new one would replace theirs. */
function isRunThroughAnotherTool({ commands }: Package): boolean {
  return commands.some(
    ({ program, words }) => /^(?:tsdx|dts|craco|[\w-]+-scripts)$/.test(program) && words[0] === "test",
  );
}

/** Whether a function of Next or ts-jest writes the `transform`. `withPartialCall` then changes it as the config loads. */
function isTransformComputed(exported: Traced[]): boolean {
  if (importerOf(exported[0]!, ["next/jest", "next/jest.js"])) return true;
  const configs = exported.flatMap(configsIn);
  return configs.some((config) => {
    if (!is(config, "ObjectExpression")) return mentions(config, ["ts-jest"]);
    const { values, hidden } = lookUp(config, "transform");
    return [...values, ...hidden].some((value) =>
      follow(value).some((found) => !isWrittenOut(found) && mentions(found, ["ts-jest", "ts-jest/presets"])),
    );
  });
}

function isWrittenOut(value: Traced): value is Traced<t.ObjectExpression> {
  return is(value, "ObjectExpression") && value.node.properties.every((property) => nameOf(property) !== undefined);
}

function edit(config: Traced, viaBabel: ConfigEdit[] | undefined): ConfigEdit[] {
  if (!is(config, "ObjectExpression")) throw unreadable(config);
  // Projects inherit nothing. One that is given as a path has a config file of its own.
  const projects = lookUp(config, "projects").values;
  if (projects.length > 0) {
    const inline = projects.flatMap(configsIn).filter((project) => is(project, "ObjectExpression"));
    return inline.flatMap((project) => edit(project, viaBabel));
  }

  const { values, isCertain, hidden } = lookUp(config, "transform");
  if (!isCertain && hidden[0]) throw unreadable(hidden[0]);
  const tables = values.flatMap(follow);
  const entries = tables.flatMap(entriesOf).filter(({ files }) => SCRIPTS.some((file) => files.test(file)));
  const changes = entries.flatMap(({ transformer }) => {
    if (mentions(transformer, MODULES)) return [alreadyIn(transformer.parsed)];
    if (viaBabel && stringOf(transformer.node) === "babel-jest") return viaBabel;
    return [wrap(transformer, [ENTRY, { transformer: new Code(ORIGINAL) }])];
  });
  const add = (files: string, entry: Snippet): ConfigEdit[] =>
    tables.length === 0
      ? [addKey(config, "transform", { [files]: entry })]
      : tables.filter(isWrittenOut).map((table) => addKey(table, files, entry));

  const [presetValue] = valuesAt([config], ["preset"]);
  const preset = presetValue && (stringOf(presetValue.node) ?? presetValue.parsed.textOf(presetValue.node));
  const tsJest = TS_JEST_PRESETS[preset?.replace(/-legacy$/, "") ?? ""];
  if (tsJest && !entries.some(({ files }) => files.test("/app/src/file.ts")))
    return [...changes, ...add(tsJest[0], [ENTRY, { transformer: tsJest[1] }])];
  if (entries.length > 0) return changes;
  if (preset === undefined && tables.length > 0) throw new Unsafe("its `transform` has no entry for scripts");
  if (preset === undefined) return viaBabel ?? add(BABEL_FILES, ENTRY);
  if (viaBabel && BABEL_PRESET.test(preset)) return viaBabel;
  throw new Unsafe(`only running it would tell which transformer the preset ${preset} uses`);
}

function entriesOf(table: Traced): { files: RegExp; transformer: Traced }[] {
  if (!is(table, "ObjectExpression")) throw unreadable(table);
  return table.node.properties.flatMap((property) => {
    if (property.type === "SpreadElement") return follow(beside(table, property.argument)).flatMap(entriesOf);
    const pattern = nameOf(property);
    if (pattern === undefined || !isPlainProperty(property)) throw unreadable(beside(table, property));
    return [{ files: new RegExp(pattern), transformer: beside(table, property.value) }];
  });
}

/** Gives a pattern its own transformer back, or removes the pattern if `init` added it to repeat a default. */
function takeOut(undoing: Undoing): Edit[] {
  const { parsed, earlier } = undoing;
  const name = parsed.nodes.find(
    (node) => stringOf(node) === ENTRY && /^(?:Property|ArrayExpression)$/.test(node.parent!.type),
  );
  if (!name) return [];
  const entry = name.parent!.type === "ArrayExpression" ? name.parent! : name;
  const transformer =
    entry.type === "ArrayExpression" ? valueAt(entry.elements[1] ?? undefined, "transformer") : undefined;
  const property = entry.parent!;
  if (isPlainProperty(property)) {
    const files = nameOf(property);
    const preset = stringOf(valueAt(property.parent.parent.parent, "preset"));
    const [presetFiles, presetTransformer] = TS_JEST_PRESETS[preset?.replace(/-legacy$/, "") ?? ""] ?? [];
    const repeatsDefault = transformer
      ? files === presetFiles && gistOf(parsed.textOf(transformer)) === gistOf(JSON.stringify(presetTransformer))
      : files === BABEL_FILES && property.parent.properties.length === 1;
    if (repeatsDefault && !earlier?.nodes.some((node) => nameOf(node) === files)) return removeItem(undoing, property);
  }
  if (transformer) return replaceBy(parsed, entry, transformer);
  return [{ range: entry.range, text: parsed.textOf(name).replace(ENTRY, "babel-jest") }];
}
