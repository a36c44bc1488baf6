// Quick checks of the built entries. tests/e2e runs them in the real tools.
import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { IMPORT, need, ROOT } from "./support";

const PLUGINS = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"];

describe("the entries", () => {
  test("are default exports in ESM, and /next has a named one too", () => {
    const script = `
      import next, { withPartialCall } from "partial-call/next";
      const entries = await Promise.all(${JSON.stringify([...PLUGINS, "loader"])}.map((name) => import("partial-call/" + name)));
      console.log(next === withPartialCall, [next, ...entries.map((entry) => entry.default)].every((entry) => typeof entry === "function"));`;
    expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: ROOT, encoding: "utf8" })).toBe(
      "true true\n",
    );
  });

  test.each(PLUGINS)("/%s checks its options at once", (name) => {
    expect(() => need(`partial-call/${name}`)({ ouput: "assign" })).toThrow('partial-call: unknown option "ouput"');
  });

  test.each(["vite", "rollup"])("/%s loads no engine and no library before it meets a macro", (name) => {
    const script = `require("partial-call/${name}")(); console.log(Object.keys(require.cache).join("\\n"))`;
    const loaded = execFileSync(process.execPath, ["-e", script], { cwd: ROOT, encoding: "utf8" });
    expect(loaded).toContain("plugins.js");
    expect(loaded).not.toMatch(/node_modules|engine\.js/);
  });

  test.each(["vite", "rollup", "rolldown"])("/%s hands the bundler a filter on the text", (name) => {
    const { code } = need(`partial-call/${name}`)().transform.filter;
    expect([code.test(IMPORT), code.test("const partialCall = 1;")]).toEqual([true, false]);
  });
});
