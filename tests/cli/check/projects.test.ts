// Which files `check` reads, where their types come from, and what it says of those that it could not check.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { projectWith, VERSIONS } from "../../compiler/support";
import { need } from "../../support/cli";
import { IMPORT, ROOT } from "../../support/engines";
import { check, checkIn, hiddenKey, JOB, LOST_FILTER, tsconfig } from "./support";

const FROM = '"partial-call/partialCall.macro"';

describe.each(VERSIONS)("TypeScript %s", (version) => {
  test("a workspace: each config with its own options, unbuilt references, and files that no config names", () => {
    const library = { composite: true, noEmit: false, outDir: "dist", rootDir: "src" };
    const { found, stdout, status, steps } = check(version, {
      "package.json": { workspaces: ["*"] },
      ".gitignore": "built\n",
      "lib/package.json": {},
      "lib/tsconfig.json": tsconfig(library, { include: ["src"] }),
      "lib/src/job.ts": JOB,
      "lib/src/use.ts": hiddenKey("./job"),
      "app/package.json": {},
      "app/tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }] },
      "app/tsconfig.app.json": tsconfig(
        { paths: { "@job": ["../lib/src/job.ts"] } },
        { include: ["src"], references: [{ path: "../lib" }] },
      ),
      "app/src/main.ts": hiddenKey("@job"),
      "app/src/old.js": hiddenKey("@job"),
      "app/scripts/seed.ts": hiddenKey("@job"),
      "app/built/main.js": LOST_FILTER,
      "app/vendor.min.js": LOST_FILTER,
      "quiet/package.json": {},
      "quiet/tsconfig.json": tsconfig(),
      "quiet/a.ts": "export const a = 1;",
      "tool.mjs": hiddenKey("./lib/src/job"),
    });
    const files = ["app/scripts/seed.ts", "app/src/main.ts", "app/src/old.js", "lib/src/use.ts", "tool.mjs"];
    expect(found).toEqual(files.map((file) => `${file}:2 no-hidden-key`));
    expect(status).toBe(1);
    expect(stdout).toMatch(/Looked at 7 files/);
    expect(stdout).toMatch(new RegExp(`3 files .* TypeScript ${version}.* app/tsconfig.app.json`));
    expect(stdout).not.toContain("Not checked");
    // A project in which nothing needs types is not opened, and no other is opened twice.
    expect(steps.filter((step) => step.startsWith("Opening"))).toHaveLength(3);
  });

  test("components, encodings and line endings, and the macros with the package not installed", () => {
    const [head, call] = hiddenKey("./job").split("\n");
    const wide = `// 😀 नमस्ते\r\n\r\n${hiddenKey("./job").replaceAll("\n", "\r\n")}`;
    const at = projectWith(version, {
      "package.json": { "partial-call": { expanded: ["**"] } },
      "tsconfig.json": tsconfig({ module: "preserve", exactOptionalPropertyTypes: true }),
      "job.ts": JOB,
      "A.vue": `<template>😀</template>\r\n<script lang="ts">${head}</script>\r\n<script setup lang="ts">${call}</script>`,
      "B.svelte": `<script>\n${head}\n${call}\n</script>\n<p>text</p>`,
      "B.svelte.ts": hiddenKey("./job"),
      "crlf.ts": wide,
      "mark.ts": `\uFEFF${wide}`,
      "utf16.ts": Buffer.from(`\uFEFF${wide}`, "utf16le"),
      "macros.ts": `import { absent } from ${FROM};\ndeclare const id: string | null;\nconst row: { id: string } = { id: id ?? absent };`,
    });
    fs.symlinkSync(path.join(ROOT, "node_modules/vue"), at("node_modules/vue"), "junction");
    const { found, stdout } = checkIn(at());
    expect(found).toEqual([
      ...["A.vue:3", "B.svelte:3", "B.svelte.ts:2", "crlf.ts:4"].map((place) => `${place} no-hidden-key`),
      "macros.ts:3 no-unsafe-absent",
      ...["mark.ts:4", "utf16.ts:4"].map((place) => `${place} no-hidden-key`),
    ]);
    expect(stdout).not.toContain("Not checked");
  });

  test("types that are missing are named", () => {
    const { stdout, status } = check(version, {
      "package.json": { dependencies: { jobs: "1", typescript: "*", "partial-call": "*" } },
      "tsconfig.json": tsconfig({ strict: false }),
      "a.ts": `${hiddenKey("jobs")}import "./style.css";`,
      "b.ts": hiddenKey("./generated"),
      "c.ts": `export declare const id: string;\n${LOST_FILTER.replace("user?.id", "id")}`,
    });
    expect(stdout).toMatch(/from jobs\. package\.json asks for that, but it is not installed\. Run `npm install`/);
    expect(stdout).toContain('no types for: "jobs" in a.ts, "./generated" in b.ts.');
    expect(stdout).toContain("strictNullChecks is off in tsconfig.json");
    expect(stdout).toMatch(/Found no problems in what could be checked\.\n$/);
    expect(status).toBe(0);
  });

  test("a config with a mistake is a failure", () => {
    const files = { "tsconfig.json": tsconfig({}, { extends: "./.nuxt/tsconfig.json" }), "a.ts": hiddenKey("#job") };
    const { stdout, status } = check(version, files);
    expect(status).toBe(2);
    expect(stdout).toMatch(/a mistake in tsconfig\.json.*\.nuxt/);
  });
});

