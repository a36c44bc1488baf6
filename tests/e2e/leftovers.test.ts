// No build passes with an import of the macro still in it.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { failureOf, IMPORT, MACRO, OBJECT, PLUGINS, printedBy } from "./support/bundlers";
import type { Project } from "./support/project";
import { installTools } from "./support/tools";

const MODULE = `${IMPORT}\nexport default ${OBJECT};`;

let project: Project;

beforeAll(async () => {
  project = await installTools();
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
    "main.js": ["./static.unheard", "./dynamic.unheard", "./required.unheard", "./later.js", "unexpanded/other.unheard"]
      .map((id, index) => `export { default as m${index} } from "${id}";`)
      .join("\n"),
    "types.ts": `import type { compact } from "${MACRO}";\nimport { type when } from "${MACRO}";\nexport const macros: (typeof compact | typeof when | typeof import("${MACRO}"))[] = [];`,
    "mention.unheard": `// ${IMPORT}\nexport default ${JSON.stringify(IMPORT)};`,
    "innocent.js": `import { macros } from "./types.ts";\nimport text from "./mention.unheard";\nimport value from "unexpanded/index.js";\nconsole.log(JSON.stringify([macros, text, Object.keys(value)]));`,
  });
});

// A failed build may still write its output, and other tests look for the macro's name there.
afterAll(() => project.remove("out"));

describe.each(PLUGINS)("%s", (_name, command, bundle) => {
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
  });

  test("takes types, strings and comments, and expands a dependency", async () => {
    expect(await printedBy(project, command, bundle, { ENTRY: "src/leftovers/innocent.js" })).toEqual([
      [],
      IMPORT,
      ["kept"],
    ]);
  });
});

test("esbuild fails without `bundle` too", async () => {
  const log = failureOf(
    await project.run("node esbuild.js", { ENTRY: "src/leftovers/static.unheard", UNBUNDLED: "on" }),
  );
  expect(log).toContain("partial-call: src/leftovers/static.unheard imports partialCall.macro");
});
