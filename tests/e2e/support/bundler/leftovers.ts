// No build passes with an import of the macro still in it.
import { afterAll, beforeAll, expect, test } from "vitest";
import { failureOf, IMPORT, MACRO, NO_PLUGIN, OBJECT, printedBy, type Bundler } from "../bundlers";
import type { Project } from "../project";

const MODULE = `${IMPORT}\nexport default ${OBJECT};`;

export function testLeftovers(project: Project, { command, bundle }: Bundler): void {
  beforeAll(() => {
    project.writeAll("node_modules", {
      "unexpanded/package.json": '{ "name": "unexpanded", "type": "module" }',
      "unexpanded/index.js": MODULE,
      "unexpanded/other.unheard": MODULE,
    });
    project.writeAll("src/leftovers", {
      "static.unheard": MODULE,
      "dynamic.unheard": `export default import("${MACRO}");`,
      "required.unheard": `module.exports = require("${MACRO}");`,
      "later.js": MODULE.replace(MACRO, "LATER"),
      "main.js": [
        "./static.unheard",
        "./dynamic.unheard",
        "./required.unheard",
        "./later.js",
        "unexpanded/other.unheard",
      ]
        .map((id, index) => `export { default as m${index} } from "${id}";`)
        .join("\n"),
      "types.ts": `import type { compact } from "${MACRO}";\nimport { type when } from "${MACRO}";\nexport const macros: (typeof compact | typeof when | typeof import("${MACRO}"))[] = [];`,
      "mention.unheard": `// ${IMPORT}\nexport default ${JSON.stringify(IMPORT)};`,
      "innocent.js": `import { macros } from "./types.ts";\nimport text from "./mention.unheard";\nimport value from "unexpanded/index.js";\nconsole.log(JSON.stringify([macros, text, Object.keys(value)]));`,
    });
  });

  // A failed build may still write its output, and other tests look for the macro's name there.
  afterAll(() => project.remove("out"));

  test.each(["", "on"])("names each importer, with its cure (external: %j)", async (EXTERNAL) => {
    const log = failureOf(await project.run(command, { ENTRY: "src/leftovers/main.js", FIRST: "on", EXTERNAL }));
    for (const file of ["static.unheard", "dynamic.unheard", "required.unheard", "later.js"]) {
      expect(log).toMatch(
        new RegExp(
          `partial-call: \\S*leftovers.${file} imports partialCall.macro but was not expanded.* into a .js or .ts file`,
        ),
      );
    }
    expect(log).toMatch(/partial-call: \S*other.unheard imports .* The package unexpanded must be expanded/);
    expect(log).not.toContain(NO_PLUGIN);
  });

  test("takes types, strings and comments, and expands a dependency", async () => {
    expect(await printedBy(project, command, bundle, { ENTRY: "src/leftovers/innocent.js" })).toEqual([
      [],
      IMPORT,
      ["kept"],
    ]);
  });
}

export function testNoPlugin(project: Project, { command }: Bundler): void {
  test.each([
    ["imported.js", `${IMPORT}\nconsole.log(${OBJECT});`],
    ["required.cjs", `const { compact } = require("${MACRO}");\nconsole.log(${OBJECT});`],
  ])("with no plugin, fails on %s and says what to do", async (file, source) => {
    project.write(`src/leftovers/${file}`, source);
    expect(failureOf(await project.run(command, { ENTRY: `src/leftovers/${file}`, NO_PLUGIN: "on" }))).toContain(
      NO_PLUGIN,
    );
  });
}
