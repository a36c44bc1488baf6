// The examples in docs/find-bugs.md do what the page says.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { createProject, fix, FROM, IMPORT, lint, plugin, ROOT } from "./support";

const page = fs.readFileSync(path.join(ROOT, "docs/find-bugs.md"), "utf8");
const project = createProject({ exactOptionalPropertyTypes: true });
project.write(
  "scope.d.ts",
  `declare const query: { page?: number }, page: number | null, host: string | null, port: number | null;
  declare const who: string | undefined;
  declare function start(job: { cpu: number; team?: string; owner?: string }): void;
  declare function search(options: { q?: string; page?: number }): void;
  declare function connect(options: { host: string; port?: number }): void;`,
);

// The examples of the two filter rules need a database library, and are run beside those rules' other tests.
describe.each(Object.keys(plugin.rules).filter((name) => !name.endsWith("-filter")))("%s", (name) => {
  const section = page.split(/^## /m).find((text) => text.startsWith(`\`${name}\``));
  const rulesBrokenBy = (kind) =>
    lint(`${IMPORT}\n${new RegExp(`// ${kind}[^]*?(?=\`\`\`)`).exec(section)[0]}`, {
      ...project.settings,
      config: plugin.configs.bugs,
    }).map(({ ruleId }) => ruleId);

  test("reports its wrong example, and no rule reports its right one", () => {
    expect(rulesBrokenBy("wrong")).toEqual([`partial-call/${name}`]);
    expect(rulesBrokenBy("right")).toEqual([]);
  });
});

test("each before in the table is fixed to its after", () => {
  const rows = [
    ...fs.readFileSync(path.join(ROOT, "docs/adopt.md"), "utf8").matchAll(/^\| `(\.\.\..*)` \| `(.*)` \|$/gm),
  ];
  const sourceOf = (entry) =>
    `import { absent, ifDefined } from ${FROM};\n(x, user) => ({ ${entry.replaceAll("\\|", "|")} });`;
  expect(rows).not.toEqual([]);
  for (const [, before, after] of rows) expect(fix(sourceOf(before)).output).toBe(sourceOf(after));
});

describe("docs/types.md", () => {
  const [, example] = /```typescript\n([^]*?)```/.exec(fs.readFileSync(path.join(ROOT, "docs/types.md"), "utf8"));
  const source = `${IMPORT}\n${example}export const shared = { port: port ?? absent };\nconnect(absent);`;
  const [exact, loose] = [
    createProject({ exactOptionalPropertyTypes: true }),
    createProject({ strictNullChecks: false }),
  ];
  for (const { write } of [exact, loose]) write("scope.d.ts", project.read("scope.d.ts"));
  const linesReported = ({ settings }) =>
    lint(source, { rule: "no-unsafe-absent", ...settings }).map(({ line }) => line);

  test("only the second check refuses the example, and the rule finds what the page says", () => {
    expect(exact.errorsIn(source, "typescript-7")).toEqual([]);
    const { stdout } = exact.run(
      "typescript-7/bin/tsc",
      "--noEmit",
      "--exactOptionalPropertyTypes",
      "false",
      "--pretty",
      "false",
    );
    expect(stdout.match(/(?<=^app.tsx\()\d+/gm)).toEqual(["2", "4", "6"]);
    expect(linesReported(exact)).toEqual([2, 4, 5, 6]);
  });

  test("without strictNullChecks the compiler accepts it all, and the rule finds only the key", () => {
    expect(loose.errorsIn(source, "typescript-7")).toEqual([]);
    expect(linesReported(loose)).toEqual([2]);
  });
});
