// ts-loader with its type check on. It reports what `tsc` would report of the source, and nothing else.
import { expect, test } from "vitest";
import { failureOf, IMPORT, printedBy } from "../support/bundlers";
import type { Project } from "../support/project";

const FILES = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      target: "es2022",
      module: "preserve",
      strict: true,
      noEmitOnError: true,
      sourceMap: true,
      skipLibCheck: true,
      types: [],
    },
  }),
  "options.ts": `${IMPORT}
const defaults: { sizes: number[]; colour?: string | undefined } = { sizes: [8], colour: undefined };
const count = (...values: unknown[]): number => values.length;
export const options = compact({ ...defaults });
export const passed = (): number => partialCall(count(defaults.sizes, defaults.colour));
export const { trace } = compact({ colour: defaults.colour, trace: new Error().stack ?? "" });
`,
  // `size` has a type only if `options` keeps its own.
  "main.ts":
    'import { options, passed, trace } from "./options";\nconsole.log(JSON.stringify([Object.keys(options), options.sizes.map((size) => size + 1), passed(), trace]));',
};
const ENVIRONMENT = { ENTRY: "typed/main.ts", TS_LOADER: "on" };

export function testTsLoader(project: Project, command: string, bundle: string): void {
  test("finds no error in an expansion, or in a file that imports one", async () => {
    project.writeAll("typed", FILES);
    expect(await printedBy(project, command, bundle, ENVIRONMENT)).toEqual([
      ["sizes"],
      [9],
      1,
      expect.stringContaining("options.ts:6:"),
    ]);
  });

  test("reports a real error inside a macro, at its place", async () => {
    project.writeAll("typed", FILES);
    const line = await project.edit("typed/options.ts", "count(defaults.sizes", "count(defaults.sises");
    const log = failureOf(await project.run(command, ENVIRONMENT));
    expect(log).toContain(`options.ts(${line},64)`);
    expect(new Set(log.match(/TS\d+/g))).toEqual(new Set(["TS2551"]));
  });

  test("does the same while it watches", async () => {
    project.writeAll("typed", FILES);
    const log = project.watch(command, { ...ENVIRONMENT, WATCH: "on" });
    const lastBuild = (): string =>
      log()
        .match(/[^]*?webpack compiled.*/g)
        ?.at(-1) ?? "";
    const printed = async () => (await project.run(["node", bundle])).stdout;
    await expect.poll(lastBuild).toContain("compiled successfully");

    await project.edit("typed/main.ts", "size + 1", "size + 2");
    await expect.poll(printed).toContain("[10]");
    await project.edit("typed/options.ts", "count(defaults.sizes", "count(defaults.sises");
    await expect.poll(lastBuild).toContain("TS2551");
    await project.edit("typed/options.ts", "count(defaults.sises", "count(1, defaults.sizes");
    await expect.poll(printed).toContain("[10],2,");
    expect(new Set(log().match(/TS\d+/g))).toEqual(new Set(["TS2551"]));
  });
}
