import { beforeAll, describe, expect, test } from "vitest";
import { BUNDLERS, IMPORT, OBJECT } from "./support/bundlers";
import { expectBuildError, expectNoPackageCode, expectSharedBundle, MISTAKE } from "./support/checks";
import type { Project } from "./support/project";
import { installTools } from "./support/tools";

const REQUIRE = 'const { compact } = require("partial-call/partialCall.macro");';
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
    const line = await project.edit(
      "src/shared.ts",
      "compact([1, settings.port, ...spreadIf(settings.retries === 0, 2, 3)])",
      MISTAKE,
    );
    const { status, log } = await project.run(command, { ENTRY: "src/main.ts" });
    expect(status).toBe(1);
    expectBuildError(log, "shared.ts", line);
  });
});

test("with no plugin, the bundle holds only the stub, which says how to set up", async () => {
  await project.succeed("vite build --config vite.library.js", { ENTRY: "src/main.ts", NO_PLUGIN: "1" });
  const { status, log } = await project.run("node out/vite/main.js");
  expect(status).toBe(1);
  expect(log).toMatch(/Error: partial-call: [^]*partial-call\/vite/);
  const { sources } = JSON.parse(project.read("out/vite/main.js.map"));
  expect(
    sources.filter((file) => file.includes("node_modules") && !file.includes("partial-call/dist/macro/public/")),
  ).toEqual([]);
});

test("the entries fit each tool's types, and load from ESM and CommonJS", async () => {
  project.write("types/configs.cts", project.read("types/configs.mts"));
  await project.succeed(
    "tsc --strict --skipLibCheck --module nodenext --types node types/configs.mts types/configs.cts",
  );
  for (const file of ["types/configs.mjs", "types/configs.cjs"]) {
    expect((await project.succeed(["node", file])).stdout.trim()).toBe(Array(6).fill("object").join());
  }
});
