// Who runs each file, in small projects. tests/e2e/cli/runners.test.ts holds the same answers against the real tools.
import path from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Runners } from "../../project/runners";
import { projectWith } from "./support";

const MODULE = "export const a = 1;\n";
const PROGRAM = "console.log(1);\n";
const REGISTER = "--import partial-call/register";
const imports = (...names) => `${names.map((name) => `import "${name}";\n`).join("")}${MODULE}`;
const runs = (...names) => `${names.map((name) => `import "${name}";\n`).join("")}${PROGRAM}`;
const manifest = (scripts = {}, more = {}) => ({
  type: "module",
  scripts,
  ...more,
  devDependencies: { "partial-call": "*", ...more.devDependencies },
});
const viteConfig = (keys = "", head = "") =>
  `${head}import partialCall from "partial-call/vite";\nexport default { plugins: [partialCall()], ${keys} };\n`;
const tsupConfig = (keys = "") =>
  `import partialCall from "partial-call/esbuild";\nexport default { esbuildPlugins: [partialCall()], ${keys} };\n`;
const jestConfig = (more = {}) => ({ transform: { "\\.[jt]sx?$": "partial-call/jest" }, ...more });
const SWCRC = { jsc: { experimental: { plugins: [["partial-call/swc-plugin", {}]] } } };

/** A Vite app that is set up. Only the app loads src/own.js, and a second runner may load src/shared.js. */
const vite = (scripts = {}, files = {}, more = {}) => ({
  "package.json": manifest({ build: "vite build", ...scripts }, more),
  "vite.config.js": viteConfig(),
  "index.html": '<script type="module" src="/src/main.js"></script>',
  "src/main.js": runs("./own.js", "./shared.js"),
  "src/own.js": MODULE,
  "src/shared.js": MODULE,
  ...files,
});

