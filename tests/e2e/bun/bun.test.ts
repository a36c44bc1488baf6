import { beforeAll, describe, expect, test } from "vitest";
import { expectBuildError, expectSharedBundle, MISTAKE, SHARED_RESULT, TRACE_LINE } from "../support/checks";
import { fixture, Project } from "../support/project";

const BUN = "node_modules/@oven/bun-linux-x64/bin/bun";
const OLDER = "node_modules/bun-older/bin/bun";
const IMPORT = 'import { absent, compact } from "partial-call/partialCall.macro";';
const REQUIRE = 'const { absent } = require("partial-call/partialCall.macro");';

// The fixture brings Bun as a package, for Linux on x64.
describe.runIf(process.platform === "linux" && process.arch === "x64")("Bun", () => {
  const project = new Project("bun");
  const printed = async (command: string): Promise<string> =>
    (await project.succeed(`${BUN} ${command}`)).stdout.trim();

  beforeAll(async () => {
    await project.copy(fixture("bun")).copy(fixture("source"), "src").install();
    project.writeAll("src", {
      "mistake.ts": `${IMPORT}\n\n${MISTAKE};`,
      "keys.cjs": `${REQUIRE}\nmodule.exports = (a) => Object.keys({ a: a ?? absent, b: 1 }).join();`,
      "plain.cjs": 'module.exports = require("node:path").basename("a/plain");',
      "view.jsx": `/** @jsxRuntime classic */\n/** @jsx h */\n${IMPORT}
        const h = (_, props) => Object.keys(props).join();
        export default (size) => <p id="a" size={size ?? absent} />;`,
      "formats.ts": `import keys from "./keys.cjs"; import plain from "./plain.cjs"; import view from "./view.jsx";
        console.log(keys(null), keys(0), plain, view());`,
    });
  });

  describe("as preload", () => {
    test("runs a script, and a stack trace has the right line", async () => {
      const { result, trace } = JSON.parse(await printed("run src/main.ts"));
      expect(result).toEqual(SHARED_RESULT);
      expect(trace.split("\n")[1]).toContain(`shared.ts:${TRACE_LINE}:`);
    });

    test("runs CommonJS and JSX", async () => expect(await printed("src/formats.ts")).toBe("b a,b plain id"));

    test("runs tests, and covers each file once", async () => {
      project.write(
        "src/keys.test.ts",
        `${IMPORT} import { expect, test } from "bun:test"; import { result } from "./shared";
        test("keys", () => expect(Object.keys(compact({ a: result.greeting, b: null }))).toEqual(["a"]));`,
      );
      const { log } = await project.succeed(`${BUN} test --coverage`);
      expect(log).toContain("1 pass");
      expect(log.match(/shared\.ts\S*/g)).toEqual(["shared.ts"]);
    });

    test("leaves a file that is imported with ?raw as it is", async () => {
      project.write("src/raw.ts", 'import text from "./keys.cjs?raw"; console.log(text);');
      expect(await printed("src/raw.ts")).toBe(project.read("src/keys.cjs"));
    });

    test("takes options from a preload file of the user's", async () => {
      project.write(
        "options.js",
        'import partialCall from "partial-call/bun"; Bun.plugin(partialCall({ output: "assign" }));',
      );
      project.write(
        "src/shown.ts",
        `${IMPORT} function f(a) { return compact({ b: 1, a }); } console.log(f(), String(f).includes("..."));`,
      );
      expect(await printed("src/shown.ts")).toMatch(/true$/);
      expect(await printed("--preload ./options.js src/shown.ts")).toMatch(/b: 1,\s*} false$/);
    });

    test("shows a mistake", async () => {
      const { status, log } = await project.run(`${BUN} src/mistake.ts`);
      expect(status).toBe(1);
      expectBuildError(log, "mistake.ts", 3);
    });

    test.each(["--watch", "--hot"])("%s follows a file with macros, through a mistake too", async (flag) => {
      project.write("src/watched.ts", `${IMPORT}\nexport const keys = Object.keys(compact({ first: 1, none: null }));`);
      project.write("src/watcher.ts", 'import { keys } from "./watched"; console.log(`keys: ${keys};`);');
      const log = project.watch(`${BUN} ${flag} --no-clear-screen src/watcher.ts`);
      await expect.poll(log).toContain("keys: first;");
      await project.edit("src/watched.ts", "{ first: 1, none: null }", "notALiteral");
      await expect.poll(log).toContain("compact needs an object or array literal");
      await project.edit("src/watched.ts", "notALiteral", "{ second: 2, none: null }");
      await expect.poll(log).toContain("keys: second;");
    });

    test("says that an older Bun cannot run macros, which still builds them", async () => {
      const { status, log } = await project.run(`${OLDER} src/main.ts`);
      expect([status, log]).toEqual([1, expect.stringContaining("shared.ts needs Bun 1.5 or later")]);
      await project.succeed(`${OLDER} build.js src/main.ts`);
      await expectSharedBundle(project, "dist/main.js");
    });
  });

  describe("Bun.build", () => {
    test("bundles, with a source map", async () => {
      await printed("build.js src/main.ts");
      await expectSharedBundle(project, "dist/main.js");
    });

    test("bundles CommonJS and JSX, and leaves a file that is imported as text", async () => {
      project.write(
        "src/text.ts",
        'import "./formats"; import text from "./mistake.ts" with { type: "text" }; console.log(text);',
      );
      await printed("build.js src/text.ts");
      expect((await project.succeed("node dist/text.js")).stdout).toBe(
        `b a,b plain id\n${project.read("src/mistake.ts")}\n`,
      );
    });

    test("shows a mistake", async () => {
      const { status, log } = await project.run(`${BUN} build.js src/mistake.ts`);
      expect(status).toBe(1);
      expectBuildError(log, "mistake.ts", 3);
    });

    test("expands a script that is copied beside the bundle", async () => {
      project.write("src/address.ts", 'import file from "./keys.cjs" with { type: "file" }; console.log(file);');
      await printed("build.js src/address.ts");
      const copy = project.path(`dist/${(await project.succeed("node dist/address.js")).stdout.trim()}`);
      const script = `console.log(require(${JSON.stringify(copy)})(null))`;
      expect((await project.succeed(["node", "-e", script])).stdout).toBe("b\n");
    });

    test("names the file that an earlier plugin has loaded", async () => {
      const { status, log } = await project.run(`${BUN} build.js src/main.ts late`);
      expect([status, log]).toEqual([
        1,
        expect.stringContaining("shared.ts imports partialCall.macro but was not expanded"),
      ]);
    });

    test.each(["src/main.ts", "src/keys.cjs"])("fails on %s without the plugin", async (entry) => {
      for (const command of [`build.js ${entry} without`, `build ${entry} --outdir dist`]) {
        const { status, log } = await project.run(`${BUN} ${command}`);
        expect([status, log]).toEqual([1, expect.stringMatching(/partial-call.init/)]);
      }
    });
  });
});
