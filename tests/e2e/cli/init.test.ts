// `partial-call init`, then the real tool. One install serves all: the fixture is an app, and the other projects are
// made in its folder `apps`, where they find its node_modules.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { launchOptions } from "../support/browser";
import { fixture, HAS_NODE_24, Project } from "../support/project";

const MACRO = 'import { absent } from "partial-call/partialCall.macro";';
const KEYS = "Object.keys({ a: globalThis.missing ?? absent, b: 1 }).join()";
const PRINT = `${MACRO}\nconsole.log("keys=" + ${KEYS});`;
const TEST = `${MACRO}\ntest("keys", () => { expect(${KEYS}).toBe("b"); });`;

const app = new Project("init");
const environment = {
  PATH: [app.path("node_modules/.bin"), app.path("node_modules/@oven/bun-linux-x64/bin"), process.env.PATH].join(
    path.delimiter,
  ),
  XDG_CONFIG_HOME: app.path("apps/settings"),
};

beforeAll(async () => {
  app.copy(fixture("init")).write(".gitignore", "node_modules\ndist\napps\ntest-results\n");
  await app.succeed("git init");
  await app.succeed("git add .");
  await app.succeed("git -c user.name=Test -c user.email=test@example.com commit -m Start");
  await app.install();
});

/** Runs `init` in a project that no repository tracks, and sees `--check` turn from red to green. */
async function init(project: Project): Promise<void> {
  expect(await project.run("partial-call init --check", environment)).toMatchObject({ status: 1 });
  await project.succeed("partial-call init --yes --force", environment);
  await project.succeed("partial-call init --check", environment);
}

test("an app with Vite, Vitest, tsup and Playwright is converted with no edit by hand, and back", async () => {
  await app.succeed("partial-call init --yes");
  await app.succeed("partial-call convert");
  expect(app.read("src/query.ts")).toContain("page: options.page ?? absent,\n    sort: options.sort || absent,");

  await app.succeed("tsc");
  await app.succeed("vitest run");
  await app.succeed("tsup");
  app.write("dist/use.js", 'import { toQuery } from "./library/query.js"; console.log(toQuery("a", { page: null }));');
  expect((await app.succeed("node dist/use.js")).stdout).toBe("{ q: 'a' }\n");
  await app.succeed("vite build");
  const { url } = await app.serve("vite preview --host 127.0.0.1 --port $PORT");
  const { log } = await app.succeed("playwright test", {
    APP_URL: url,
    LAUNCH_OPTIONS: JSON.stringify(launchOptions()),
  });
  expect(log).toContain("1 passed");

  await app.succeed("partial-call eject --force");
  await app.succeed("partial-call init --undo --yes");
  await app.succeed("vitest run");
  // The install changed package.json and its lockfile, and `eject` need not write a spread as it was.
  const { stdout } = await app.succeed("git status --porcelain -- . :!src/query.ts :!package-lock.json");
  expect(stdout).toBe(" M package.json\n");
  expect(JSON.parse(app.read("package.json"))).not.toHaveProperty("partial-call");
  expect(app.read("src/query.ts")).not.toContain("partial-call");
});

