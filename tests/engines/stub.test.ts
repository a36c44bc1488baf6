// The module as it runs when no engine is set up.
import { spawnSync } from "node:child_process";
import path from "node:path";
import vm from "node:vm";
import { build as esbuild } from "esbuild";
import { build as vite } from "vite";
import { describe, expect, test } from "vitest";

const ROOT = path.resolve(__dirname, "../..");
const SPECIFIER = "partial-call/partialCall.macro";
const ADVICE = "this build lacks the partial-call plugin. Run npx partial-call init";
const ORDINALS = Array.from({ length: 9 }, (_, index) => `_${index + 1}`);
const EXPORTS = [
  "default",
  "partialCall",
  "compact",
  "absent",
  "ifDefined",
  "partial",
  "when",
  "keep",
  "spreadIf",
  "lazy",
  "named",
  "_",
  ...ORDINALS,
];

function messageFrom(load: "import" | "require", specifier: string): string {
  const script = `(async () => ${load}(${JSON.stringify(specifier)}))().catch((error) => process.stdout.write(error.message))`;
  return spawnSync(process.execPath, ["-e", script], { cwd: ROOT, encoding: "utf8" }).stdout;
}

const message = messageFrom("import", SPECIFIER);

/** Bundles a program for the browser, with every module declared free of side effects. */
async function bundle(source: string, external: RegExp[] = []): Promise<{ code: string; modules: string[] }> {
  const entry = path.join(__dirname, "stub-entry.mjs");
  const { output } = await vite({
    configFile: false,
    logLevel: "silent",
    root: ROOT,
    plugins: [
      {
        name: "entry",
        resolveId: (id: string) => (id === entry ? id : null),
        load: (id: string) => (id === entry ? source : null),
      },
    ],
    build: {
      write: false,
      rolldownOptions: { input: entry, external, output: { format: "iife" }, treeshake: { moduleSideEffects: false } },
    },
  });
  const [{ code, moduleIds }] = output as [{ code: string; moduleIds: string[] }];
  return { code, modules: moduleIds.filter((id) => !id.startsWith("\0")).map((id) => path.basename(id)) };
}

describe("the stub", () => {
  test("gives the set-up for each tool", () => {
    expect(message).toMatch(/^partial-call: run `npx partial-call init`/);
    for (const entry of ["vite", "next", "rollup", "rolldown", "esbuild", "webpack", "rspack"])
      expect(message).toContain(`"partial-call/${entry}"`);
    for (const text of [
      "withPartialCall",
      '["partial-call/babel"]',
      "babel-plugin-macros",
      '["partial-call/swc-plugin", {}]',
      "partial-call expand",
    ]) {
      expect(message).toContain(text);
    }
    expect(message).toContain(String.raw`transform: { "\\.tsx?$": ["partial-call/jest", { transformer: "ts-jest" }] }`);
    expect(message).toContain("node --import partial-call/register app.js");
  });

  test.each(["", ".js", ".cjs"])(
    "throws the same error from import and require of partialCall.macro%s",
    (extension) => {
      expect(messageFrom("import", SPECIFIER + extension)).toBe(message);
      expect(messageFrom("require", SPECIFIER + extension)).toBe(message);
    },
  );

  test.each(EXPORTS)("fails a build that imports %s alone, and says what to do", async (name) => {
    const source = `import { ${name} as macro } from "${SPECIFIER}"; globalThis.later = () => macro;`;
    await expect(bundle(source)).rejects.toThrow(ADVICE);

    // A build that is told to pass over the missing import still throws when it runs.
    const { code, modules } = await bundle(source, [/npx partial-call init/]);
    expect(modules).toEqual(["index.mjs", "stub-entry.mjs"]);
    expect(() => vm.runInNewContext(code)).toThrow(message);
  });

  test("fails a minified build where absent is the only import, and no branch reaches it", async () => {
    const contents = `import { absent } from "${SPECIFIER}"; globalThis.options = { page: Date.now() ?? absent };`;
    const options = { stdin: { contents, resolveDir: ROOT }, bundle: true, minify: true, write: false };
    await expect(esbuild({ ...options, logLevel: "silent" })).rejects.toThrow(ADVICE);
  });
});
