// partial-call/jest before transformers of our own. tests/e2e runs it in Jest, before the real ones.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { need, valueOf } from "../support";

const { createTransformer, withPartialCall } = need("partial-call/jest");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-jest-"));

afterAll(() => fs.rmSync(folder, { recursive: true }));

const SOURCE =
  'const { compact } = require("partial-call/partialCall.macro");\nconst value = compact({ a: 1, b: Math.missing });';
const CONTEXT = { instrument: false, configString: "{}", config: { rootDir: folder } };

function write(name: string, text: string): string {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

const plain = write(
  "plain.cjs",
  "exports.process = (code, file, { transformerConfig }) => ({ code, transformerConfig });",
);

describe("the transformer", () => {
  test("hands over the expansion, with the inner transformer's own options", () => {
    const { code, transformerConfig } = createTransformer({ transformer: [plain, { own: 1 }] }).process(
      SOURCE,
      "/a.js",
      CONTEXT,
    );
    expect([valueOf(code), transformerConfig]).toEqual([{ a: 1 }, { own: 1 }]);
  });

  test("hands over a file of another kind as it is", () => {
    expect(createTransformer({ transformer: plain }).process(SOURCE, "/a.txt", CONTEXT).code).toBe(SOURCE);
  });

  test("takes an ES module whose factory and method are asynchronous", async () => {
    const transformer = write(
      "async.mjs",
      "export default { createTransformer: async () => ({ processAsync: async (code) => ({ code }) }) };",
    );
    const created = await createTransformer({ transformer });
    expect(created.process).toBeUndefined();
    expect(valueOf((await created.processAsync(SOURCE, "/a.js", CONTEXT)).code)).toEqual({ a: 1 });
  });

  test("looks a name up from Jest's rootDir, once it has a file", async () => {
    for (const transformer of ["<rootDir>/plain.cjs", "./plain.cjs"]) {
      const created = createTransformer({ transformer });
      expect(valueOf(created.process(SOURCE, "/a.js", CONTEXT).code)).toEqual({ a: 1 });
      expect(valueOf((await created.processAsync(SOURCE, "/a.js", CONTEXT)).code)).toEqual({ a: 1 });
    }
    expect(() => createTransformer({ transformer: "./missing" }).getCacheKey(SOURCE, "/a.js", CONTEXT)).toThrow(
      `partial-call: cannot find the transformer "./missing" from ${folder}`,
    );
  });

  test("tells ts-jest not to check the expansion, below a hashbang", () => {
    const transformer = write(
      "ts.cjs",
      "exports.createTransformer = () => new (class TsJestTransformer { process = (code) => ({ code }) })();",
    );
    const { code } = createTransformer({ transformer }).process(
      `#!/bin/node\n// @ts-check\n${SOURCE}`,
      "/a.ts",
      CONTEXT,
    );
    expect(code).toMatch(/^#!\/bin\/node\n\/\/ @ts-nocheck\n\/\/ {2}ts-check\n/);
  });

  test("refuses a ts-jest whose class it does not know", () => {
    write("node_modules/ts-jest/index.js", "exports.process = (code) => ({ code });");
    expect(() => createTransformer({ transformer: "ts-jest" }).process(SOURCE, "/a.ts", CONTEXT)).toThrow(
      "partial-call: this version of ts-jest",
    );
  });

  test.each([
    [{ transformer: { name: "ts-jest" } }, 'partial-call: the option "transformer" cannot be {"name":"ts-jest"}'],
    [{ transformer: "node:path" }, "partial-call: node:path is not a Jest transformer"],
    [
      { transformer: plain, useESM: true },
      'partial-call: unknown option "useESM". The options are "transformer" and "output"',
    ],
    [{ transformer: plain, output: "if" }, 'partial-call: the option "output" cannot be "if"'],
  ])("refuses %j", (options, message) => expect(() => createTransformer(options)).toThrow(message));
});

describe("the cache key", () => {
  const keyOf = (options: object = {}, source = SOURCE, file = "/a.js", context = {}): string =>
    createTransformer({ transformer: plain, ...options }).getCacheKey(source, file, { ...CONTEXT, ...context });

  test("changes with each thing that the output depends on, and with nothing else", () => {
    const keyed = write(
      "keyed.cjs",
      "exports.createTransformer = ({ key }) => ({ process() {}, getCacheKey: () => key });",
    );
    const keys = [
      keyOf(),
      keyOf({ output: "assign" }),
      keyOf({ transformer: [keyed, { key: "a" }] }),
      keyOf({ transformer: [keyed, { key: "b" }] }),
      keyOf({}, `${SOURCE};`),
      keyOf({}, SOURCE, "/b.js"),
      keyOf({}, SOURCE, "/a.js", { instrument: true }),
      keyOf({}, SOURCE, "/a.js", { configString: "[]" }),
    ];
    expect(new Set(keys).size).toBe(keys.length);
    expect(keyOf()).toBe(keys[0]);
  });

  test("changes with the package's version", ({ onTestFinished }) => {
    const manifest = need("partial-call/package.json");
    const { version } = manifest;
    onTestFinished(() => void (manifest.version = version));
    const before = keyOf();
    manifest.version = "99.0.0";
    expect(keyOf()).not.toBe(before);
  });
});

describe("withPartialCall", () => {
  test("wraps each transformer, in order, and keeps the rest", async () => {
    const config = await withPartialCall(
      async () => ({ bail: 1, transform: { ts: ["ts-jest", { useESM: true }], js: "babel-jest" } }),
      { output: "assign" },
    )();
    expect([config.bail, Object.entries(config.transform)]).toEqual([
      1,
      [
        ["ts", ["partial-call/jest", { output: "assign", transformer: ["ts-jest", { useESM: true }] }]],
        ["js", ["partial-call/jest", { output: "assign", transformer: "babel-jest" }]],
      ],
    ]);
  });

  test("refuses a config that leaves its transformers to a preset", () => {
    expect(() => withPartialCall({ preset: "ts-jest" })).toThrow(
      'partial-call: this Jest config has no "transform" to wrap.',
    );
  });
});
