import path from "node:path";
import type { ObjectExpression } from "@babel/types";
import { allConfigs, unlessSetUp } from "../setup/plugins";
import { configsIn, lookUp, valuesAt } from "../setup/read/configs";
import { importerOf, mentions } from "../setup/read/mentions";
import type { Package } from "../workspace";
import { keyOf, stringOf, Unsafe } from "../setup/read/script";
import { beside, follow, is, unreadable, type Value } from "../setup/read/values";
import { configNamed, type Tool } from "./tool";
import { addKey, alreadyIn, Code, ORIGINAL, wrap, wrapExport, type Change, type Literal } from "../setup/write/changes";
import { babel } from "./babel";

const ENTRY = "partial-call/jest";
const MODULES = [ENTRY, "partial-call/swc-plugin", "partial-call/babel"];
const SCRIPTS = ["js", "jsx", "mjs", "ts", "tsx", "mts", "vue"].map((extension) => `/app/src/file.${extension}`);

const ESM = ["ts-jest", { useESM: true }];
/** What each preset gives to ts-jest. A key of the config's own `transform` comes before those of its preset. */
const TS_JEST_PRESETS: Record<string, [files: string, transformer: Literal]> = {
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
  manifestKey: "jest",
  program: "jest",
  needs: ["jest", "29"],
  blank: {
    file: "jest.config.js",
    text: "export default {};\n",
    isFor: ({ words }) => !words.some((word) => /^--(?:preset|transform|projects)/.test(word)),
    unless: babel.files,
  },
  lines: `transform: { "\\\\.[jt]sx?$": ["${ENTRY}", { transformer: "ts-jest" }] }, // or the transformer that you use`,
  setUp({ exported, owner }) {
    const hasBabelConfig =
      "babel" in owner.manifest || owner.files.some((file) => babel.files.test(path.basename(file)));
    return unlessSetUp(exported(), MODULES, () => {
      if (isRunThroughAnotherTool(owner) && valuesAt(exported(), ["transform"]).length === 0)
        throw new Unsafe("another tool starts Jest here, and brings a `transform` that a new one would replace");
      if (!isTransformComputed(exported())) return allConfigs(exported()).flatMap((one) => edit(one, hasBabelConfig));
      return exported().flatMap((value) =>
        mentions(value, MODULES) ? [alreadyIn(value.script)] : wrapExport(value, ENTRY),
      );
    });
  },
};

/** tsdx and react-scripts add a `transform` to the project's Jest config, and a new one would replace theirs. */
function isRunThroughAnotherTool({ commands }: Package): boolean {
  return commands.some(
    ({ program, words }) => /^(?:tsdx|dts|craco|[\w-]+-scripts)$/.test(program) && words[0] === "test",
  );
}

/** Whether a function of Next or ts-jest writes the `transform`. `withPartialCall` then changes it as the config loads. */
function isTransformComputed(exported: Value[]): boolean {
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

function isWrittenOut(value: Value): value is Value<ObjectExpression> {
  return is(value, "ObjectExpression") && value.node.properties.every((property) => keyOf(property) !== undefined);
}

function edit(config: Value, hasBabelConfig: boolean): Change[] {
  if (!is(config, "ObjectExpression")) throw unreadable(config);
  // Projects inherit nothing. One that is given as a path has a config file of its own.
  const projects = lookUp(config, "projects").values;
  if (projects.length > 0) {
    const inline = projects.flatMap(configsIn).filter((project) => is(project, "ObjectExpression"));
    return inline.flatMap((project) => edit(project, hasBabelConfig));
  }

  const { values, isCertain, hidden } = lookUp(config, "transform");
  if (!isCertain && hidden[0]) throw unreadable(hidden[0]);
  const tables = values.flatMap(follow);
  const entries = tables.flatMap(entriesOf).filter(({ files }) => SCRIPTS.some((file) => files.test(file)));
  // babel-jest reads the Babel config, which gets the Babel plugin.
  const isCovered = (transformer: Value): boolean => hasBabelConfig && stringOf(transformer.node) === "babel-jest";
  const changes = entries.flatMap(({ transformer }) => {
    if (mentions(transformer, MODULES)) return [alreadyIn(transformer.script)];
    return isCovered(transformer) ? [] : [wrap(transformer, [ENTRY, { transformer: new Code(ORIGINAL) }])];
  });
  const add = (files: string, entry: Literal): Change[] =>
    tables.length === 0
      ? [addKey(config, "transform", { [files]: entry })]
      : tables.filter(isWrittenOut).map((table) => addKey(table, files, entry));

  const [presetValue] = valuesAt([config], ["preset"]);
  const preset = presetValue && (stringOf(presetValue.node) ?? presetValue.script.textOf(presetValue.node));
  const tsJest = TS_JEST_PRESETS[preset?.replace(/-legacy$/, "") ?? ""];
  if (tsJest && !entries.some(({ files }) => files.test("/app/src/file.ts")))
    return [...changes, ...add(tsJest[0], [ENTRY, { transformer: tsJest[1] }])];
  if (entries.length > 0) return changes;
  if (preset === undefined && tables.length > 0) throw new Unsafe("its `transform` has no entry for scripts");
  if (preset === undefined) return hasBabelConfig ? [] : add("\\.[jt]sx?$", ENTRY);
  if (hasBabelConfig && BABEL_PRESET.test(preset)) return [];
  throw new Unsafe(`only running it would tell which transformer the preset ${preset} uses`);
}

function entriesOf(table: Value): { files: RegExp; transformer: Value }[] {
  if (!is(table, "ObjectExpression")) throw unreadable(table);
  return table.node.properties.flatMap((property) => {
    if (property.type === "SpreadElement") return follow(beside(table, property.argument)).flatMap(entriesOf);
    const pattern = keyOf(property);
    if (pattern === undefined || property.type === "ObjectMethod") throw unreadable(beside(table, property));
    return [{ files: new RegExp(pattern), transformer: beside(table, property.value) }];
  });
}
