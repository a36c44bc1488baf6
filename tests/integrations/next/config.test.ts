// What withPartialCall makes of a config. tests/e2e gives the result to the real Next.js.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { need, ROOT } from "../support";

const withPartialCall = need("partial-call/next");
const { engineHash } = need("./dist/transform/hash.js");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-next-"));

afterAll(() => fs.rmSync(folder, { recursive: true }));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function write(file: string, text: string): string {
  fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
  fs.writeFileSync(path.join(folder, file), text);
  return path.join(folder, file);
}

/** The config as a process that has loaded this Next gets it, from another working folder. */
function under(version: string, config: object, env: object = { TURBOPACK: "1" }) {
  write("node_modules/next/package.json", JSON.stringify({ version }));
  const script = `require(${JSON.stringify(write("node_modules/next/dist/server/config.js", ""))});
    console.log(JSON.stringify(require("partial-call/next")(${JSON.stringify(config)})));`;
  return JSON.parse(
    execFileSync(process.execPath, ["-e", script], { cwd: ROOT, env: { ...env }, stdio: "pipe", encoding: "utf8" }),
  );
}

const loadersOf = (rules: object): string[] =>
  [...JSON.stringify(rules).matchAll(/"(partial-call\/loader|[\w-]+-loader)"/g)].map(([, name]) => name);

test("takes an object, a promise or a function, and returns the same kind", async () => {
  const options = { output: "assign" };
  const configs = [
    withPartialCall({ basePath: "/phase" }, options),
    await withPartialCall(Promise.resolve({ basePath: "/phase" }), options),
    await withPartialCall((phase: string) => ({ basePath: phase }), options)("/phase"),
    await withPartialCall(async (phase: string) => ({ basePath: phase }), options)("/phase"),
  ];
  const ours = expect.objectContaining({
    loaders: [
      { loader: "partial-call/loader", options: { ...options, cacheKey: expect.stringContaining(engineHash()) } },
    ],
  });
  for (const config of configs)
    expect([config.basePath, Object.values(config.turbopack.rules).flat()[0]]).toEqual(["/phase", ours]);
});

test("checks its options before the config is read", () => {
  expect(() => withPartialCall(() => ({}), { ouput: 1 })).toThrow('unknown option "ouput"');
});

describe("Turbopack", () => {
  test("keeps the user's settings, and puts their rules behind ours", () => {
    const rules = Object.freeze({
      "*.svg": { loaders: ["svg-loader"] },
      "*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}": ["own-loader"],
    });
    const { turbopack } = withPartialCall(Object.freeze({ turbopack: Object.freeze({ root: "/", rules }) }));
    expect([turbopack.root, loadersOf(turbopack.rules)]).toEqual([
      "/",
      ["partial-call/loader", "svg-loader", "own-loader"],
    ]);
  });

  test.each([
    ["14.2.35", false, false],
    ["15.2.0", false, false],
    ["15.3.0", true, false],
    ["15.5.0", true, true],
    ["16.0.0-canary.1", true, false],
  ])("on Next %s, has the key `turbopack`: %s, and `conditions`: %s", (version, isStable, hasConditions) => {
    const { turbopack, experimental } = under(version, {});
    expect([Boolean(turbopack), Boolean(experimental?.turbo)]).toEqual([isStable, !isStable]);
    expect("conditions" in (turbopack ?? experimental.turbo)).toBe(hasConditions);
  });

  test.each([{ rules: { "*.svg": ["svg-loader"] } }, { loaders: { ".svg": ["svg-loader"] } }])(
    "keeps the rules of an older spelling, %j",
    (turbo) => {
      expect(under("15.5.0", { experimental: { turbo } }).turbopack.rules["*.svg"]).toEqual(["svg-loader"]);
      expect(under("14.2.35", { experimental: { turbo } }).experimental.turbo.rules["*.svg"]).toEqual(["svg-loader"]);
    },
  );

  test("says so when the private module of Next 15's dev server is gone", () => {
    expect(() => under("15.5.0", {}, { TURBOPACK: "1", NODE_ENV: "development" })).toThrow(
      "partial-call: next/dist/server/dev/turbopack-utils is not as we know it",
    );
  });

  test("adds no experiment to `next dev` with webpack", () => {
    expect(under("14.2.35", {}, { NODE_ENV: "development" })).toEqual({});
  });

  test.each([
    ["auto", {}, 1],
    ["auto", { turbopack: {} }, 0],
    ["1", {}, 0],
    ["", {}, 0],
  ])("with TURBOPACK=%s and %j, warns %i times that a webpack function is ignored", (turbopack, settings, times) => {
    vi.stubEnv("TURBOPACK", turbopack).stubEnv("PARTIAL_CALL_WARNED", "");
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    for (let read = 0; read < 2; read++) withPartialCall({ ...settings, webpack: (config) => config });
    expect(warn).toHaveBeenCalledTimes(times);
  });
});

describe("webpack", () => {
  const rulesOf = (dev: boolean) => {
    const { webpack } = withPartialCall({
      webpack: (_config, context) => ({ module: { rules: [{ dev: context.dev }] } }),
    });
    return webpack({ module: { rules: [] } }, { dev, config: { transpilePackages: ["@acme/ui"] } }).module.rules;
  };

  test("keeps the user's function, and skips installed packages unless they are transpiled", () => {
    const [own, rule] = rulesOf(true);
    expect(own).toEqual({ dev: true });
    const files = ["/app/page.tsx", "/node_modules/@acme/ui/a.ts", "/node_modules/@acme/ui-kit/a.ts"];
    expect(files.map((file) => rule.exclude(path.normalize(file)))).toEqual([false, false, true]);
  });

  test("in a build, gives the loader only the files that name the macro, and those that are not on disk", () => {
    const files = [
      write("plain.ts", "export {};"),
      write("macro.ts", 'import "partial-call/partialCall.macro";'),
      path.join(folder, "virtual.ts"),
    ];
    expect(files.map(rulesOf(false)[1].exclude)).toEqual([true, false, false]);
    expect(files.map(rulesOf(true)[1].exclude)).toEqual([false, false, false]);
  });

  test("turns the build worker on only where Next would have", () => {
    const configs = [{}, { webpack: (config) => config }, { experimental: { webpackBuildWorker: false } }];
    expect(configs.map((config) => withPartialCall(config).experimental?.webpackBuildWorker)).toEqual([
      true,
      undefined,
      false,
    ]);
  });
});
