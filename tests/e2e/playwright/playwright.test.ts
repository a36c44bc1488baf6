import { beforeAll, describe, expect, test } from "vitest";
import { expectBuildError, MISTAKE, SHARED_RESULT, TRACE_LINE } from "../support/checks";
import { fixture, HAS_NODE_24, Project } from "../support/project";

const project = new Project("playwright");
const IMPORT = 'import { absent, compact } from "partial-call/partialCall.macro";';
const NODES = { "this Node": process.execPath, ...(HAS_NODE_24 && { "Node 24": "node" }) };

// Playwright 1.66 runs its hooks on the main thread where Node can. 1.56 never does.
const SET_UPS = [
  ["@playwright/test", "@playwright/test"],
  ["playwright-older", "playwright-older/test"],
].flatMap(([name, entry]) =>
  Object.keys(NODES).flatMap((node) => ["commonjs", "module"].map((type) => ({ name, entry, node, type }))),
);

beforeAll(() => project.copy(fixture("playwright")).install());

describe.each(SET_UPS)("$name on $node, in a package of type $type", ({ name, entry, node, type }) => {
  const folder = `packages/${[name, node, type].join().replace(/\W/g, "-")}`;
  const run = (spec: string) =>
    project.run([NODES[node], `node_modules/${name}/cli.js`, "test", "--reporter=line", "-c", folder, spec], {
      PWTEST_CACHE_DIR: project.path("cache"),
    });

  beforeAll(() => {
    project.copy(fixture("source"), `${folder}/src`).writeAll(folder, {
      "package.json": JSON.stringify({ type }),
      "playwright.config.ts": `import "partial-call/playwright";\nexport default {};`,
      "good.spec.ts": `import { expect, test } from "${entry}";
        ${IMPORT}
        import { result, trace } from "./src/shared";
        const keys = (size?: number): string[] => Object.keys({ id: 1, size: size ?? absent });
        test("a spec", () => expect([keys(), keys(0)]).toEqual([["id"], ["id", "size"]]));
        test("an app's module", () => expect(result).toEqual(${JSON.stringify(SHARED_RESULT)}));
        test("its stack trace", () => expect(trace).toContain("shared.ts:${TRACE_LINE}:"));
        test("a failure", () => expect(compact({ a: keys()[1] })).toHaveProperty("a"));`,
      "mistake.spec.ts": `${IMPORT}\n\n${MISTAKE};`,
    });
  });

  test("expands specs and the app's modules, and reports a failure in the source as written", async () => {
    const { log } = await run("good");
    const [, line] = /1 failed\s+\S*good\.spec\.ts:(\d+):\d+ › a failure\W+3 passed/.exec(log) ?? [];
    expect(line, log).toBeDefined();
    // Here Playwright itself gives a test the line of its compiled code, with no macro too.
    if (!(name === "playwright-older" && node === "Node 24" && type === "module")) expect(line).toBe("8");
    expect(log).toMatch(/> 8 \|.*compact\(\{ a: keys\(\)\[1\] \}\)/);
  });

  test.runIf(name === "@playwright/test")("shows a mistake", async () => {
    const { status, log } = await run("mistake");
    expect(status).toBe(1);
    expectBuildError(log, "mistake.spec.ts", 3);
  });
});
