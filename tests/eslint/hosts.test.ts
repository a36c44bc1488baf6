// The plugin in each linter's own command.
import { describe, expect, test } from "vitest";
import { createFolder, FROM, IMPORT, need, plugin } from "./support";

const SOURCE = `import { absent } from ${FROM};
export const a = (x) => ({ ...(x && { x }) });
export const b = (id) => users.deleteMany({ id: id ?? absent });
`;
const MISPLACED = `${IMPORT}\nexport const c = absent;\n`;
const RULES = ["no-lost-filter", "prefer-absent", "valid"];

test("each rule is in one config, and those that find bugs are errors", () => {
  const { bugs, recommended } = plugin.configs;
  expect(bugs.rules).toEqual({ "partial-call/no-hidden-key": "error", "partial-call/no-undefined-filter": "error" });
  expect(recommended.rules).toEqual({
    "partial-call/valid": "error",
    "partial-call/prefer-absent": "warn",
    "partial-call/no-unsafe-absent": "error",
    "partial-call/no-lost-filter": "error",
  });
  expect(Object.keys({ ...bugs.rules, ...recommended.rules }).sort()).toEqual(
    Object.keys(plugin.rules)
      .map((name) => `partial-call/${name}`)
      .sort(),
  );
});

test("the package depends on no linter and no compiler of types", () => {
  const { dependencies, peerDependencies } = need("./package.json");
  expect(Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => /lint|typescript/.test(name))).toEqual(
    [],
  );
});

describe.each(["eslint", "eslint-9"])("%s", (eslint) => {
  const project = createFolder();
  project.write("a.js", SOURCE);
  project.write("b.js", MISPLACED);

  test.each([
    [
      "config.mjs",
      'import partialCall from "partial-call/eslint"; export default [partialCall.configs.bugs, partialCall.configs.recommended];',
    ],
    [
      "config.cjs",
      'const partialCall = require("partial-call/eslint"); module.exports = [{ plugins: { "partial-call": partialCall } }, partialCall.configs.recommended];',
    ],
  ])("loads it from %s", (file, config) => {
    project.write(file, config);
    const results = JSON.parse(
      project.run(`${eslint}/bin/eslint.js`, "--config", file, "--format", "json", "a.js", "b.js").stdout,
    );
    expect(results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId)).sort()).toEqual(
      RULES.map((name) => `partial-call/${name}`),
    );
  });
});

describe("oxlint", () => {
  const project = createFolder();
  const settings = { "partial-call": { filterMethods: ["purge"] } };
  project.write(
    ".oxlintrc.json",
    JSON.stringify({
      jsPlugins: ["partial-call/eslint"],
      categories: { correctness: "off" },
      rules: { ...plugin.configs.bugs.rules, ...plugin.configs.recommended.rules },
      settings,
    }),
  );
  const oxlint = (...args) => project.run("oxlint/bin/oxlint", "--format", "json", ...args).stdout;
  const found = (...files) =>
    JSON.parse(oxlint(...files))
      .diagnostics.map(({ code, message }) => code ?? message)
      .sort();

  test("runs the rules that need no types", () => {
    project.write("a.js", SOURCE);
    project.write("b.ts", MISPLACED);
    project.write("c.js", `${IMPORT}\ndb.purge({ id: id ?? absent });`);
    expect(found("a.js", "b.ts")).toEqual(RULES.map((name) => `partial-call(${name})`));
    expect(found("c.js")).toEqual(["partial-call(no-lost-filter)"]);
  });

  test("fixes JavaScript, and takes the suggestions for TypeScript on request", () => {
    const before =
      "'use strict'\n// Why.\nexport const a = (x, y) => ({ ...(x && { x }), ...(y != null && { y /* unit */ }) })\n";
    const after =
      "'use strict'\n\nimport { absent } from 'partial-call/partialCall.macro'\n// Why.\nexport const a = (x, y) => ({ x: x || absent, /* unit */ y: y ?? absent })\n";
    for (const file of ["d.js", "d.ts"]) project.write(file, before);
    // oxlint makes one pass, and the fixes in a file overlap until it has the import.
    for (const _ of [1, 2]) oxlint("--fix", "d.js", "d.ts");
    expect([project.read("d.js"), project.read("d.ts")]).toEqual([after, before]);
    for (const _ of [1, 2]) oxlint("--fix-suggestions", "d.ts");
    expect(project.read("d.ts")).toBe(after);
  });

  test("reads the script of a component", () => {
    const script = "export const a = (x) => ({ ...(x && { x }) });";
    project.write("A.vue", `<template><p /></template>\n<script>\n${MISPLACED}</script>\n`);
    project.write("B.svelte", `<script module>\n${script}\n</script>\n`);
    expect(found("A.vue", "B.svelte")).toEqual(["partial-call(prefer-absent)", "partial-call(valid)"]);
  });
});
