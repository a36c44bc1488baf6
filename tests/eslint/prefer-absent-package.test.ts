// What `prefer-absent` learns from the other files of a package.
import { expect, test } from "vitest";
import { createFolder, fix, IMPORT, lint } from "./support";

const rule = "prefer-absent";
const USE = "f({ ...(x && { x }) });\n";
const FIXED = `${IMPORT}\n\nf({ x: x || absent });\n`;

const project = createFolder();
const cwd = project.folder;
project.write("package.json", '{ "type": "module" }');
project.write("src/main.ts", 'import url from "./worklet.js?url";');
project.write("src/broken.js", "import.meta.url(");
project.write("set-up/playwright.config.ts", 'import "partial-call/playwright";');

test("a script that ?url loads is left, with the reason", () => {
  const [{ message, fix: edit }] = lint(USE, { rule, cwd, file: "src/worklet.js" });
  expect([message, edit]).toEqual([expect.stringContaining("loads it by its address"), undefined]);
  expect(fix(USE, { rule, cwd, file: "src/other.js" }).output).toBe(FIXED);
});

test("a Playwright test is fixed only where its config has the plugin", () => {
  const spec = `import { test } from "@playwright/test";\n${USE}`;
  const [{ message, fix: edit }] = lint(spec, { rule, cwd, file: "e2e/a.spec.js" });
  expect([message, edit]).toEqual([expect.stringContaining("partial-call/playwright"), undefined]);
  expect(fix(spec, { rule, cwd, file: "set-up/e2e/a.spec.js" }).output).toContain("x: x || absent");
});

test("oxlint writes an import in a package of modules, and never one for each script of a component", () => {
  const component = `<script>\n${USE}</script>\n<script setup>\ng();\n${USE}</script>\n`;
  project.write(
    ".oxlintrc.json",
    JSON.stringify({ jsPlugins: ["partial-call/eslint"], rules: { [`partial-call/${rule}`]: "error" } }),
  );
  project.write("a.js", USE);
  project.write("B.vue", component);
  project.run("oxlint/bin/oxlint", "--fix", "a.js");
  expect(project.read("a.js")).toBe(FIXED);
  project.run("oxlint/bin/oxlint", "--fix-suggestions", "B.vue");
  expect(project.read("B.vue")).toBe(`<script>\n${FIXED}</script>\n<script setup>\ng();\n${USE}</script>\n`);
});