describe("with no usable TypeScript", () => {
  const files = { "tsconfig.json": tsconfig(), "job.ts": JOB, "a.ts": hiddenKey("./job") };
  const installed = (version, code) => ({
    "node_modules/typescript/package.json": { name: "typescript", version },
    "node_modules/typescript/index.js": code,
  });

  test.each([
    ["TypeScript is not installed", {}],
    ["TypeScript 4.9.5 is too old", installed("4.9.5", "")],
    ["TypeScript 5.5.0 cannot be loaded", installed("5.5.0", "throw new Error('damaged')")],
  ])("%s: the rest runs", (why, more) => {
    const { found, stdout } = check(undefined, { ...files, ...more, "b.js": LOST_FILTER });
    expect(found).toEqual(["b.js:1 no-undefined-filter"]);
    expect(stdout).toMatch(new RegExp(`Not checked:\n  Hidden keys.* because ${why}`));
    expect(check(undefined, { ...files, ...more }).status).toBe(0);
  });

  test("a project that was never installed is a failure", () => {
    const { status, stdout } = check(undefined, {
      ...files,
      "package.json": { devDependencies: { typescript: "*" } },
      "pnpm-lock.yaml": "",
    });
    expect(status).toBe(2);
    expect(stdout).toContain("Run `pnpm install`.");
  });
});

describe("paths", () => {
  const files = { "a/one.js": LOST_FILTER, "a/two.js": LOST_FILTER, "b/three.js": LOST_FILTER };
  const filesOf = ({ found }) => found.map((finding) => finding.split(":")[0]);

  test.each([
    ["a", ["a/one.js", "a/two.js"]],
    ["b a/two.js a/../b/three.js", ["a/two.js", "b/three.js"]],
    ["!a", ["b/three.js"]],
    ["a !**/one.*", ["a/two.js"]],
  ])("%s", (line, expected) => expect(filesOf(check(undefined, files, line.split(" ")))).toEqual(expected));

  test("with no package.json, the tsconfig above the folder still counts", () => {
    const at = projectWith("7", {
      "tsconfig.json": tsconfig({ paths: { "@job": ["./job.ts"] } }),
      "job.ts": JOB,
      "src/a.ts": hiddenKey("@job"),
    });
    expect(checkIn(at("src")).found).toEqual(["a.ts:2 no-hidden-key"]);
  });

  test.each([
    ["missing", 'cannot read "missing"'],
    ["package.json", '"package.json" is not a JavaScript'],
    ["!**", "there is no JavaScript, TypeScript, Vue or Svelte source to check"],
  ])("%s is refused", (word, words) => expect(() => check(undefined, files, [word])).toThrow(words));
});