describe("a new project", () => {
  async function create(name: string, command: string): Promise<Project> {
    fs.mkdirSync(app.path("apps"), { recursive: true });
    await new Project("init/apps").succeed(command.replace("$NAME", name), environment);
    const project = new Project(`init/apps/${name}`);
    await init(project);
    return project;
  }

  test.each(["react-ts", "vanilla-ts"])("from create-vite's %s builds", async (template) => {
    const project = await create(template, `create-vite $NAME --template ${template} --no-interactive`);
    project.write("src/keys.ts", PRINT.replace("globalThis.missing", "import.meta.env.MISSING"));
    // With --build, tsc also checks the config.
    await project.succeed("tsc --build", environment);
    await project.succeed("vite build --ssr src/keys.ts", environment);
    expect((await project.succeed("node dist/keys.js")).stdout).toBe("keys=b\n");
  });

  test("from create-vite lints with oxlint", async () => {
    const project = await create("linted", "create-vite $NAME --template react --no-interactive");
    project.write("src/mistake.js", `${MACRO}\nexport const value = absent;`);
    expect((await project.run("oxlint --no-ignore src/mistake.js", environment)).log).toContain(
      "absent is out of place",
    );
  });

  test("from create-next-app builds", async () => {
    const options = "--ts --app --empty --eslint --no-tailwind --skip-install --disable-git --yes";
    const project = await create("next", `create-next-app $NAME ${options}`);
    expect(project.read("eslint.config.mjs")).toContain(
      "  partialCall.configs.recommended,\n  partialCall.configs.bugs,\n]);",
    );
    const keys = KEYS.replace("globalThis.missing", "process.env.MISSING");
    project.write("app/page.tsx", `${MACRO}\nexport default function Page() { return <p>{"keys=" + ${keys}}</p>; }`);
    await project.succeed("next build", environment);
    expect(project.read(".next/server/app/index.html")).toContain("<p>keys=b</p>");
  });
});

