// What `prefer-absent` learns from the other files of a package.
import { expect, test } from "vitest";
import { createFolder, fix, IMPORT, lint } from "./support";

const rule = "prefer-absent";
const USE = "f({ ...(x && { x }) });\n";
const FIXED = `${IMPORT}\n\nf({ x: x || absent });\n`;

const project = createFolder();
const cwd = project.folder;
project.write("package.json", '{ "type": "module" }');
const SPEC = `import { test } from "@playwright/test";\n${USE}`;
project.write("src/main.ts", 'import url from "./worklet.js?url";');
project.write("src/broken.js", "import.meta.url(");
project.write("set-up/package.json", '{ "name": "set-up" }');
project.write("set-up/playwright.config.ts", 'import "partial-call/playwright";\nexport default {};');
for (const name of ["src/worklet.js", "src/other.js", "src/env.js"]) project.write(name, USE);
for (const name of ["e2e/a.spec.js", "set-up/e2e/a.spec.js"]) project.write(name, SPEC);
project.write(
  "index.html",
  '<script type="module">import "./src/main.ts"; import "./src/other.js"; import "./src/env.js"; import "./a.js"; import "./B.vue";</script>',
);
project.write(
  "vite.config.js",
  'import plugin from "partial-call/vite";\nimport "./src/env.js";\nexport default { plugins: [plugin()] };',
);

test("a script that ?url loads is left, with the reason", () => {
  const [{ message, fix: edit }] = lint(USE, { rule, cwd, file: "src/worklet.js" });
  expect([message, edit]).toEqual([expect.stringContaining("copies it as an asset"), undefined]);
  expect(fix(USE, { rule, cwd, file: "src/other.js" }).output).toBe(FIXED);
});

test("a Playwright test is fixed only where its config has the plugin", () => {
  const [{ message, fix: edit }] = lint(SPEC, { rule, cwd, file: "e2e/a.spec.js" });
  expect([message, edit]).toEqual([expect.stringContaining("Playwright"), undefined]);
  expect(fix(SPEC, { rule, cwd, file: "set-up/e2e/a.spec.js" }).output).toContain("x: x || absent");
});

test("a file that vite.config.js imports is left, unless allFiles is set", () => {
  expect(lint(USE, { rule, cwd, file: "src/env.js" })).toEqual([]);
  expect(fix(USE, { rule, cwd, file: "src/env.js", options: [{ allFiles: true }] }).output).toBe(FIXED);
});

test("a file that was saved after the first answer gets a new one", () => {
  project.write("src/new.js", USE);
  expect(lint(USE, { rule, cwd, file: "src/new.js" })).toEqual([]);
  project.write("src/main.ts", 'import url from "./worklet.js?url";\nimport "./new.js";');
  project.write("src/new.js", USE);
  expect(fix(USE, { rule, cwd, file: "src/new.js" }).output).toBe(FIXED);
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
