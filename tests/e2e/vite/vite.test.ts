import { beforeAll, describe, expect, test } from "vitest";
import { testBundler } from "../support/bundler";
import { failureOf, IMPORT, OBJECT } from "../support/bundlers";
import { SHARED_RESULT } from "../support/checks";
import { changeEngine, useTools } from "../support/tools";

const project = useTools();

describe("Vite", () =>
  testBundler(project, {
    command: "vite build --config vite.library.js",
    bundle: "out/vite/main.js",
    isRollupLike: true,
    takesHashInPath: false,
    asText: ['"./a.js?raw"'],
    // A library has every asset inlined, unless it says otherwise.
    byAddress: [
      'import $ from "./a.js?url";',
      'import $ from "./a.file.js?url&no-inline";',
      'const $ = new URL("./a.js", import.meta.url);',
    ],
  }));

test("Vitest runs the shared source, and a macro in the test itself", async () => {
  project.write(
    "src/shared.test.ts",
    `import { compact } from "partial-call/partialCall.macro";
    import { expect, test, vi } from "vitest";
    import { result } from "./shared.ts";
    vi.mock("node:os", () => compact({ EOL: "mocked", missing: Math.missing }));
    test("the shared source", () => expect(result).toStrictEqual(compact({ ...${JSON.stringify(SHARED_RESULT)}, missing: null })));
    test("a hoisted mock", async () => expect(Object.keys(await import("node:os"))).toEqual(["EOL"]));`,
  );
  const { log } = await project.succeed("vitest run src/ --config vite.library.js", { ENTRY: "src/main.ts" });
  expect(log).toMatch(/Tests +2 passed/);
});

describe("in a small project", () => {
  beforeAll(() =>
    project.writeAll("small", {
      "package.json": '{ "type": "module" }',
      "vite.config.js": `import partialCall from "partial-call/vite";
        export default { plugins: [!process.env.NO_PLUGIN && partialCall()], optimizeDeps: { include: ["keys"] } };`,
      "node_modules/keys/package.json": '{ "type": "module", "main": "index.js" }',
      "node_modules/keys/index.js": `${IMPORT}\nexport default ${OBJECT};`,
      "keys.spec.js": `${IMPORT}\ntest("it", () => expect(Object.keys(${OBJECT})).toEqual(["ke" + "pt"]));`,
      // It transforms files for a browser, as jsdom and happy-dom do.
      "browser.js": 'export default { name: "browser", viteEnvironment: "client", setup: () => ({ teardown() {} }) };',
    }),
  );

  test("Vitest takes nothing from its cache that another engine wrote", async () => {
    const command = "vitest run --root small --globals --experimental.fsModuleCache";
    await project.succeed(command);
    changeEngine(project);
    expect(failureOf(await project.run(command))).toContain("'other'");
  });

  test("Vite pre-bundles again for another engine", async () => {
    await project.succeed("vite optimize small");
    changeEngine(project);
    await project.succeed("vite optimize small");
    expect(project.read("small/node_modules/.vite/deps/keys.js")).toContain("other");
  });

  test.each(["node", "./browser.js"])("Vitest with no plugin says what to do, in the environment %s", async (name) => {
    const outcome = await project.run(`vitest run --root small --globals --environment ${name}`, { NO_PLUGIN: "on" });
    expect(failureOf(outcome)).toContain("npx partial-call init");
  });
});
