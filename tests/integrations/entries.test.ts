// Quick checks of the built entries. tests/e2e runs them in the real tools.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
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

  test("have declarations that name no other package, so that they need no host to be installed", () => {
    const importsOf = (file: string): string[] =>
      ts.preProcessFile(fs.readFileSync(`${file}.d.ts`, "utf8")).importedFiles.flatMap(({ fileName }) => {
        const target = path.resolve(file, "..", fileName);
        return fileName.startsWith(".") ? importsOf(fs.existsSync(target) ? `${target}/index` : target) : fileName;
      });
    const entries = Object.values(need("partial-call/package.json").exports).filter((file) =>
      String(file).includes("/integrations/"),
    ) as string[];
    expect(entries.flatMap((file) => importsOf(path.join(ROOT, file.replace(/\.js$/, ""))))).toEqual([]);
    expect(importsOf(path.join(ROOT, "dist/integrations/webpack/guard"))).toContain("webpack");
  });

  test.each(PLUGINS)("/%s checks its options at once", (name) => {
    expect(() => need(`partial-call/${name}`)({ ouput: "assign" })).toThrow('partial-call: unknown option "ouput"');
  });

  test.each(["vite", "rollup"])("/%s loads no engine and no library before it meets a macro", (name) => {
    const script = `require("partial-call/${name}")(); console.log(Object.keys(require.cache).join("\\n"))`;
    const loaded = execFileSync(process.execPath, ["-e", script], { cwd: ROOT, encoding: "utf8" });
    expect(loaded).toContain(path.join(name, "index.js"));
    expect(loaded).not.toMatch(/node_modules|engine\.js/);
  });

  test("/loader, though it is bundled, throws the class that /transform exports", () => {
    const context = { resourcePath: "a.js", getOptions: () => ({}), callback() {} };
    expect(() => need("partial-call/loader").call(context, `${IMPORT} compact(1);`)).toThrow(
      need("partial-call/transform").ExpandError,
    );
  });

  test.each(["vite", "rollup", "rolldown"])("/%s hands the bundler a filter on the text", (name) => {
    const { code } = need(`partial-call/${name}`)().transform.filter;
    expect([code.test(IMPORT), code.test("const partialCall = 1;")]).toEqual([true, false]);
  });
});
