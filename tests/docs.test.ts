// Runs the examples in the docs on every engine, so that they cannot go stale.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "./support/cases";
import { ENGINES, IMPORT, OUTPUTS, reprint, ROOT } from "./support/engines";

const read = (page) => readFileSync(path.join(ROOT, page), "utf8");
const blocksOf = (text) => [...text.matchAll(/^```[jt]sx?\n([^]*?)^```/gm)].map((match) => match[1]);
const RESULT = /^(.*); \/\/ => (.*)$/gm;

describe.each(["docs/recipes.md", "docs/language.md"])("%s", (page) => {
  const examples = read(page)
    .split(/^#+ /m)
    .flatMap((section) => blocksOf(section).filter((block) => block.includes("// =>")).map((block) => [section.split("\n")[0], block]));

  test.each(examples)("%s", async (_, block) => {
    const source = `${IMPORT}\n${block.replace(RESULT, "is($1, $2);")}`;
    expect(source).not.toContain("// =>");
    for (const output of OUTPUTS) await check({ source, engines: Object.keys(ENGINES), has: [], lacks: [], prints: [], omits: [] }, output);
  });
});

test("the README's after is what its before becomes", () => {
  const [before, after] = blocksOf(read("README.md"));
  for (const expand of Object.values(ENGINES)) expect(reprint(expand(before))).toBe(reprint(after));
});

/** Each dependency of each fixture, as "name version". An alias counts as the package that it stands for. */
function installedVersions() {
  const fixtures = "tests/e2e/fixtures";
  return readdirSync(path.join(ROOT, fixtures), { recursive: true, encoding: "utf8" })
    .filter((file) => path.basename(file) === "package.json" && !file.includes("node_modules"))
    .map((file) => JSON.parse(read(path.join(fixtures, file))))
    .flatMap(({ dependencies, devDependencies, optionalDependencies }) => Object.entries<string>({ ...dependencies, ...devDependencies, ...optionalDependencies }))
    .map(([name, version]) => /^npm:(.+)@(.+)$/.exec(version)?.slice(1).join(" ") ?? `${name} ${version}`);
}

test("each version that the set-up page lists is one that the end-to-end tests install", () => {
  const rows = [...read("docs/setup.md").matchAll(/^\| `(\S+)` \| (\d[^|]*) \|/gm)];
  const listed = rows.flatMap(([, name, versions]) => versions.match(/\d[\w.-]*/g).map((version) => `${name} ${version}`));
  const installed = installedVersions();
  expect(listed).not.toEqual([]);
  expect(listed.filter((entry) => !installed.includes(entry))).toEqual([]);
});
