// What partial-call/register must do on every Node. The project has tsx installed.
import { describe, expect, test } from "vitest";
import { expectBuildError, MISTAKE } from "../support/checks";
import type { Project } from "../support/project";

const OURS = "--import partial-call/register";
const IMPORT = 'import { compact } from "partial-call/partialCall.macro";';
const REQUIRE = 'const { compact } = require("partial-call/partialCall.macro");';

/** The site needs a helper, and the stack trace is taken behind it on the same line. */
const REPORT =
  'const report = { keys: Object.keys(compact({ ...options, a: options.a })), place: new Error().stack!.split("\\n")[1] };';

export function testRegister(project: Project, version: string): void {
  const reaches = (other: string): boolean => version.localeCompare(other, "en", { numeric: true }) >= 0;
  const [stripsTypes, hasRegisterHooks] = [reaches("22.18"), reaches("22.22.3")];

  /** Writes a file that prints a line, after those of the files that it loads. It gives what each line must be. */
  function write(file: string, syntax: "import" | "require", loads: string[] = []): object {
    const typed = /\.[cm]?tsx?$/.test(file);
    const report = typed ? REPORT : REPORT.replace("!", "");
    const load = (other: string, index: number): string =>
      syntax === "import"
        ? `import { name as name${index} } from "./${other}"; name${index}.length;`
        : `require("./${other}").name.length;`;
    const lines = [
      [syntax === "import" ? IMPORT : REQUIRE, ...loads.map(load)].join(" "),
      `const options${typed ? ": { a?: number; b: number; c: null }" : ""} = { b: 1, c: null };`,
      report,
      "console.log(JSON.stringify(report));",
      syntax === "import" ? 'export const name = "name";' : 'exports.name = "name";',
    ];
    project.write(`node/${file}`, lines.join("\n"));
    return {
      keys: ["b"],
      place: expect.stringContaining(`${project.path(`node/${file}`)}:3:${report.indexOf("new Error") + 1}`),
    };
  }

  async function expectReports(command: string, reports: object[]): Promise<void> {
    const { stdout } = await project.succeed(command);
    expect(
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual(reports);
  }

  const node = (rest: string): string => `node --enable-source-maps ${OURS} ${rest}`;

  describe("partial-call/register", () => {
    test("expands ESM, and the CommonJS that it imports", () => {
      const reports = [
        write("b.mjs", "import"),
        write("d.cjs", "require"),
        write("c.cjs", "require", ["d.cjs"]),
        write("a.mjs", "import", ["b.mjs", "c.cjs"]),
      ];
      return expectReports(node("node/a.mjs"), reports);
    });

    test.each([OURS, "--require partial-call/register"])(
      "expands CommonJS, and the ESM that it requires, with %s",
      (flag) => {
        const reports = [
          write("b.js", "require"),
          write("c.mjs", "import"),
          write("a.js", "require", ["b.js", "c.mjs"]),
        ];
        return expectReports(`node --enable-source-maps ${flag} node/a.js`, reports);
      },
    );

    test.runIf(hasRegisterHooks)("expands what required ESM imports", () => {
      const reports = [
        write("c.mjs", "import"),
        write("b.mjs", "import", ["c.mjs"]),
        write("a.cjs", "require", ["b.mjs"]),
      ];
      return expectReports(node("node/a.cjs"), reports);
    });

    test("expands a file whose syntax alone says that it is ESM", () =>
      expectReports(node("node/typeless.js"), [write("typeless.js", "import")]));

    test.each([
      ["bin", "require"],
      ["esm/bin", "import"],
      ["seed.script", "require"],
    ] as const)("expands %s, which has no extension of a script", (file, syntax) => {
      project.write("node/esm/package.json", '{ "type": "module" }');
      const flag = file.includes(".") ? "--require partial-call/register" : OURS;
      return expectReports(`node --enable-source-maps ${flag} node/${file}`, [write(file, syntax)]);
    });

    test("names a file in the folder c# in full", async () => {
      write("c#/a.cjs", "require");
      expect(decodeURIComponent((await project.succeed(node("node/c#/a.cjs"))).stdout)).toContain("node/c#/a.cjs:3:");
    });

    test("leaves a CommonJS entry the real require", async () => {
      project.write("node/real.cjs", `${REQUIRE} console.log(compact([null, typeof require.cache]).join());`);
      expect((await project.succeed(node("node/real.cjs"))).stdout).toBe("object\n");
    });

    test.each([
      ["mjs", "", IMPORT, "export { used, unused };"],
      ["cjs", "", REQUIRE, "module.exports = { used, unused };"],
      ["mjs", "--enable-source-maps ", IMPORT, "export { used, unused };"],
    ])(
      "gives node --test the coverage of a .%s file as it is written, with %j",
      async (extension, flag, header, footer) => {
        const used = "function used(o) {\n  return compact({ ...o, a: o.a, b: o.b, c: o.c });\n}";
        project.writeAll("node/covered", {
          [`library.${extension}`]: `${header}\n${used}\n\nfunction unused(o) {\n  return o.x;\n}\n${footer}\n`,
          "a.test.mjs": `import { used } from "./library.${extension}"; import test from "node:test"; test("it", () => void used({}));`,
        });
        const { stdout } = await project.succeed(
          `node ${flag}${OURS} --test --experimental-test-coverage node/covered/a.test.mjs`,
        );
        // The columns are lines, branches and functions in per cent, and the lines that did not run.
        expect(stdout).toMatch(/library\.\w+ +\| +66\.67 \| +[\d.]+ \| +50\.00 \| 6-8\s/);
      },
    );

    test("expands a worker's files", () => {
      project.write(
        "node/start.mjs",
        'import { Worker } from "node:worker_threads"; new Worker(new URL("./a.mjs", import.meta.url));',
      );
      return expectReports(node("node/start.mjs"), [write("b.cjs", "require"), write("a.mjs", "import", ["b.cjs"])]);
    });

    test("keeps the line in a stack trace with no source maps", async () => {
      write("a.mjs", "import");
      expect((await project.succeed(`node ${OURS} node/a.mjs`)).stdout).toContain("node/a.mjs:3:");
    });

    test("follows a file's own source map to its first source", async () => {
      const report = write("first.mts", "import");
      await project.succeed(
        "tsc node/first.mts --sourceMap --module nodenext --noCheck --removeComments --outDir node/built",
      );
      await expectReports(node("node/built/first.mjs"), [report]);
    });

    test("runs node --test", async () => {
      const check = 'test("it", () => assert.deepEqual(compact({ a: null, b: 1 }), { b: 1 }));';
      project.write(
        "node/tests/a.test.mjs",
        `${IMPORT} import test from "node:test"; import assert from "node:assert/strict"; ${check}`,
      );
      project.write(
        "node/tests/b.test.cjs",
        `${REQUIRE} const test = require("node:test"), assert = require("node:assert/strict"); ${check}`,
      );
      const { stdout } = await project.succeed(`node ${OURS} --test node/tests/a.test.mjs node/tests/b.test.cjs`);
      expect(stdout).toMatch(/pass 2\n/);
    });

    test.each([
      ["mjs", IMPORT],
      ["cjs", REQUIRE],
    ])("reports a mistake in a .%s file", async (extension, header) => {
      project.write(`node/mistake.${extension}`, `${header}\n\n${MISTAKE};`);
      const { status, log } = await project.run(node(`node/mistake.${extension}`));
      expect(status).toBe(1);
      expectBuildError(log, `mistake.${extension}`, 3);
    });

    test.each(["", "--import tsx "])("gives a file that reads itself the text on disk, with %j", async (flag) => {
      const source = `${REQUIRE} process.stdout.write(compact([null, require("node:fs").readFileSync(__filename, "utf8")])[0]);`;
      project.write("node/self.cjs", source);
      expect((await project.succeed(node(`${flag}node/self.cjs`))).stdout).toBe(source);
    });

    describe.each([`node ${OURS} --import tsx`, `node --import tsx ${OURS}`, `tsx ${OURS}`])("as %s", (command) => {
      test("expands TypeScript in a CommonJS package", () =>
        expectReports(`${command} node/a.ts`, [
          write("b.ts", "import"),
          write("c.cts", "require"),
          write("a.ts", "import", ["b.ts", "c.cts"]),
        ]));

      test("expands TypeScript as ESM, and the CommonJS that it imports", async () => {
        // Without `registerHooks`, tsx runs this one from a data: URL, with or without a macro.
        const commonJs = { ...write("c.ts", "import"), ...(!hasRegisterHooks && { place: expect.any(String) }) };
        const reports = [
          write("b.mts", "import"),
          commonJs,
          write("d.cts", "import"),
          write("a.mts", "import", ["b.mts", "c.ts", "d.cts"]),
        ];
        await expectReports(`${command} node/a.mts`, reports);
      });

      test("expands a .cjs file that a .cts file requires, and what that requires", () =>
        expectReports(`${command} node/a.cts`, [
          write("c.cjs", "require"),
          write("b.cjs", "require", ["c.cjs"]),
          write("a.cts", "require", ["b.cjs"]),
        ]));

      test("expands an element before tsx compiles it", async () => {
        project.write("node/esm/package.json", '{ "type": "module" }');
        project.write(
          "node/esm/element.tsx",
          `import partialCall from "partial-call/partialCall.macro";
          const React = { createElement: (...parameters: unknown[]) => parameters };
          console.log(JSON.stringify(partialCall.truthy(<p id="" hidden={false}>{0}</p>)));`,
        );
        await expectReports(`${command} node/esm/element.tsx`, [["p", { id: "" }, 0]]);
      });
    });

    test.runIf(stripsTypes)("expands before Node strips types", async () => {
      const reports = [
        write("b.ts", "import"),
        write("d.cts", "require"),
        write("e.cjs", "require"),
        write("c.cts", "require", ["d.cts", "e.cjs"]),
        write("a.mts", "import", ["b.ts", "c.cts"]),
      ];
      await expectReports(node("node/a.mts"), reports);
      await expectReports(node("node/c.cts"), reports.slice(1, 4));
    });
  });
}