function open(files, options) {
  const root = projectWith(files);
  const runners = new Runners(root, options);
  const of = (name) => runners.hindrancesOf(path.join(root, name));
  const namesFor = (name) =>
    of(name).map(({ runner }) => runner.name.replace(/(?:\.\.\/)+\S*partial-call-project-\w+\//g, ""));
  return { root, runners, of, namesFor };
}

/** @param expected For each file, a part of the name of the runner that holds it back, or `null` if it is free. */
function check(files, expected) {
  const { namesFor } = open(files);
  const actual = Object.keys(expected).map((name) => [name, namesFor(name).join("; ") || null]);
  const wanted = Object.entries(expected).map(([name, runner]) => [name, runner && expect.stringContaining(runner)]);
  expect(actual).toEqual(wanted);
}

describe("a second runner beside Vite holds back what it loads, and no more", () => {
  const job = { "tools/job.js": runs("../src/shared.js") };
  const spawn = (code) => `import { exec, fork, spawn } from "node:child_process";\n${code};\n`;
  test.each([
    ['node, in the script "start"', { start: "node server.js" }, { "server.js": runs("./src/shared.js") }],
    ["ts-node", { seed: "ts-node seed.ts" }, { "seed.ts": runs("./src/shared") }],
    ["ts-node", { seed: `NODE_OPTIONS="${REGISTER}" ts-node seed.ts` }, { "seed.ts": runs("./src/shared") }],
    ["mocha", { test: "mocha" }, { "test/a.js": runs("../src/shared.js") }],
    ["node", { test: "node --test" }, { "src/a.test.js": runs("node:test", "./shared.js") }],
    ["unheard-of", { x: "unheard-of --entry=src/shared.js" }, {}],
    ["unheard-of", { x: "unheard-of 'src/sh*.js'" }, {}],
    ["node", { x: `node -e "import('./src/shared.js')"` }, {}],
    ["node", { x: `node tools/job.js ${REGISTER}` }, job],
    [
      "node",
      { x: "cd tools && if true; then cross-env A=1 npx node job; fi" },
      { "tools/job.js": job["tools/job.js"] },
    ],
    ["tsx", { env: "dotenv -e .env --", x: "pnpm env tsx tools/job.js" }, job],
    ["tsx", { x: `concurrently "vite" "nodemon -w src --exec 'tsx' tools/job.js"` }, job],
    ["tsx, in run.sh", {}, { ...job, "run.sh": '#!/bin/sh\r\nOUT=$(yarn tsx "$ROOT/tools/job.js")\r\n' }],
    ["node, in Dockerfile", {}, { ...job, Dockerfile: 'FROM node\nCOPY src src\nCMD ["node", "tools/job.js"]\n' }],
    ["node, in Procfile", {}, { ...job, Procfile: "web: node tools/job.js\n" }],
    ["ci.yml", {}, { ...job, ".github/workflows/ci.yml": "jobs:\n  a:\n    steps:\n      - run: node tools/job.js\n" }],
    ["tsx", { x: `tsx ${REGISTER} run.ts` }, { ...job, "run.ts": spawn('spawn("tsx", [`./tools/${name}.js`])') }],
    [
      "tsx",
      { x: `NODE_OPTIONS="${REGISTER}" tsx run.ts` },
      { ...job, "run.ts": spawn('fork("tools/job.js", { env: {} })') },
    ],
    ["sucrase, in build.js", { x: "node build.js" }, { "build.js": spawn('exec("sucrase src/shared.js")') }],
    ["build.js", { x: "node build.js" }, { "build.js": 'bundle({ entryPoints: ["src/shared.js"] });' }],
    ["tsc", { x: "tsc" }, { "tsconfig.json": { compilerOptions: { allowJs: true }, files: ["src/shared.js"] } }],
    [
      "tsc",
      { x: "tsc -b" },
      {
        "tsconfig.json": { files: [], references: [{ path: "./tsconfig.lib.json" }] },
        "tsconfig.lib.json": { include: ["lib"] },
        "lib/a.ts": imports("../src/shared.js"),
      },
    ],
    ["vite.config.js", {}, { "vite.config.js": viteConfig("", 'import "./src/shared.js";\n') }],
    ["the part of Vite", {}, { "vite.config.js": viteConfig('other: electron({ entry: "src/shared.js" })') }],
    [".eslintrc.js", {}, { ".eslintrc.js": 'module.exports = require("./src/shared.js");' }],
    [
      "webpack.prod.js",
      {},
      {
        "config/webpack.prod.js":
          'require("../src/shared.js");\nmodule.exports = { plugins: [require("partial-call/webpack")()] };',
      },
    ],
    ["the part of Jest", {}, { ...job, "jest.config.json": jestConfig({ reporters: ["<rootDir>/tools/job.js"] }) }],
    ["serverless.yml", {}, { "serverless.yml": "functions:\n  a:\n    handler: src/shared.handler\n" }],
    ["styling plugin", {}, { "src/box.css.ts": imports("./shared.js") }],
    ["Deno", {}, { "functions/hello/deno.json": {}, "functions/hello/index.ts": imports("../../src/shared.js") }],
    ["Wrangler", {}, { "wrangler.toml": 'main = "src/worker.js"', "src/worker.js": imports("./shared.js") }],
    ["whatever runs api/", {}, { "api/hello.js": imports("../src/shared.js") }],
    ["whatever runs src/", {}, { "src/migrate.js": runs("./shared.js") }],
    ["whatever runs src/", {}, { "src/a.stories.jsx": imports("./shared.js") }],
    ["shebang", {}, { "src/cli.js": `#!/usr/bin/env node\n${imports("./shared.js")}` }],
    ["asset", {}, { "src/own.js": 'export { default } from "./shared.js?url";' }],
    ["asset", {}, { "src/own.js": 'addModule(new URL("./shared.js", import.meta.url));' }],
    ["asset", {}, { "public/sw.js": runs("../src/shared.js") }],
    ["Playwright", { e2e: "playwright test" }, { "e2e/a.spec.js": runs("@playwright/test", "../src/shared.js") }],
    [
      "Bun",
      { start: "bun tools/job.js" },
      {
        ...job,
        "bunfig.toml": 'preload = ["partial-call/bun"]\n[test]\npreload = ["partial-call/bun"]\n',
        "node_modules/bun/package.json": { version: "1.3.9" },
      },
    ],
  ])("%s: %j %#", (runner, scripts, files) =>
    check(vite(scripts, files), { "src/own.js": null, "src/shared.js": runner }),
  );

  test.each([
    ["bin", { bin: { a: "src/shared.js" } }],
    ["entries of", { main: "src/shared.js", files: ["src"] }],
    ["entries of", { exports: { ".": { types: "./dist/own.d.ts", default: "./dist/esm/shared.mjs" } } }],
    ["tsx", { prisma: { seed: "tsx src/shared.js" } }],
  ])("%s: %j", (runner, more) => check(vite({}, {}, more), { "src/own.js": null, "src/shared.js": runner }));
});

describe("these hold nothing back", () => {
  const job = { "tools/job.js": runs("../src/shared.js") };
  const tsconfig = (compilerOptions) => ({
    "tsconfig.json": { compilerOptions: { allowJs: true, ...compilerOptions } },
  });
  test.each([
    [{ x: "tsc --noEmit && eslint src && prettier --write 'src/**' && rimraf dist && cp -r src dist" }, tsconfig({})],
    [{ x: "tsc -b" }, tsconfig({ noEmit: true })],
    [{ build: "unheard-of && vite build", deploy: "unheard-of dist" }, {}],
    [
      {},
      {
        "tailwind.config.js": 'export default { content: ["./src/**/*.js"] };',
        "odd.json": { scan: "src" },
        "src/dead.js": imports("./shared.js"),
      },
    ],
    [{}, { "src/old/Dead.jsx": imports("../shared.js") }],
    [{ x: "tsx a.ts" }, { "a.ts": 'import type { A } from "./src/shared";\nexport type { B } from "./src/shared";' }],
    [
      { x: "tsx a.ts" },
      { "a.ts": 'import { A } from "./src/b";', "src/b.ts": 'import "./shared";\nexport type A = 1;' },
    ],
    [{ x: "node a.js" }, { "a.js": '// import "./src/shared.js";\nreadFileSync("src/shared.js");' }],
    [{ x: `node ${REGISTER} tools/job.js` }, job],
    [{ test: `NODE_OPTIONS="${REGISTER}" mocha` }, { "test/a.mjs": runs("../src/shared.js") }],
    [
      { x: `cross-env NODE_OPTIONS="${REGISTER}" tsx run.ts` },
      {
        ...job,
        "run.ts": 'import { spawn } from "child_process";\nconst file = `./tools/${name}.js`;\nspawn("tsx", [file]);',
      },
    ],
    [
      { x: "node build.js" },
      {
        "build.js": 'import p from "partial-call/esbuild";\nbuild({ entryPoints: ["src/shared.js"], plugins: [p()] });',
      },
    ],
    [{ x: "node server.js" }, { "server.js": 'import "vite";\nvite.ssrLoadModule("/src/shared.js");' }],
    [
      { test: "vitest" },
      { "src/a.test.js": runs("./shared.js", "../tests/help.js"), "tests/help.js": runs("../src/own.js") },
    ],
    [
      {},
      {
        ".storybook/main.js":
          'export default { framework: "@storybook/react-vite", stories: ["../src/**/*.stories.jsx"] };',
        "src/a.stories.jsx": imports("./shared.js"),
      },
    ],
    [{}, { "src/main.js": runs("./routes.config.js"), "src/routes.config.js": imports("./own.js", "./shared.js") }],
    [{}, { "src/main.js": 'new Worker(new URL("./own.js", import.meta.url));\nimport("./shared.js?worker&url");' }],
  ])("%j %#", (scripts, files) => check(vite(scripts, files), { "src/own.js": null, "src/shared.js": null }));
});

describe("a tool that is set up expands what it loads by itself", () => {
  const all = (names, text = MODULE) => Object.fromEntries(names.map((name) => [name, text]));
  test.each([
    [
      "Next.js",
      {
        "package.json": manifest({ build: "next build" }),
        "next.config.js": 'import { withPartialCall } from "partial-call/next";\nexport default withPartialCall({});',
      },
      [
        "src/app/page.tsx",
        "src/app/(shop)/[id]/layout.tsx",
        "src/app/.well-known/a/route.ts",
        "src/pages/api/a.ts",
        "src/proxy.ts",
      ],
      [],
    ],
    [
      "SvelteKit",
      {
        "package.json": manifest({ build: "vite build" }),
        "vite.config.js": viteConfig("", 'import "@sveltejs/kit/vite";\n'),
      },
      [
        "src/routes/+page.server.ts",
        "src/routes/a/+page.svelte",
        "src/hooks.server.ts",
        "src/lib/index.ts",
        "src/params/id.ts",
      ],
      ["src/service-worker.ts"],
    ],
    [
      "Nuxt",
      {
        "package.json": manifest({ build: "nuxt build" }),
        "nuxt.config.ts":
          'import a from "partial-call/vite";\nimport b from "partial-call/rollup";\nexport default { vite: { plugins: [a()] }, nitro: { rollupConfig: { plugins: [b()] } } };',
      },
      [
        "app/app.vue",
        "app/composables/a.ts",
        "components/A.vue",
        "server/api/a.get.ts",
        "server/utils/a.ts",
        "shared/utils/a.ts",
      ],
      ["modules/local.ts"],
    ],
    [
      "Astro",
      {
        "package.json": manifest({ build: "astro build" }),
        "astro.config.mjs": 'import a from "partial-call/vite";\nexport default { vite: { plugins: [a()] } };',
      },
      [
        "src/pages/index.astro",
        "src/pages/feed.xml.ts",
        "src/middleware.ts",
        "src/actions/index.ts",
        "src/components/A.tsx",
      ],
      [],
    ],
    [
      "tsup",
      {
        "package.json": manifest({ build: "tsup" }, { main: "dist/index.js" }),
        "tsup.config.js": tsupConfig("entry").replace("export", 'const entry = ["src/*.ts", "!src/not.ts"];\nexport'),
      },
      ["src/index.ts", "src/other.ts"],
      ["src/not.ts"],
    ],
    [
      "tsup, by its command",
      { "package.json": manifest({ build: "tsup lib/a.ts" }), "tsup.config.js": tsupConfig() },
      ["lib/a.ts"],
      ["lib/b.ts"],
    ],
    [
      "Jest",
      {
        "package.json": manifest(
          { test: "jest" },
          { jest: jestConfig({ testRegex: "\\.check\\.js$", setupFiles: ["<rootDir>/init.js"] }) },
        ),
      },
      ["src/a.check.js", "init.js"],
      ["other/a.test.js"],
    ],
    [
      "the SWC CLI",
      { "package.json": manifest({ build: "swc src -d dist", start: "node dist/a.js" }), ".swcrc": SWCRC },
      ["src/a.ts"],
      ["b.ts"],
    ],
    [
      "the SWC CLI, started by a script",
      {
        "package.json": manifest({ build: "node build.js" }),
        ".swcrc": SWCRC,
        "build.js":
          'const { exec } = require("child_process");\nconst swc = (from) => exec(`yarn swc "${from}" -d out`);\nswc("./server");\nfor (const one of list("./plugins")) swc(`./plugins/${one}/server`);',
      },
      ["server/a.ts", "plugins/a/server/b.ts"],
      ["plugins/a/client/b.ts"],
    ],
    [
      "Nest with SWC",
      { "package.json": manifest({ build: "nest build -b swc", start: "node dist/main" }), ".swcrc": SWCRC },
      ["src/main.ts"],
      [],
    ],
    [
      "partial-call expand",
      {
        "package.json": manifest({ build: "partial-call expand src --out-dir expanded && tsc" }),
        "tsconfig.json": { include: ["expanded"] },
      },
      ["src/a.ts"],
      [],
    ],
  ])("%s", (_name, files, free, held) => {
    const { of } = open({ ...files, ...all([...free, ...held]) });
    expect([...free, ...held].filter((name) => of(name).length > 0)).toEqual(held);
  });
});

describe("tests that are set up do not excuse a build that is not", () => {
  const library = (scripts, more, files) => ({
    "package.json": manifest({ test: "vitest", ...scripts }, more),
    "vitest.config.js": viteConfig(),
    "src/index.ts": imports("./a"),
    "src/a.ts": MODULE,
    "src/a.test.ts": runs("./a", "./index"),
    ...files,
  });
  test.each([
    [null, {}, {}, {}],
    ["tsc", { build: "tsc" }, {}, { "tsconfig.json": {} }],
    ["Nest", { build: "nest build" }, {}, {}],
    ["unheard-of", { build: "unheard-of" }, {}, {}],
    ["unheard-of", { bundle: "unheard-of" }, {}, {}],
    ["entries of", {}, { main: "dist/index.js" }, {}],
    ["whatever builds", { start: "node dist/index.js" }, {}, {}],
    [
      "Angular",
      { build: "ng build" },
      {},
      { "angular.json": { projects: { a: { options: { browser: "src/index.ts" } } } } },
    ],
  ])("%s %j", (runner, scripts, more, files) => check(library(scripts, more, files), { "src/a.ts": runner }));
});

test("imports are followed into the other packages of a workspace, but not into their built output", () => {
  const inApp = Object.entries(vite({ seed: "tsx seed.ts" })).map(([name, text]) => [`apps/web/${name}`, text]);
  check(
    {
      "package.json": { workspaces: ["{apps,libs}/*"] },
      ...Object.fromEntries(inApp),
      "apps/web/src/own.js": imports("@a/source", "@a/source/parts/db"),
      "apps/web/seed.ts": runs("@a/source/parts/db", "@a/built"),
      "libs/source/package.json": {
        name: "@a/source",
        exports: { ".": "./index.ts", "./parts/*": { import: "./src/*.ts" } },
      },
      "libs/source/index.ts": MODULE,
      "libs/source/src/db.ts": MODULE,
      "libs/built/package.json": manifest({ build: "tsup" }, { name: "@a/built", exports: "./dist/index.js" }),
      "libs/built/tsup.config.js": tsupConfig(),
      "libs/built/src/index.ts": MODULE,
    },
    { "libs/source/index.ts": null, "libs/source/src/db.ts": "tsx", "libs/built/src/index.ts": null },
  );
});

test("in a package in which nothing says how it is run, only configs and the like are held back", () => {
  const files = {
    "package.json": { main: "index.js", scripts: { lint: "eslint .", test: 'echo "no test" && exit 1' } },
    "index.js": runs("./lib/a.js"),
    "lib/a.js": MODULE,
    "eslint.config.js": imports("./lib/rules.js"),
    "lib/rules.js": MODULE,
    "bin/a.js": `#!/usr/bin/env node\n${PROGRAM}`,
    "e2e/a.spec.js": runs("@playwright/test"),
  };
  check(files, {
    "index.js": null,
    "lib/a.js": null,
    "lib/rules.js": "eslint.config.js",
    "bin/a.js": "shebang",
    "e2e/a.spec.js": "Playwright",
  });
  const { root, runners } = open(files);
  expect(runners.isUnexplained(path.join(root, "index.js"))).toBe(true);
});

test.each([
  ["20.20.2", "mocha"],
  ["22.22.3", null],
  ["24.11.0", "mocha"],
  ["26.0.0", null],
])("on Node %s, the ES modules that Mocha requires are held back by %s", (node, runner) => {
  const spy = vi.spyOn(process, "versions", "get").mockReturnValue({ ...process.versions, node });
  onTestFinished(() => spy.mockRestore());
  const files = vite({ test: `NODE_OPTIONS="${REGISTER}" mocha` }, { "test/a.js": runs("../src/shared.js") });
  check(files, { "src/shared.js": runner });
});

test("a tool that is not set up holds back its files until init has run", () => {
  const files = vite({}, { "vite.config.js": "export default {};" });
  expect(
    open(files)
      .of("src/own.js")
      .map(({ runner }) => runner.step),
  ).toEqual(["Run `npx partial-call init`, which sets it up."]);
  expect(open(files, { asAfterInit: true }).of("src/own.js")).toEqual([]);
});

test("`expanded` overrules the answer, for a file and for what is loaded through it", () => {
  const files = {
    "tools/job.js": runs("../src/shared.js", "../lib/a.js"),
    "lib/a.js": MODULE,
    "tools/other.js": PROGRAM,
  };
  check(vite({ x: "odd tools/job.js" }, files, { "partial-call": { expanded: ["tools/job.js"] } }), {
    "tools/job.js": null,
    "lib/a.js": null,
    "src/shared.js": null,
    "tools/other.js": "whatever runs",
  });
});

test("a macro that a runner would not expand is found, with its chain", () => {
  const macro = imports("partial-call/partialCall.macro");
  const { root, runners } = open(
    vite(
      { seed: "tsx seed.ts" },
      {
        "seed.ts": runs("./db"),
        "db.ts": imports("./src/shared"),
        "src/shared.js": macro,
        "src/own.js": macro,
        "src/unused.js": macro,
      },
    ),
  );
  const found = runners.unexpandedMacros().map(({ chain }) => chain.map((file) => path.basename(file)));
  expect(found).toEqual([["seed.ts", "db.ts", "shared.js"]]);
  expect(runners.unexpandedMacros()[0].file).toBe(path.join(root, "src/shared.js"));
});

describe("built output that a command names", () => {
  test("leads back to its source, also beside a preloaded file", () => {
    const files = { "setup.js": PROGRAM, "src/server.ts": runs("./shared.js") };
    const { namesFor } = open(vite({ start: "node -r ./setup.js dist/server.js" }, files));
    expect(namesFor("src/shared.js")).toEqual(['node, in the script "start" of package.json']);
    expect(namesFor("src/own.js")).toEqual([]);
  });

  test("is no script if all of its name is computed", () => {
    const sign =
      'import { execSync } from "node:child_process";\nexecSync(`sign ${process.env.OUT}/${process.env.APP}`);\n';
    check(vite({ pack: "node tools/sign.js" }, { "tools/sign.js": sign }), { "src/own.js": null });
  });
});

test("a helper that only the tests import holds nothing back, although it runs code", () => {
  const files = {
    "src/own.test.js": runs("vitest", "./own.testSupport.js"),
    "src/own.testSupport.js": runs("./own.js"),
  };
  check(vite({ test: "vitest" }, files), { "src/own.js": null });
});