test.each([
  [`${LOST_FILTER}f({ a: 1 b });`, "bad.ts: It does not parse at line 2, column 10"],
  [Buffer.from(`// caf\xe9\n${LOST_FILTER}`, "latin1"), "bad.ts: line 1 is not valid UTF-8"],
  [`${IMPORT}\ncompact({ a`, "bad.ts: It does not parse"],
])("a file that cannot be read is a failure, and the others go on: %#", (content, words) => {
  expect(check(undefined, { "bad.ts": content })).toMatchObject({ status: 2, stdout: expect.stringContaining(words) });
  expect(check(undefined, { "bad.ts": content, "good.ts": LOST_FILTER })).toMatchObject({
    status: 1,
    found: ["good.ts:1 no-undefined-filter"],
    stdout: expect.stringContaining(words),
  });
});

test("a check that fails on a file is a failure, and the other checks go on", () => {
  const spy = vi.spyOn(need("./dist/checks/valid.js").valid, "run").mockImplementation(() => {
    throw new Error("Oh.");
  });
  onTestFinished(() => spy.mockRestore());
  const { status, stdout } = check(undefined, { "a.js": IMPORT });
  expect([status, stdout]).toEqual([2, expect.stringContaining("a.js: valid failed on it (Oh.)")]);
  expect(check(undefined, { "a.js": `${IMPORT}\n${LOST_FILTER}` }).found).toEqual(["a.js:2 no-undefined-filter"]);
});

test("the settings of each package count, and a wrong one stops the run", () => {
  const purge = "purge({ ...(team && { team }) });";
  const files = {
    "package.json": { workspaces: ["*"] },
    "a/package.json": { "partial-call": { filterMethods: ["purge"] } },
    "a/index.js": purge,
    "b/package.json": { "partial-call": { undefinedKeys: "refused" } },
    "b/index.js": `${purge}\n${LOST_FILTER}`,
  };
  expect(check(undefined, files).found).toEqual(["a/index.js:1 no-undefined-filter"]);
  const wrong = { ...files, "b/package.json": { "partial-call": { filterMethod: [] } } };
  expect(() => check(undefined, wrong)).toThrow('b/package.json: "partial-call" has no setting "filterMethod"');
});

test("a call is reported where it is asked about, though the wrapper lies elsewhere", () => {
  const files = {
    "tsconfig.json": tsconfig({ paths: { "@/*": ["./*"] } }),
    "db/index.ts": 'export * from "./purge";',
    "db/purge.ts": "export const purge = (where) => db.post.deleteMany({ where });",
    "app/a.ts": 'import { purge } from "@/db/index";\npurge({ team: user?.team });',
  };
  for (const paths of [[], ["app"], ["app/a.ts"]])
    expect(check(undefined, files, paths).found).toEqual(["app/a.ts:2 no-undefined-filter"]);
  expect(check(undefined, files, ["db"]).found).toEqual([]);
  const silenced = files["app/a.ts"] + " // oxlint-disable-line partial-call/no-undefined-filter";
  expect(check(undefined, { ...files, "app/a.ts": silenced })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Comments silence 1 finding."),
  });
});

test("a macro that a runner will not expand", () => {
  const files = { "server.js": 'import "./query.js";', "query.js": `// A query.\n${IMPORT}\ncompact({ a });` };
  const manifest = { scripts: { start: "node server.js" } };
  const { found, stdout } = check(undefined, { ...files, "package.json": manifest });
  expect(found).toEqual(["query.js:2 unexpanded-macro"]);
  expect(stdout).toContain("server.js");
  expect(check(undefined, { ...files, "package.json": manifest }, ["server.js"]).found).toEqual([]);
  expect(check(undefined, files)).toMatchObject({ status: 0, stdout: expect.stringMatching(/Whether .* query\.js/) });
  const expanding = { scripts: { start: "node --import partial-call/register server.js" } };
  expect(check(undefined, { ...files, "package.json": expanding }).found).toEqual([]);
});
