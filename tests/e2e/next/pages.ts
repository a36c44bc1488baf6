// The pages that fixtures/next-more and fixtures/next-leftover add to the app in fixtures/next.
import fs from "node:fs";
import { createRequire } from "node:module";
import { AnyMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { expect, onTestFinished } from "vitest";
import { open } from "../support/browser";
import { failureOf, NO_PLUGIN } from "../support/bundlers";
import type { Environment } from "../support/process";
import { fixture, type Project } from "../support/project";

/** Installs the app with the pages of fixtures/next-more. `versions` is the fixture whose package.json names the Next. */
export async function installNextApp(project: Project, versions = "next"): Promise<void> {
  await project
    .copy(fixture("next"))
    .copy(fixture("next-more"))
    .copy(fixture("source"), "src")
    .copy(fixture(versions))
    .install();
  const ts = createRequire(project.path("package.json"))("typescript");
  const compilerOptions = {
    target: "es2022",
    module: "esnext",
    sourceMap: true,
    inlineSources: true,
    removeComments: true,
  };
  const { outputText, sourceMapText } = ts.transpileModule(project.read("app/more/first.ts"), {
    fileName: "first.ts",
    compilerOptions,
  });
  project.write("app/more/built.js", outputText);
  project.write("app/more/first.js.map", sourceMapText);
}

export async function expectMdxPage(url: string): Promise<void> {
  expect(await (await fetch(`${url}/guide`)).text()).toContain('<div id="mdx">exported,inline</div>');
}

/** Turbopack's scope hoisting drops the maps of its input. The expansion keeps the line. */
export const frameOf = (bundler: string, { MDX }: Environment): string =>
  bundler === "turbopack" && MDX !== "after" ? "app/more/built.js:3" : "app/more/first.ts:9";

/** A style sheet, a script imported as text, next/dynamic, workers, and a stack trace from a file that was compiled before Next saw it. */
export async function useMorePage(
  project: Project,
  url: string,
  { workers = true, frame = "app/more/first.ts:9" } = {},
): Promise<void> {
  await (await fetch(`${url}/more`)).text();
  const { page, text, problems, hydrated } = await open(`${url}/more`);
  await hydrated("main button");
  expect(JSON.parse(await page.textContent("#text"))).toBe(project.read("app/more/sample.text.ts"));
  expect(await page.evaluate(() => getComputedStyle(document.querySelector("main")).zIndex)).toBe("7");
  expect(await text("#mention")).toBe("30");
  await expect.poll(() => text("#dynamic")).toBe("loaded");

  await expect.poll(() => text("#trace")).toContain("where");
  if (frame) expect(await sourceOfFrame((await text("#trace")).split("\n")[1])).toBe(frame);

  if (workers) {
    await page.click("main button");
    await expect.poll(() => text("#workers")).toBe("named,workspace;workspace");
  }
  expect(problems).toEqual([]);
}

async function sourceOfFrame(frame: string): Promise<string> {
  const [, script, line, column] = /(http:.*):(\d+):(\d+)/.exec(frame);
  const [, name] = /sourceMappingURL=(\S+)\s*$/.exec(await (await fetch(script)).text());
  const map = new AnyMap(await (await fetch(new URL(name, script))).json());
  const origin = originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
  // Each bundler has its own name for the project's folder.
  return `${origin.source.replace(/^.*?\/(?=app\/)/, "")}:${origin.line}`;
}

export const LEFTOVER_MESSAGE = /partial-call: .* imports partialCall\.macro but was not expanded/;

/** Until the current test ends, the app has a route that imports a package with macros, which Next does not compile. */
export function addDependency(project: Project): void {
  project.copy(fixture("next-leftover/unexpanded"), "node_modules/unexpanded");
  addUntilTestEnds(project, "next-leftover", "app/api/dependency");
}

/** A build passes once that package is in `transpilePackages`, as this setting has it. */
export const TRANSPILED = { TRANSPILE: "unexpanded" };

export async function expectDependency(url: string): Promise<void> {
  expect(await (await fetch(`${url}/api/dependency`)).json()).toEqual({ dependency: true });
}

/** One build has two imports that no loader expands: the package's, and one that a later loader writes. */
export async function expectLeftoverErrors(project: Project, command: string): Promise<void> {
  addDependency(project);
  addUntilTestEnds(project, "next-leftover", "pages/api");
  const log = failureOf(await project.run(command));
  expect(log).toMatch(LEFTOVER_MESSAGE);
  expect(log).not.toContain(NO_PLUGIN);
  const importers = ["node_modules/unexpanded/index.js", "pages/api/late.own.ts"];
  for (const text of [...importers, "transpilePackages", "into a .js or .ts file"]) expect(log).toContain(text);
}

/** Until the current test ends, the app has Next 16's proxy.ts in place of middleware.ts. */
export function useProxy(project: Project): void {
  project.remove("middleware.ts");
  onTestFinished(() => void project.copy(fixture("next/middleware.ts"), "middleware.ts"));
  addUntilTestEnds(project, "next-proxy", "proxy.ts");
}

function addUntilTestEnds(project: Project, from: string, file: string): void {
  project.copy(fixture(`${from}/${file}`), file);
  onTestFinished(() => project.remove(file));
}

export function expectNoConfigWarning(log: string): void {
  expect(log).not.toMatch(
    /Warning:|Invalid next\.config|Unrecognized key|is configured while|config property .* deprecated|partial-call: /,
  );
}

/** The text import names the macro, so the check is for the stub's words, its file, and a call that loads it. */
export function expectNoStub(project: Project): void {
  const files = [".next/static", ".next/server"].flatMap((folder) =>
    fs.readdirSync(project.path(folder), { recursive: true, encoding: "utf8" }).map((name) => `${folder}/${name}`),
  );
  const texts = files.filter(
    (file) => /\.(?:js|map|nft\.json)$/.test(file) && fs.statSync(project.path(file)).isFile(),
  );
  expect(texts).not.toEqual([]);
  expect(
    texts.filter((file) =>
      /partial-call: |\(["']partial-call\/|node_modules\/partial-call\/|partial-call\/dist\/macro/.test(
        project.read(file),
      ),
    ),
  ).toEqual([]);
}
