// Runs and type-checks the examples in the docs, so that they cannot go stale.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import { check } from "../support/cases";
import { babel, ENGINES, IMPORT, OUTPUTS, reprint, ROOT } from "../support/engines";
import { errorsOf } from "../support/program";
import { COMPILERS, configure, userProject } from "../types/compilers";

const PAGES = ["README.md", "docs/language.md", "docs/recipes.md", "docs/types.md"];
const read = (page) => readFileSync(path.join(ROOT, page), "utf8");
const blocksOf = (text) => [...text.matchAll(/^```tsx?\n([^]*?)^```/gm)].map((match) => match[1]);
const withImport = (block) => (block.includes("partialCall.macro") ? block : `${IMPORT}\n${block}`);

describe.each(PAGES.filter((page) => read(page).includes("; // =>")))("%s", (page) => {
  const examples = read(page)
    .split(/^#+ /m)
    .flatMap((section) =>
      blocksOf(section)
        .filter((block) => block.includes("// =>"))
        .map((block) => [section.split("\n")[0], block]),
    );

  test.each(examples)("%s", async (_, block) => {
    vi.stubGlobal("require", createRequire(__filename));
    const source = withImport(block)
      .replace(/^(.*); \/\/ => throws (\w+)$/gm, "assert.throws(() => $1, $2);")
      .replace(/^(.*); \/\/ => (.*)$/gm, "is($1, $2);");
    expect(source).not.toContain("// =>");
    for (const output of OUTPUTS)
      await check({ source, engines: Object.keys(ENGINES), has: [], lacks: [], prints: [], omits: [] }, output);
  });
});

test.each(PAGES)("%s has no example of a macro in JavaScript, which would go unchecked", (page) => {
  const scripts = [...read(page).matchAll(/^```jsx?\n([^]*?)^```/gm)].map((match) => match[1]);
  expect(scripts.filter((script) => /\/\/ =>|\b(?:absent|compact|when)\b|\bpartial[.(]/.test(script))).toEqual([]);
});

describe.each(COMPILERS)("on %s", (compiler) => {
  test.each([true, false])(
    "the examples compile, but for lines marked as errors, with exactOptionalPropertyTypes %s",
    (exactOptionalPropertyTypes) => {
      const folder = userProject();
      cpSync(path.join(ROOT, "tests/types/docs-scope.d.ts"), path.join(folder, "scope.d.ts"));
      const files = PAGES.flatMap((page) =>
        blocksOf(read(page)).map((block, index) => {
          const file = `${path.parse(page).name}-${index + 1}.tsx`;
          writeFileSync(
            path.join(folder, file),
            withImport(block).replace(/^.*\/\/ error\b/gm, "// @ts-expect-error\n$&"),
          );
          return file;
        }),
      );
      const options = {
        exactOptionalPropertyTypes,
        module: "preserve",
        jsx: "react-jsx",
        types: ["node"],
        noEmit: true,
      };
      expect(errorsOf(compiler, configure(folder, ["scope.d.ts", ...files], options))).toBe("");
    },
  );
});

test.each(["README.md", "docs/language.md"])("in %s, what code is said to become is what it becomes", (page) => {
  const parts = read(page).split("\nbecomes\n").map(blocksOf);
  expect(parts.length).toBeGreaterThan(1);
  for (const [index, [after]] of parts.slice(1).entries()) {
    for (const expand of Object.values(ENGINES))
      expect(reprint(expand(withImport(parts[index].at(-1))))).toBe(reprint(after));
  }
});

test.each([
  ["useState(p.size ?? absent)", "Support spread syntax for hook arguments"],
  ["useState(p.size ?? undefined)", "CompileSuccess"],
  ["useState({ size: p.size ?? absent })", "CompileSuccess"],
  ["useCustom(p.size ?? absent)", "CompileSuccess"],
])("React Compiler treats %s as the language page says", (call, outcome) => {
  const code = ENGINES.babel(
    `${IMPORT} import { useState } from "react"; export function Component(p) { const value = ${call}; return <p value={value} />; }`,
  );
  const events = [];
  const compiler = [
    require.resolve("babel-plugin-react-compiler"),
    { logger: { logEvent: (_, event) => events.push(event.detail?.reason ?? event.kind) } },
  ];
  babel.transformSync(code, {
    filename: "a.jsx",
    configFile: false,
    babelrc: false,
    parserOpts: { plugins: ["jsx"] },
    plugins: [compiler],
  });
  expect(events).toEqual([outcome]);
});

/** Each dependency of each fixture, as "name version". An alias counts as the package that it stands for. */
function installedVersions() {
  const fixtures = "tests/e2e/fixtures";
  return readdirSync(path.join(ROOT, fixtures), { recursive: true, encoding: "utf8" })
    .filter((file) => path.basename(file) === "package.json" && !file.includes("node_modules"))
    .map((file) => JSON.parse(read(path.join(fixtures, file))))
    .flatMap(({ dependencies, devDependencies, optionalDependencies }) =>
      Object.entries<string>({ ...dependencies, ...devDependencies, ...optionalDependencies }),
    )
    .map(([name, version]) => /^npm:(.+)@(.+)$/.exec(version)?.slice(1).join(" ") ?? `${name} ${version}`);
}

test("each version that the set-up page lists is one that the end-to-end tests install", () => {
  const rows = [...read("docs/setup.md").matchAll(/^\| `(\S+)` \| (\d[^|]*) \|/gm)];
  const listed = rows.flatMap(([, name, versions]) =>
    versions.match(/\d[\w.-]*/g).map((version) => `${name} ${version}`),
  );
  const installed = installedVersions();
  expect(listed).not.toEqual([]);
  expect(listed.filter((entry) => !installed.includes(entry))).toEqual([]);
});
