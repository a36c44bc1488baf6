// An app that is written with spreads adopts `absent` with one command.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { fixture, Project, ROOT } from "../support/project";

const app = new Project("eslint").copy(fixture("eslint"));
const COMPONENTS = "eslint --config components.config.js";

async function buildAndRun(): Promise<string> {
  await app.succeed("tsc");
  await app.succeed("vite build");
  return (await app.succeed("node dist/main.js")).stdout;
}

async function reports(command: string): Promise<string[]> {
  const { stdout, log } = await app.run(`${command} --format json`);
  if (!stdout) throw new Error(log);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line, column, message }) => `${path.basename(filePath)}:${line}:${column} ${message}`),
  );
}

beforeAll(async () => {
  // The config is the one that the docs open with, and what they add for the macros. tsc checks it too.
  const [, config] = /```js\n([^]*?)```/.exec(fs.readFileSync(path.join(ROOT, "docs/find-bugs.md"), "utf8"));
  app.write("eslint.config.js", config.replace("partialCall.configs.bugs", "$&, partialCall.configs.recommended"));
  // Otherwise the bundle counts as a program of the project, which may load each file that it names.
  app.write(".gitignore", "dist\n");
  await app.install();
});

test("after --fix it type-checks, builds and prints the same", async () => {
  const before = await buildAndRun();
  expect(before).toContain("{ customer: 'a', note: null, credit: 0, lines: [ { sku: 'pen' } ] }");

  expect(await reports("eslint --fix src")).toEqual([
    expect.stringMatching(/^orders\.ts:.*authorization.*index signature/),
  ]);
  expect(await reports(`${COMPONENTS} --fix src/main.js src/Badge.vue src/Chip.svelte vite.config.js`)).toEqual([]);

  const spreads = (file: string): string[] => app.read(file).match(/\.\.\.\([\w.]+/g) ?? [];
  expect(spreads("src/orders.ts")).toEqual(["...(token", "...(customer"]);
  expect([...spreads("src/Link.tsx"), ...spreads("src/main.js")]).toEqual([]);
  // A template and a config keep theirs.
  expect(["src/Badge.vue", "src/Chip.svelte", "vite.config.js"].flatMap(spreads)).toEqual([
    "...(props.title",
    "...(title",
    "...(process.env.MINIFY",
  ]);
  expect(app.read("src/Link.tsx")).toMatch(/^"use client";/);
  expect(await buildAndRun()).toBe(before);
});

test.each([
  ["src/Badge.vue", "v-bind=", ':id="props.title ?? absent" v-bind='],
  ["src/Chip.svelte", "$props();", "$props(); const lost = absent;"],
])("valid gives the build's error for %s", async (file, from, to) => {
  await app.edit(file, from, to);
  const [report, ...others] = await reports(`${COMPONENTS} ${file}`);
  const [, line, column, reason] = /^(\S+):(\d+) (partial-call: .*)/.exec(report);
  const { log } = await app.run("vite build");
  expect(others).toEqual([]);
  expect(log).toContain(reason);
  // Vite counts columns from 0.
  expect(log).toContain(`${line}:${column - 1}\n`);
});
