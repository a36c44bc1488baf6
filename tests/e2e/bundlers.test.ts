import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { expectBuildError, expectNoPackageCode, expectSharedBundle, MISTAKE } from "./support/checks";
import type { Project } from "./support/project";
import { installTools } from "./support/tools";

const BUNDLERS = [
  ["Vite", "vite build --config vite.library.js", "out/vite/main.js"],
  ["Rollup", "rollup --config", "out/rollup/main.js"],
  ["Rolldown", "rolldown --config", "out/rolldown/main.js"],
  ["esbuild", "node esbuild.js", "out/esbuild/main.js"],
  ["webpack", "node webpack.cjs webpack plugin", "out/webpack/main.cjs"],
  ["Rspack", "node webpack.cjs rspack plugin", "out/rspack/main.cjs"],
  ["the loader in webpack", "node webpack.cjs webpack loader", "out/webpack/main.cjs"],
  ["the loader in Rspack", "node webpack.cjs rspack loader", "out/rspack/main.cjs"],
];

const IMPORT = 'import partialCall, { compact } from "partial-call/partialCall.macro";';
const REQUIRE = 'const { compact } = require("partial-call/partialCall.macro");';
const OBJECT = "compact({ kept: 1, dropped: Math.missing })";
const JSX = `/** @jsxRuntime classic */\n/** @jsx h */\n${IMPORT}\nconst h = (_tag, props) => props;\nexport default partialCall(<a kept={1} dropped={Math.missing} />);`;

/** Each module's default export is `{ kept: 1 }`. */
const SYNTAX = {
  "plain.js": `${IMPORT}\nexport default ${OBJECT};`,
  "module.mjs": `${IMPORT}\nexport default ${OBJECT};`,
  "common.cjs": `${REQUIRE}\nmodule.exports = ${OBJECT};`,
  "cast.ts": `${IMPORT}\nexport default <object>${OBJECT};`,
  "module.mts": `${IMPORT}\nexport default ${OBJECT} satisfies object;`,
  "common.cts": `${REQUIRE}\nconst value: object = ${OBJECT};\nmodule.exports = value;`,
  "element.jsx": JSX,
  "element.tsx": JSX.replace("props)", "props: object)"),
  "element.js": JSX,
  "asked.js?query": `${IMPORT}\nexport default ${OBJECT};`,
  "decorated.ts": `${IMPORT}\nlet seen: object;\nconst see = (value: object) => (_: unknown) => void (seen = value);\n@see(${OBJECT})\nexport class Decorated {}\nexport default seen;`,
  "attributes.js": `${IMPORT}\nimport data from "../../data.json" with { type: "json" };\nexport default compact({ ...data });`,
};

let project: Project;

beforeAll(async () => {
  project = await installTools();
  const ids = Object.keys(SYNTAX);
  for (const id of ids) project.write(`src/syntax/${id.replace("?query", "")}`, SYNTAX[id]);
  project.write("data.json", '{ "kept": 1, "dropped": null }');
  const imports = ids.map((id, index) => `import m${index} from "./${id}";`);
  const entries = ids.map((id, index) => `"${id}": Object.keys(m${index})`);
  project.write("src/syntax/main.js", `${imports.join("\n")}\nconsole.log(JSON.stringify({ ${entries.join(", ")} }));`);
});

describe.each(BUNDLERS)("%s", (_name, command, bundle) => {
  test("builds the shared source, with a source map", async () => {
    await project.succeed(command, { ENTRY: "src/main.ts" });
    await expectSharedBundle(project, bundle);
  });

  test("takes every extension, a query, JSX in .js, decorators and import attributes", async () => {
    await project.succeed(command, { ENTRY: "src/syntax/main.js" });
    const { stdout } = await project.succeed(["node", bundle]);
    expect(JSON.parse(stdout)).toEqual(Object.fromEntries(Object.keys(SYNTAX).map((id) => [id, ["kept"]])));
    expectNoPackageCode(project, bundle.replace(/\/main.*/, ""));
  });

  test("fails on a mistake, with its file, line and frame", async () => {
    const line = await project.edit("src/shared.ts", "compact([1, settings.port, ...spreadIf(settings.retries === 0, 2, 3)])", MISTAKE);
    const { status, log } = await project.run(command, { ENTRY: "src/main.ts" });
    expect(status).toBe(1);
    expectBuildError(log, "shared.ts", line);
  });
});

test("the cache is under node_modules/.cache, and a build works where it cannot be written", async () => {
  const build = () => project.succeed("node esbuild.js", { ENTRY: "src/main.ts" });
  await build();
  const { stdout } = await project.succeed("find . -name .swc -o -path ./node_modules/.cache/partial-call");
  expect(stdout.trim()).toBe("./node_modules/.cache/partial-call");

  // A file in the folder's place stops root too, which permissions do not.
  project.remove("node_modules/.cache");
  project.write("node_modules/.cache", "");
  onTestFinished(() => project.remove("node_modules/.cache"));
  project.remove("out/esbuild");
  await build();
  await expectSharedBundle(project, "out/esbuild/main.js");
});

test("with no plugin, the bundle holds only the stub, which says how to set up", async () => {
  await project.succeed("vite build --config vite.library.js", { ENTRY: "src/main.ts", NO_PLUGIN: "1" });
  const { status, log } = await project.run("node out/vite/main.js");
  expect(status).toBe(1);
  expect(log).toMatch(/Error: partial-call: [^]*partial-call\/vite/);
  const { sources } = JSON.parse(project.read("out/vite/main.js.map"));
  expect(sources.filter((file) => file.includes("node_modules") && !file.includes("partial-call/dist/macro/public/"))).toEqual([]);
});

test("the entries fit each tool's types, and load from ESM and CommonJS", async () => {
  project.write("types/configs.cts", project.read("types/configs.mts"));
  await project.succeed("tsc --strict --skipLibCheck --module nodenext --types node types/configs.mts types/configs.cts");
  for (const file of ["types/configs.mjs", "types/configs.cjs"]) {
    expect((await project.succeed(["node", file])).stdout.trim()).toBe(Array(6).fill("object").join());
  }
});
