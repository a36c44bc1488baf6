// `convert` keeps what the project's own compiler accepts, and takes back the rest.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { App, CONVERTED, PLAIN, tsconfig } from "../app";

/** The result's type would lose its `?`, which only the other file notices. */
const FAR = {
  "src/make.ts": `export const make = (size: number | null) => ({ id: 1, ...(size != null && { size }) });\n`,
  "src/use.ts": `import type { make } from "./make";\nexport const sample: ReturnType<typeof make> = { id: 2 };\n`,
};
const attemptsIn = (log: string): number => log.match(/^Attempt/gm).length;

test("takes back only what breaks, wherever that shows", async () => {
  const app = new App({
    ...FAR,
    "src/plain.ts": `${PLAIN}export const old: string = 1;\n`,
    "src/headers.ts": `export function headersOf(token?: string): Record<string, string> {
  return { accept: "*/*", ...(token !== undefined && { token }) };
}\n`,
  });
  const { status, stdout, stderr } = await app.run("convert");
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^tsc 7\.\S+ found no new error\. The project already had 1 error:\n {2}src\/plain\.ts:5: TS2322/m,
  );
  expect(attemptsIn(stderr)).toBeLessThanOrEqual(5);
  expect(app.read("src/plain.ts")).toContain(CONVERTED);
  expect(app.read("src/headers.ts")).toContain("compact");
  expect(app.read("src/make.ts")).not.toContain("absent");
  expect(app.tsc().match(/^\S+(?=\(\d)/gm)).toEqual(["src/plain.ts"]);

  const texts = () => app.git("diff");
  const first = texts();
  expect((await app.run("convert")).status).toBe(0);
  expect(texts()).toBe(first);
});

test("the summary opens with undeclared keys, and with tests that drop 0 or false", async () => {
  const app = new App({
    "src/a.ts": `declare function send(options: { timeout?: number; retries?: number; gzip?: boolean; name?: string; on?: boolean }): void;
export function go(o: { timeout?: number; retries?: number; gzip?: boolean; name?: string; on: boolean }): void {
  send({ ...(o.gzip && { gzip: o.gzip }) });
  send({ ...(o.retries && { retries: o.retries }) });
  send({ name: "a", ...(o.timeout != null && { timeuot: o.timeout }) });
  send({ ...(o.name && { name: o.name }), ...(o.on && { on: o.on }) });
}\n`,
  });
  const { status, stdout } = await app.run("convert");
  expect(status).toBe(0);
  expect(stdout.split("\n").slice(0, 6)).toEqual([
    "Likely bugs:",
    "  src/a.ts:5:21  The target does not declare the key timeuot. Did you mean timeout?",
    "  src/a.ts:4:10  retries is left out when it is 0, not only when it is missing.",
    "  src/a.ts:3:10  gzip is left out when it is false, not only when it is missing.",
    "",
    "Converted 4 of 5 sites, in 1 file.",
  ]);
  expect(app.read("src/a.ts")).toContain("...(o.timeout != null && { timeuot: o.timeout })");
  expect(app.tsc()).toBe("");
});

test("a script that checks with exactOptionalPropertyTypes off still passes", async () => {
  const app = new App({
    "package.json": '{ "type": "module", "scripts": { "typecheck:absent": "tsc --exactOptionalPropertyTypes false" } }',
    "tsconfig.json": tsconfig({ exactOptionalPropertyTypes: true }),
    "src/a.ts": `${PLAIN}declare function count(values: Record<string, number>): void;
export function report(size: number | null): void {
  count({ total: 1, ...(size != null && { size }) });
}\n`,
  });
  await app.run("convert");
  expect(app.read("src/a.ts")).toContain(CONVERTED);
  expect(app.read("src/a.ts")).not.toContain("size ?? absent");
  expect(app.tsc() + app.tsc("--exactOptionalPropertyTypes", "false")).toBe("");
});

describe("a workspace", () => {
  const built = { noEmit: false, composite: true, rootDir: "src", outDir: "dist" };
  const files = {
    "package.json": '{ "workspaces": ["packages/*"] }',
    ".gitignore": "node_modules\ndist\n",
    "tsconfig.json": '{ "files": [], "references": [{ "path": "packages/lib" }, { "path": "packages/app" }] }',
    "packages/lib/package.json": '{ "name": "@x/lib", "type": "module", "exports": "./dist/index.js" }',
    "packages/lib/tsconfig.json": tsconfig(built),
    "packages/lib/src/index.ts": `${FAR["src/make.ts"]}${PLAIN}export declare function draw(options: { id: number; width?: number }): void;\n`,
    "packages/app/package.json": '{ "type": "module" }',
    "packages/app/tsconfig.json": tsconfig(built, { references: [{ path: "../lib" }] }),
    "packages/app/src/main.ts": `import { draw } from "@x/lib";
export function show(width: number | null): void {
  draw({ id: 1, ...(width != null && { width }) });
  draw({ id: 2, ...(width != null && { breadth: width }) });
}\n`,
  };

  test.each(["typescript", "typescript-7"])("whose references were never built is checked by %s", async (compiler) => {
    const app = new App(files, compiler);
    app.link("node_modules/@x/lib", "packages/lib");
    const { status, stdout } = await app.run("convert");
    expect(status).toBe(0);
    expect(stdout).toContain("packages/app/src/main.ts:4:17  The target does not declare the key breadth.");
    expect(stdout).toMatch(/found no new error\.\n/);
    expect(app.changes()).toEqual(["packages/app/src/main.ts", "packages/lib/src/index.ts"]);
    expect(app.tsc("--build")).toBe("");
    expect(app.read("packages/lib/dist/index.d.ts")).toContain("size?: number");
  });

  test("whose outDir is a link gets nothing written through it", async () => {
    const app = new App(files);
    const outside = new App({});
    app.link("packages/lib/dist", outside.root);
    await app.run("convert --dry-run");
    expect(outside.changes()).toEqual([]);
  });
});

test.each([
  ["an unknown option", tsconfig({ strictest: true }), "strictest"],
  ["missing types", tsconfig({ types: ["nowhere"] }), "nowhere"],
])("a compiler that stops at %s vouches for nothing", async (_name, config, word) => {
  const app = new App({ "tsconfig.json": config, "src/a.ts": PLAIN }, "typescript");
  const { status, stderr } = await app.run("convert");
  expect({ status, changes: app.changes() }).toEqual({ status: 1, changes: [] });
  expect(stderr).toMatch(new RegExp(`tsc cannot check tsconfig.json: .*${word}.*\n.*--no-check`));
  expect((await app.run("convert --no-check")).stdout).toContain("No compiler has checked these changes");
  expect(app.changes()).toEqual(["src/a.ts"]);
});

test("without partial-call installed, only a dry run goes ahead, and it is judged all the same", async () => {
  const app = new App({ ...FAR, "src/a.ts": PLAIN, "pnpm-lock.yaml": "" });
  fs.unlinkSync(app.path("node_modules/partial-call"));
  const real = await app.run("convert");
  expect(real.status).toBe(2);
  expect(real.stderr).toContain(
    "partial-call is not installed in this project, so the converted code would not build. Run `pnpm add -D partial-call`",
  );
  const dry = await app.run("convert --dry-run");
  expect(dry.stdout).toContain(CONVERTED);
  expect(dry.stdout).not.toContain("size ?? absent");
  expect(app.changes()).toEqual([]);
});
