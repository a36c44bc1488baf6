// Files that were compiled before the bundler saw them, and bring a source map.
import { transformSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { IMPORT, printedBy, type Bundler } from "../bundlers";
import type { Project } from "../project";

/** Compiling drops the interface, so the stack trace is taken on another line than 8. */
const FIRST_SOURCE = `${IMPORT}\ninterface Gone {\n  a: 1;\n  b: 2;\n}\nexport default compact({\n  ...Math.missing,\n  trace: new Error().stack,\n});\n`;

/** Where each file's map is. That of `earlier` is given by a plugin or loader, and that of `sections` is an index map. */
const NAMES = ["inline", "linked", "earlier", "sections"];

export function testMaps(project: Project, { command, bundle, isRollupLike, takesHashInPath = true }: Bundler): void {
  beforeAll(() => {
    for (const name of NAMES) {
      const { code, map } = transformSync(FIRST_SOURCE, {
        loader: "ts",
        sourcefile: `../first/${name}.ts`,
        sourcemap: name === "inline" ? "inline" : true,
      });
      project.writeAll("src", {
        [`first/${name}.ts`]: FIRST_SOURCE,
        [`maps/${name}.js`]: name === "inline" ? code : `${code}//# sourceMappingURL=${name}.js.map\n`,
      });
      const index = `{ "version": 3, "sections": [{ "offset": { "line": 0, "column": 0 }, "map": ${map} }] }`;
      if (map) project.write(`src/maps/${name}.js.map`, name === "sections" ? index : map);
    }
    const imports = NAMES.map((name) => `import ${name} from "./${name}.js";\n`).join("");
    project.write("src/maps/main.js", `${imports}console.log(JSON.stringify([${NAMES}]));`);
  });

  const mapOfBundle = (): { sources: string[]; sourcesContent?: string[] } => JSON.parse(project.read(`${bundle}.map`));

  test.each(isRollupLike ? ["", "inline"] : [""])(
    "leads a stack trace to the first source (the bundle's map: %j)",
    async (MAP) => {
      const results = await printedBy(project, command, bundle, { ENTRY: "src/maps/main.js", MAP });
      expect(results.map(({ trace }) => /\w+\/\w+\.[jt]s:\d+/.exec(trace)[0])).toEqual(
        NAMES.map((file) => `first/${file}.ts:8`),
      );
      if (!MAP) expect(mapOfBundle().sourcesContent).toContain(FIRST_SOURCE);
    },
  );

  test("publishes no source text when it is told not to", async () => {
    await project.succeed(command, { ENTRY: "src/maps/main.js", NO_SOURCES: "on" });
    const { sources, sourcesContent = [] } = mapOfBundle();
    expect(sources).toContainEqual(expect.stringContaining("first/linked.ts"));
    expect(sourcesContent.filter(Boolean)).toEqual([]);
  });

  test("builds with no source map", async () => {
    const results = await printedBy(project, command, bundle, { ENTRY: "src/maps/main.js", MAP: "off" });
    expect(results.map(Object.keys)).toEqual(NAMES.map(() => ["trace"]));
    expect(project.read(bundle)).not.toContain("sourceMappingURL");
  });

  test.runIf(takesHashInPath)("names a file in the folder c# in full", async () => {
    project.writeAll("src/hash", {
      "c#/first.ts": FIRST_SOURCE,
      "main.js": 'export { default } from "./c#/first.ts";',
    });
    await project.succeed(command, { ENTRY: "src/hash/main.js" });
    expect(mapOfBundle().sources.map(decodeURIComponent)).toContainEqual(
      expect.stringMatching(/src\/hash\/c\0?#\/first\.ts$/),
    );
  });
}
