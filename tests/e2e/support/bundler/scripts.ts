// Plain scripts, in each syntax.
import { beforeAll, expect, test } from "vitest";
import { IMPORT, OBJECT, type Bundler } from "../bundlers";
import { expectBuildError, expectNoPackageCode, expectSharedBundle, MISTAKE } from "../checks";
import type { Project } from "../project";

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

export function testScripts(project: Project, { command, bundle }: Bundler): void {
  beforeAll(() => {
    const ids = Object.keys(SYNTAX);
    for (const id of ids) project.write(`src/syntax/${id.replace("?query", "")}`, SYNTAX[id]);
    project.write("data.json", '{ "kept": 1, "dropped": null }');
    const imports = ids.map((id, index) => `import m${index} from "./${id}";`);
    const entries = ids.map((id, index) => `"${id}": Object.keys(m${index})`);
    project.write(
      "src/syntax/main.js",
      `${imports.join("\n")}\nconsole.log(JSON.stringify({ ${entries.join(", ")} }));`,
    );
  });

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
}
