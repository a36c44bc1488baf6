// A small app adopts the packed package and leaves again, with TypeScript 6, Prettier, Biome and the frameworks' checkers.
import fs from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { fixture, Project } from "../support/project";

const app = new Project("convert");
const GIT = "git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false";

async function commit(): Promise<void> {
  await app.succeed(`${GIT} add --all`);
  await app.succeed(`${GIT} commit --message=.`);
}

/** One site that compiles, and one that hides a misspelled key. */
const script = (name: string): string => `const ${name} = (options: { size?: number }) => options.size;
const given = Math.random() > 0.5 ? 1 : null;
const good = ${name}({ ...(given != null && { size: given }) });
const bad = ${name}({ ...(given != null && { sise: given }) });
`;

beforeAll(async () => {
  app.copy(fixture("convert"));
  app.writeAll(".", { ".gitignore": "node_modules\n", ".prettierrc": "{}\n" });
  await app.install();
  await app.succeed("git init");
  await commit();
});

test("the package installs in at most 12 MB, with no native code", () => {
  const { packages } = JSON.parse(app.read("package-lock.json"));
  const names = new Set(["partial-call"]);
  for (const name of names) {
    const { dependencies, optionalDependencies, hasInstallScript, os, cpu } = packages[`node_modules/${name}`];
    expect([hasInstallScript, os, cpu], name).toEqual([undefined, undefined, undefined]);
    for (const dependency of Object.keys({ ...dependencies, ...optionalDependencies })) names.add(dependency);
  }
  const files = [...names]
    .flatMap((name) => fs.readdirSync(app.path(`node_modules/${name}`), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => `${entry.parentPath}/${entry.name}`);
  expect(names).toContain("@babel/parser");
  expect(files.filter((file) => /\.(?:node|exe|dll|so|dylib)$/.test(file))).toEqual([]);
  expect(files.reduce((sum, file) => sum + fs.statSync(file).size, 0)).toBeLessThanOrEqual(12_000_000);
});

test("it is converted, passes its tests with the plugin, is ejected, and passes them with none", async () => {
  const passes = async (): Promise<void> => {
    for (const command of ["vitest run", "tsc", "prettier --check src"]) await app.succeed(command);
  };
  const config = app.read("vitest.config.js");
  const early = await app.succeed("partial-call convert");
  expect(early.stdout).toMatch(/^Converted 0 of 5 sites[^]*vitest\.config\.js[^]*npx partial-call init/);
  await app.succeed("partial-call init --yes");
  const { stdout } = await app.succeed("partial-call convert --forms all");
  expect(stdout).toMatch(/^Converted 5 of 5 sites, in 1 file\.[^]*found no new error/);
  expect(app.read("src/client.ts")).toContain("// The first page is the default.\n    page: search.page ?? absent,");
  const configWithPlugin = app.read("vitest.config.js");
  app.write("vitest.config.js", config);
  const withoutPlugin = await app.run("vitest run");
  app.write("vitest.config.js", configWithPlugin);
  expect(withoutPlugin).toMatchObject({ status: 1, log: expect.stringContaining("npx partial-call init") });
  await passes();
  await commit();

  expect((await app.succeed("partial-call eject")).stdout).toContain("npx partial-call init --undo");
  app.write("vitest.config.js", config);
  app.remove("partial-call.d.ts");
  fs.renameSync(app.path("node_modules/partial-call"), app.path("node_modules/.away"));
  await passes().finally(() => fs.renameSync(app.path("node_modules/.away"), app.path("node_modules/partial-call")));
  await commit();
});

test("vue-tsc and svelte-check judge the scripts of components", async () => {
  app.writeAll("src", {
    "A.vue": `<script setup lang="ts">\n${script("draw")}</script>\n<template>{{ good }} {{ bad }}</template>\n`,
    "B.svelte": `<script lang="ts">\n${script("paint")}</script>\n<p>{good} {bad}</p>\n`,
  });
  const { stdout } = await app.succeed("partial-call convert src/A.vue src/B.svelte --force");
  expect(stdout).toMatch(/src\/A\.vue:5:\d+ {2}The target does not declare the key sise/);
  expect(stdout).toMatch(/src\/B\.svelte:5:\d+ {2}The target does not declare the key sise/);
  expect(stdout).toMatch(/Converted 2 of 4 sites[^]*vue-tsc \S+ and svelte-check \S+ found no new error/);
  expect(stdout).not.toContain("No compiler");
});

test("Biome formats where its config is the nearest, and not what that excludes", async () => {
  const text = "export const f = (a) => ({ b: 1, ...(a != null && { a }) });\n";
  const config = { files: { includes: ["**", "!skipped.js"] }, javascript: { formatter: { quoteStyle: "single" } } };
  app.writeAll("tools", { "biome.json": JSON.stringify(config), "[id].js": text, "skipped.js": text });
  // Nothing loads these files, so they are converted only when they are named.
  await app.succeed("partial-call convert tools/[id].js tools/skipped.js --force --no-check");
  expect(app.read("tools/[id].js")).toContain("import { absent } from 'partial-call/partialCall.macro';");
  expect(app.read("tools/skipped.js")).toContain('import { absent } from "partial-call/partialCall.macro";');
});
