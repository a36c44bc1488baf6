// Yarn's Plug'n'Play has no node_modules: the package stays in a zip file, and may load only what it declares.
import fs from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { CLIENTS, fixture, Project } from "../support/project";

const PRINTED = '[[1],{"a":1}]\n';
const project = new Project("yarn");
const yarn = async (words: string): Promise<string> =>
  (await project.succeed([CLIENTS.yarn, ...words.split(" ")])).stdout;

beforeAll(async () => {
  await project.copy(fixture("yarn")).install("yarn");
  expect(await yarn("node -p require.resolve('partial-call/package.json')")).toContain(".zip");
});

test("the command expands", async () => {
  await yarn("partial-call expand src/main.js --out-dir out/command");
  expect((await project.succeed("node out/command/main.js")).stdout).toBe(PRINTED);
  expect(fs.existsSync(project.path("node_modules"))).toBe(false);
});

test.each(["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"])("the plugin for %s builds", async (tool) => {
  await yarn(`node build.js ${tool}`);
  expect((await project.succeed(`node out/${tool}/main.js`)).stdout).toBe(PRINTED);
});

test("the app's own Vue reads a component", async () => {
  await yarn("node build.js vite ./src/render.js");
  expect(await yarn("node out/vite/main.js")).toBe('<p class="compact">1</p>\n');
});

test("convert reads the scripts, with a shell parser that is an ES module inside a zip file", async () => {
  const manifest = JSON.parse(project.read("package.json"));
  project.write("package.json", JSON.stringify({ ...manifest, scripts: { seed: "node seed.js" } }));
  project.write("seed.js", "export const f = (b) => ({ a: 1, ...(b != null && { b }) });\n");
  expect(await yarn("partial-call convert --force")).toContain('loaded by node, in the script "seed"');
});