describe("a config of our own making", () => {
  const BUNDLE = 'input: "main.js", output: { file: "out/main.js" }';
  const WEBPACK = 'mode: "none", entry: "./main.js", output: { path: `${__dirname}/out`, filename: "main.js" }';
  const NODE = "node out/main.js";
  const scripts = (test: string) => JSON.stringify({ scripts: { test } });

  // Each has its files, and the commands to run. The last one prints the keys, or passes a test of them.
  const PROJECTS: Record<string, [Record<string, string>, ...string[]]> = {
    Rollup: [{ "rollup.config.mjs": `export default ["es"].map(() => ({ ${BUNDLE} }));` }, "rollup -c", NODE],
    Rolldown: [{ "rolldown.config.mjs": `export default { ${BUNDLE}, plugins: undefined };` }, "rolldown -c", NODE],
    tsdown: [{ "package.json": scripts("tsdown") }, "tsdown main.js -d out", "node out/main.mjs"],
    webpack: [{ "webpack.config.js": `module.exports = () => ({ ${WEBPACK} });` }, "webpack", NODE],
    "webpack with options that hold plugins": [
      {
        "webpack.config.js": `module.exports = (options) => ({ ...options, ${WEBPACK} });`,
        "main.js": `${PRINT}\nGIVEN;`,
        "build.js": `const webpack = require("webpack");
webpack(require("./webpack.config.js")({ plugins: [new webpack.DefinePlugin({ GIVEN: "1" })] }), () => {});`,
      },
      "node build.js",
      NODE,
    ],
    Rspack: [
      { "base.js": `exports.base = { ${WEBPACK} };`, "rspack.config.js": 'module.exports = require("./base").base;' },
      "rspack build",
      NODE,
    ],
    "Vitest with projects": [
      {
        "package.json": '{ "workspaces": ["packages/*"] }',
        "vitest.config.mjs":
          'export default { test: { projects: ["packages/*", { test: { include: ["a.test.js"] } }] } };',
        "a.test.js": `import { expect, test } from "vitest";\n${TEST}`,
        "packages/b/package.json": "{}",
        "packages/b/b.test.js": `import { expect, test } from "vitest";\n${TEST}`,
      },
      "vitest run",
    ],
    "Jest with the preset of ts-jest": [
      { "package.json": '{ "jest": { "preset": "ts-jest" } }', "a.test.ts": `// @ts-nocheck\n${TEST}` },
      "jest",
    ],
    "Jest with a transform that ts-jest writes": [
      {
        "jest.config.js": 'module.exports = { ...require("ts-jest").createDefaultPreset() };',
        "a.test.ts": `// @ts-nocheck\n${TEST}`,
      },
      "jest",
    ],
    "Jest with no config": [
      {
        "package.json": scripts("jest"),
        "a.test.js": TEST.replace(MACRO, 'const { absent } = require("partial-call/partialCall.macro");'),
      },
      "jest",
    ],
    Babel: [
      {
        ".babelrc": "{ comments: false }",
        "run.js": 'eval(require("@babel/core").transformFileSync("main.js").code);',
      },
      "node run.js",
    ],
    ...(process.platform === "linux" && process.arch === "x64"
      ? {
          "bun run": [{ "package.json": scripts("bun main.js") }, "bun main.js"],
          "bun with an HTML route": [
            {
              "package.json": scripts("bun server.js"),
              "index.html": '<script type="module" src="./main.js"></script>',
              "server.js": `import page from "./index.html";
const server = Bun.serve({ hostname: "127.0.0.1", port: 0, development: false, routes: { "/": page } });
const get = async (path) => (await fetch(new URL(path, server.url))).text();
(0, eval)(await get(/src="([^"]+)"/.exec(await get("/"))[1]));
await server.stop(true);`,
            },
            "bun server.js",
          ],
          "bun test": [{ "bunfig.toml": "[test]\ncoverage = false\n", "a.test.js": TEST }, "bun test"],
        }
      : {}),
  };

  test.each(Object.entries(PROJECTS))("%s expands a macro", async (title, [files, ...commands]) => {
    const project = new Project(`init/apps/${title.replaceAll(" ", "-")}`);
    project.writeAll(".", { "package.json": "{}", "main.js": PRINT, ...files });
    await init(project);
    let log = "";
    for (const command of commands) ({ log } = await project.succeed(command, environment));
    expect(log).toMatch(/^keys=b$|\b[12] pass/m);
  });

  test("oxlint runs the rules in a folder whose config only extends the root's", async () => {
    const project = new Project("init/apps/oxlint");
    const heir = '{ "extends": ["../.oxlintrc.json"] }';
    project.writeAll(".", {
      "package.json": "{}",
      ".oxlintrc.json": "{}",
      "server/.oxlintrc.json": heir,
      "server/main.js": `${MACRO}\nexport const value = absent;`,
    });
    await init(project);
    expect(project.read("server/.oxlintrc.json")).toBe(heir);
    expect((await project.run("oxlint --no-ignore server/main.js", environment)).log).toContain(
      "absent is out of place",
    );
  });

  test("ESLint runs the rules", async () => {
    const project = new Project("init/apps/eslint");
    project.writeAll(".", {
      "package.json": "{}",
      "eslint.config.js":
        'const { defineConfig } = require("eslint/config");\nmodule.exports = defineConfig({ rules: {} });',
      "main.js": `${MACRO}\nexport const value = absent;`,
    });
    await init(project);
    expect((await project.run("eslint main.js", environment)).log).toContain("absent is out of place");
  });
});

describe.runIf(HAS_NODE_24)("a framework", () => {
  async function withConfig(name: string, file: string, config: string): Promise<Project> {
    const project = new Project(`init-${name}`).copy(fixture(name));
    project.write(file, config);
    await project.install();
    await project.succeed("partial-call init --yes --force");
    await project.succeed(`${name} build`);
    return project;
  }

  test("Astro expands a macro", async () => {
    const config = 'import mdx from "@astrojs/mdx";\nexport default { integrations: [mdx()] };';
    const project = await withConfig("astro", "astro.config.js", config);
    expect(project.read("dist/index.html")).toMatch(/id="frontmatter"[^>]*>size</);
  });

  test("Nuxt expands one in a page and on the server", async () => {
    const project = await withConfig(
      "nuxt",
      "nuxt.config.ts",
      "export default defineNuxtConfig({ telemetry: false });",
    );
    const { url } = await project.serve("env HOST=127.0.0.1 PORT=$PORT node .output/server/index.mjs");
    expect(await (await fetch(`${url}/api/echo?page=2`)).json()).toEqual(["page", "util"]);
    expect(await (await fetch(url)).text()).toContain(">q,util<");
  });
});
