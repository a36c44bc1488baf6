// One set of questions, put to each version of TypeScript.
import fs from "node:fs";
import { setImmediate } from "node:timers/promises";
import v8 from "node:v8";
import vm from "node:vm";
import { afterAll, describe, expect, test } from "vitest";
import { Configs, emptyConfig, findCompiler, Importers } from "../../dist/compiler";
import { OPTIONS, projectWith, VERSIONS } from "./support";

describe.each(VERSIONS)("TypeScript %s", (version) => {
  const at = projectWith(version, {
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    "lib/tsconfig.json": { compilerOptions: { ...OPTIONS, noEmit: false, composite: true, outDir: "dist" } },
    "lib/size.ts": "export const size = 1;",
    "app/tsconfig.json": { compilerOptions: OPTIONS, include: ["src"], references: [{ path: "../lib" }] },
    "app/src/a.ts": 'import { size } from "../../lib/size";\nexport const a = { size };',
    "app/src/b.ts": '\uFEFFimport { a } from "./a";\r\n/* é😀 */ export const b: string = a.size;',
    "app/src/c.ts": 'export type C = typeof import("./b");',
    "app/src/broken.ts": "export const = ;",
    "bad/tsconfig.json": { extends: "./missing.json" },
  });
  const configs = new Configs(at());
  const config = configs.ownerOf(at("app/src/a.ts"));
  const program = config.compiler.open(config);
  afterAll(() => program.close());
  const errorsIn = (name) => program.errorsIn([at(name)]).map((it) => `${it.line}:${it.column} ${it.code}`);

  test("finds the config that owns a file", () => {
    expect(config.compiler.version).toMatch(new RegExp(`^${version}\\.`));
    expect(config).toMatchObject({ file: at("app/tsconfig.json"), references: [at("lib/tsconfig.json")] });
    expect([config.fault, config.options.strict]).toEqual([undefined, true]);
    expect(configs.ownerOf(at("lib/size.ts")).file).toBe(at("lib/tsconfig.json"));
    expect(configs.ownerOf(at("app/src/App.vue"))).toBe(config);
    expect(configs.read(at("bad/tsconfig.json")).fault).toMatch(/^TS\d+: .*missing\.json/);
  });

  test("gives a file's errors, beside a syntax error and a reference that is not built", () => {
    expect([errorsIn("app/src/a.ts"), errorsIn("app/src/b.ts")]).toEqual([[], ["2:24 TS2322"]]);
    expect(errorsIn("app/src/broken.ts")[0]).toBe("1:14 TS1134");
    expect(program.optionErrors()).toEqual([]);
  });

  test("gives declarations and importers", () => {
    expect(program.declarationsOf(at("app/src/a.ts")).text).toMatch(/const a: \{\s+size: number;\s+\}/);
    const importers = new Importers(program);
    expect(importers.of(at("lib/size.ts"))).toEqual([at("app/src/a.ts")]);
    expect([...importers.reaching([at("app/src/a.ts")])]).toEqual(["a", "b", "c"].map((it) => at(`app/src/${it}.ts`)));
  });

  test("reads changed and virtual files, knows the macros, and writes nothing", () => {
    const macro = 'import { absent } from "partial-call/partialCall.macro";\nexport const v: string = absent;';
    const texts = new Map([
      [at("app/src/a.ts"), 'export const a = { size: "" };'],
      [at("app/other/virtual.ts"), macro],
    ]);
    program.overlay(texts, [at("app/other/virtual.ts")]);
    expect([errorsIn("app/src/b.ts"), errorsIn("app/other/virtual.ts")]).toEqual([[], ["2:14 TS2322"]]);
    program.overlay(new Map());
    expect(errorsIn("app/src/b.ts")).toEqual(["2:24 TS2322"]);
    expect(program.files()).not.toContain(at("app/other/virtual.ts"));
    expect([fs.readdirSync(at("app")), fs.readdirSync(at("lib"))].map(String)).toEqual([
      "src,tsconfig.json",
      "size.ts,tsconfig.json",
    ]);
  });

  test("opens files that have no config, with other options", () => {
    const loose = config.compiler.open(emptyConfig(config.compiler, at()), { ...OPTIONS, checkJs: true });
    const text = 'import { size } from "./lib/size";\nimport { b } from "./nowhere";\nsize.length;';
    loose.overlay(new Map([[at("a.js"), text]]), [at("a.js")]);
    expect(loose.errorsIn([at("a.js")]).map(({ code }) => code)).toEqual(["TS2307", "TS2339"]);
    expect(loose.unresolvedImportsOf(at("a.js"))).toEqual(["./nowhere"]);
    loose.close();
  });
});

test.each([5, 6])("TypeScript %s keeps no earlier checker in memory", async (version) => {
  const at = projectWith(version, { "tsconfig.json": { compilerOptions: OPTIONS }, "a.ts": "" });
  const config = new Configs(at()).ownerOf(at("a.ts"));
  const program = config.compiler.open(config);
  const checkers = [0, 1, 2].map((value) => {
    program.overlay(new Map([[at("a.ts"), `export const a = { value: ${value} };`]]));
    program.declarationsOf(at("a.ts"));
    return new WeakRef(program.raw().program.getTypeChecker());
  });
  await setImmediate();
  v8.setFlagsFromString("--expose-gc");
  vm.runInNewContext("gc")();
  expect(checkers.map((checker) => checker.deref() !== undefined)).toEqual([false, false, true]);
  program.close();
});

test.each([
  [undefined, "TypeScript is not installed"],
  ["4.9.5", "TypeScript 4.9.5 is too old: 5.0 or later is needed"],
  ["5.4.0", expect.stringMatching(/^TypeScript 5.4.0 cannot be loaded: Cannot find module/)],
])("says why TypeScript %s cannot be used", (version, whyNot) => {
  const at = projectWith(undefined, version ? { "node_modules/typescript/package.json": { version } } : {});
  expect(findCompiler(at())).toEqual({ whyNot, isInstalled: version !== undefined });
});
