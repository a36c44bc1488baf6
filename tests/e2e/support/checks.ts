// What every tool must show.
import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { fixture, type Project } from "./project";

/** What `result` in fixtures/source/shared.ts holds. */
export const SHARED_RESULT = {
  keys: ["host", "retries", "proxy"],
  query: "q=owl&page=2",
  passed: [1, 3],
  merged: { size: 8, colour: "red" },
  list: [1, 2, 3],
  parsed: [10, 10, 10],
  greeting: "hola, world",
};

/** The line of that file that takes a stack trace. */
export const TRACE_LINE =
  fs
    .readFileSync(fixture("source/shared.ts"), "utf8")
    .split("\n")
    .findIndex((text) => text.includes("new Error")) + 1;

/** What fixtures/source/shared.jest.cjs expects. */
export const FOR_JEST = { RESULT: JSON.stringify(SHARED_RESULT), LINE: `${TRACE_LINE}:` };

/** A misuse of `compact`, and the words that it gets. */
export const MISTAKE = "compact(notALiteral)";
export const REASON = "partial-call: compact needs an object or array literal.";

/** A log or an overlay has the reason, the file with its line, and a frame with that line's text. */
export function expectBuildError(shown: string, file: string, line: number): void {
  expect(shown).toContain(REASON);
  expect(shown).toMatch(new RegExp(`${path.basename(file).replaceAll(".", "\\.")}(?::| \\()${line}:\\d+`));
  expect(shown).toMatch(new RegExp(`${line} [|│].*compact\\(notALiteral\\)`));
}

/** No script names the macro or holds the stub, and no source map or file trace lists a file of the package. */
export function expectNoPackageCode(project: Project, ...folders: string[]): void {
  const files = folders.flatMap((folder) =>
    fs.readdirSync(project.path(folder), { recursive: true, encoding: "utf8" }).map((name) => path.join(folder, name)),
  );
  const scripts = files.filter((file) => /\.[cm]?js$/.test(file) && fs.statSync(project.path(file)).isFile());
  expect(scripts).not.toEqual([]);
  expect(
    scripts.filter((file) => /partialCall\.macro|partial-call: |partial-call\/dist\/macro/.test(project.read(file))),
  ).toEqual([]);

  const listed = files
    .filter((file) => /\.(?:map|nft\.json)$/.test(file))
    .flatMap((file) => listedIn(JSON.parse(project.read(file))));
  expect(listed.filter((file) => file?.includes("node_modules/partial-call/"))).toEqual([]);
}

function listedIn({ sources = [], files = [], sections = [] }): string[] {
  return [...sources, ...files, ...sections.flatMap(({ map }) => listedIn(map))];
}

/** Runs a bundle of fixtures/source/main.ts. Its stack trace passes through the bundle's source map. */
export async function expectSharedBundle(project: Project, bundle: string): Promise<void> {
  const { stdout } = await project.succeed(["node", "--enable-source-maps", bundle]);
  const { result, trace } = JSON.parse(stdout);
  expect(result).toEqual(SHARED_RESULT);
  expect(trace.split("\n")[1]).toContain(`shared.ts:${TRACE_LINE}:`);
  expectNoPackageCode(project, path.dirname(bundle));
}
