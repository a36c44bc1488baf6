// What partial-call/jest must do with every Jest. The project holds fixtures/jest.
import { describe, expect, onTestFinished, test } from "vitest";
import { expectBuildError } from "../support/checks";
import type { Environment } from "../support/process";
import type { Project } from "../support/project";
import { changeEngine } from "../support/tools";

const TRANSFORMERS = ["ts-jest", "@swc/jest", "babel-jest"];
const ESM = { ESM: "on", NODE_OPTIONS: "--experimental-vm-modules" };

async function expectToPass(project: Project, tests: number, flags: string, environment: Environment): Promise<void> {
  const { log } = await project.succeed(`jest --runInBand ${flags}`, environment);
  expect(log).toMatch(new RegExp(`Tests: +${tests} passed`));
}

/** Each line on which a statement starts, and whether one ran. */
function coveredLines(project: Project, file: string): Record<number, boolean> {
  const { statementMap, s } = JSON.parse(project.read("coverage/coverage-final.json"))[project.path(file)];
  const lines = {};
  for (const [id, { start }] of Object.entries(statementMap)) lines[start.line] ||= s[id] > 0;
  return lines;
}

/** The three usual transformers, in both of Jest's modes. */
export function testTransformers(project: Project): void {
  function expectCoverageOfTheSource(): void {
    const lines = coveredLines(project, "src/search.ts");
    expect(lines).toMatchObject({ 11: true, 15: true, 19: false });
    // TypeScript and SWC write a statement for each export too.
    expect([10, 11, 14, 15, 18, 19]).toEqual(expect.arrayContaining(Object.keys(lines).map(Number)));
    expect(coveredLines(project, "src/untested.ts")).toMatchObject({ 4: false });
    project.remove("coverage");
  }

  describe.each(TRANSFORMERS)("partial-call/jest before %s", (TRANSFORMER) => {
    test("runs CommonJS, and reports coverage of the source", async () => {
      await expectToPass(project, 4, "--coverage src/ mocks/", { TRANSFORMER });
      expectCoverageOfTheSource();
    });

    test("runs ESM, and reports coverage of the source", async () => {
      await expectToPass(project, 3, "--coverage src/", { TRANSFORMER, ...ESM });
      expectCoverageOfTheSource();
    });
  });
}

/** ts-jest checks the types of ESM only when Jest compiles it asynchronously, which Jest 30.5 does not. */
export function testJest(project: Project, { checksEsm = false } = {}): void {
  testTransformers(project);

  test.each(TRANSFORMERS)('partial-call/jest runs before %s with the output "assign"', (TRANSFORMER) =>
    expectToPass(project, 4, "src/ mocks/", { TRANSFORMER, OUTPUT: "assign" }),
  );

  describe("withPartialCall around a transformer of the project's own, which gives no source map", () => {
    const run = (flags: string): Promise<void> =>
      expectToPass(project, 1, `--config own/jest.config.js ${flags}`.trim(), {});

    test("finds it from <rootDir>, and reports coverage of the source", async () => {
      await run("--coverage");
      expect(coveredLines(project, "own/c#/keys.js")).toEqual({ 2: true, 3: true, 5: true, 6: false });
    });

    test("takes nothing from the cache that another engine wrote", async () => {
      await run("");
      changeEngine(project);
      expect((await project.run("jest --config own/jest.config.js")).log).toContain('"other"');
    });
  });

  test("partial-call/jest runs before ts-jest with isolatedModules", () =>
    expectToPass(project, 4, "src/ mocks/", { TRANSFORMER: "ts-jest, isolated" }));

  test.each([["CommonJS", {}], ...(checksEsm ? [["ESM", ESM]] : [])])(
    "in %s, a type error and a misused macro are reported at their places",
    async (_, mode) => {
      const { status, log } = await project.run("jest --runInBand mistakes/", { TRANSFORMER: "ts-jest", ...mode });
      expect(status).toBe(1);
      expect(log.match(/\S+ - error TS\d+/g)).toEqual(["mistakes/types.jest.ts:3:71 - error TS2322"]);
      expect(log).toContain("const options = compact({");
      expectBuildError(log, "misuse.jest.ts", 4);
    },
  );

  test("Jest writes an inline snapshot behind a macro on the same line", async () => {
    const source = (snapshot: string): string =>
      `import { compact } from "partial-call/partialCall.macro";\n` +
      `test("it", () => { const keys = Object.keys(compact({ ...{ a: 1 }, b: process.env.B })); expect(keys.length).toMatchInlineSnapshot(${snapshot}); });\n`;
    onTestFinished(() => project.remove("snapshots"));
    project.write("snapshots/inline.jest.ts", source(""));
    await project.succeed("jest --ci=false snapshots/", { TRANSFORMER: "@swc/jest" });
    expect(project.read("snapshots/inline.jest.ts")).toBe(source("`1`"));
  });

  describe.each(["partial-call/babel", "macros"])("babel-jest with %s", (ENTRY) => {
    test.each(["spread", "assign"])("takes a macro in a factory of jest.mock, with the output %s", (OUTPUT) =>
      expectToPass(project, 1, "mocks/", { ENTRY, OUTPUT }),
    );
  });
}
