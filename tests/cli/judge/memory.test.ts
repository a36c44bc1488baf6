// The judge sees a project as its own compiler does, on each version of TypeScript.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { VERSIONS } from "../../compiler/support";
import { CONVERTED, PLAIN } from "../app";
import { convert, tsconfig } from "./support";

const SEND = "export declare function send(headers: Record<string, string>): void;\n";
/** `t: t ?? absent` does not compile here. Where `send` is taken for `any`, it would. */
const call = (from: string): string => `import { send } from "${from}";
export function go(t: string | null): void {
  send({ a: "", ...(t != null && { t }) });
}
${PLAIN}`;
const BUILT = { noEmit: false, outDir: "dist" };

/** The result's type would lose its `?`, which only another file notices. */
const MAKE = "export const make = (size: number | null) => ({ id: 1, ...(size != null && { size }) });\n";

describe.each(VERSIONS)("TypeScript %s", (version) => {
  const local = { "src/send.ts": SEND, "src/a.ts": call("./send") };

  test.each([
    ["${configDir}", { ...local, "tsconfig.json": tsconfig({}, { include: ["${configDir}/src"] }) }],
    ["explainFiles", { ...local, "tsconfig.json": tsconfig({ explainFiles: true }) }],
    [
      "a reference that is not built, and keeps its state under node_modules",
      {
        "tsconfig.json": tsconfig({}, { references: [{ path: "lib" }] }),
        "lib/tsconfig.json": tsconfig({ ...BUILT, composite: true, tsBuildInfoFile: "../node_modules/.tmp/lib" }),
        "lib/src/send.ts": SEND,
        "src/a.ts": call("../lib/src/send"),
      },
    ],
    [
      "an import of its own output, with no rootDir",
      {
        "package.json": { main: "dist/a.js", imports: { "#lib": "./dist/lib.js" } },
        // Version 5 itself refuses such an import without a rootDir.
        "tsconfig.json": tsconfig({ ...BUILT, ...(version === "5" && { rootDir: "." }) }, { include: ["*.ts", "src"] }),
        "lib.ts": SEND,
        "src/a.ts": call("#lib"),
      },
    ],
    [
      "a syntax error that stops tsc",
      { ...local, "tsconfig.json": tsconfig({ jsx: "preserve" }), "src/x.tsx": "export const x = <a/><b/>;" },
    ],
    [
      "JavaScript that tsc would overwrite without --noEmit",
      { ...local, "tsconfig.json": tsconfig({ allowJs: true, noEmit: false, rootDir: "src" }), "src/x.js": "" },
    ],
  ])("takes back what does not compile, in a project with %s", async (_name, files) => {
    const { textOf, said, reported } = await convert(version, files, { forms: "short" });
    expect(reported).toEqual([]);
    expect(textOf("src/a.ts")).toContain("...(t != null && { t })");
    expect(textOf("src/a.ts")).toContain(CONVERTED);
    expect(said).toMatch(new RegExp(`^tsc ${version}\\.\\S+ found no new error`));
    expect(said).not.toContain("No compiler");
  });

  test("takes a private package with a main field for an app, and counts only the errors that tsc shows", async () => {
    const { textOf, said } = await convert(version, {
      "package.json": { name: "app", private: true, main: "dist/a.js" },
      // Only a compiler that is asked for declarations complains of this.
      "src/a.ts": `${MAKE}export const Hidden = class { private secret = 1; };`,
      "src/old.ts": "export const old: string = 1;",
    });
    expect(textOf("src/a.ts")).toContain("size ?? absent");
    expect(said).toMatch(
      /already had 1 error:\nsrc\/old\.ts:1: TS2322: Type 'number' is not assignable to type 'string'\.$/,
    );
  });

  test("finds a break behind a chain of files, and checks the whole project only once", async () => {
    const { textOf, steps } = await convert(
      version,
      {
        "src/make.ts": MAKE + PLAIN,
        "src/between.ts": 'import { make } from "./make";\nexport type Made = ReturnType<typeof make>;',
        "src/use.ts": 'import type { Made } from "./between";\nexport const sample: Made = { id: 2 };',
        "src/other.ts": MAKE,
      },
      { forms: "short" },
    );
    expect(textOf("src/make.ts")).toContain("...(size != null && { size })");
    expect(textOf("src/make.ts")).toContain(CONVERTED);
    expect(textOf("src/other.ts")).toContain("size ?? absent");
    expect(steps.filter((step) => step.startsWith("Checking all of"))).toHaveLength(1);
  });

  test("under exactOptionalPropertyTypes, takes back what only compiles because absent is never", async () => {
    // Before the rewrite, the call takes the second overload.
    const required = `declare function draw(box: { id: number; size: number }): void;
declare function draw(box: { id: number; size?: number }, ...rest: never[]): void;
export const show = (size: number | null) => draw({ id: 1, ...(size != null && { size }) });`;
    const { textOf, verdict } = await convert(
      version,
      {
        ...local,
        "tsconfig.json": tsconfig({ exactOptionalPropertyTypes: true }),
        "src/b.ts": MAKE,
        "src/c.ts": required,
      },
      { forms: "short" },
    );
    expect(textOf("src/a.ts")).toContain(CONVERTED);
    // A record may lack any key.
    expect(textOf("src/a.ts")).toContain("t: t ?? absent");
    expect([textOf("src/b.ts"), textOf("src/c.ts")]).toEqual([MAKE, required]);
    expect([...verdict.refusals.values()].at(-1).why).toMatch(/^it would cause a report of no-unsafe-absent: /);
  });
});

test.each([
  ["emits declarations", { "tsconfig.json": tsconfig({ declaration: true }) }, false],
  ["leaves them to a bundler", { "package.json": { exports: "./dist/index.js" } }, false],
  [
    "emits them with another config",
    { "tsconfig.build.json": { extends: "./tsconfig.json", compilerOptions: { declaration: true } } },
    false,
  ],
  [
    "is private, and a dependency of another package",
    {
      "package.json": { name: "x", private: true, main: "src/make.ts" },
      "app/package.json": { dependencies: { x: "*" } },
    },
    false,
  ],
  ["is an app", {}, true],
])("an exported type in a project that %s", async (_name, files, mayChange) => {
  const { textOf } = await convert(5, { ...files, "src/make.ts": MAKE + PLAIN });
  expect(textOf("src/make.ts").includes("size: size ?? absent")).toBe(mayChange);
  expect(textOf("src/make.ts")).toContain(CONVERTED);
});

test("two sites that change the same exported key each get another spelling", async () => {
  const { verdict } = await convert(7, {
    "tsconfig.json": tsconfig({ declaration: true }),
    "src/a.ts": `export const pair = (a?: string, b?: number) => [
  { id: 1, ...(a != null && { keep: a }) },
  { id: 2, ...(b != null && { keep: b }) },
];\n`,
  });
  expect(verdict.written.size).toBe(2);
});

test("one old error excuses only one new one that is like it", async () => {
  const { textOf } = await convert(
    5,
    {
      "src/a.ts": `${SEND}send({ t: 1 });\nexport const go = (t: string | null) => send({ a: "", ...(t != null && { t }) });`,
    },
    { forms: "short" },
  );
  expect(textOf("src/a.ts")).not.toContain("absent");
});

test("a project is heard again when another takes back a site in a file that both read", async () => {
  const { textOf, steps } = await convert(
    5,
    {
      "tsconfig.test.json": tsconfig({}, { include: ["test"] }),
      "src/make.ts": MAKE + PLAIN,
      "test/use.ts":
        'import type { make } from "../src/make";\nexport const sample: ReturnType<typeof make> = { id: 2 };',
    },
    { forms: "short" },
  );
  expect(textOf("src/make.ts")).not.toContain("size ?? absent");
  expect(steps).toContain("Opening tsconfig.json again, since a file that it reads has changed…");
});

test("many refusals take as few attempts as one", async () => {
  const attemptsFor = async (length: number): Promise<number> => {
    const far = `${SEND}export function go(t: string | null): void {
  const headers = { a: "", ...(t != null && { t }) };
  send(headers);
}\n${PLAIN}`;
    const files = Object.fromEntries(Array.from({ length }, (_, n) => [`src/${n}.ts`, far]));
    const { verdict, steps } = await convert(5, files, { forms: "short" });
    expect(verdict.written.size).toBe(length);
    return steps.filter((step) => step.startsWith("Attempt")).length;
  };
  expect(await attemptsFor(20)).toBe(await attemptsFor(1));
});

test("says which files no compiler has checked", async () => {
  const script = "export const f = (port) => ({ host: 1, ...(port != null && { port }) });\n";
  const { verdict, said } = await convert(7, {
    "tsconfig.json": tsconfig({ allowJs: true }),
    "src/checked.js": `// @ts-check\n/** @param {number | null} port */\n${script}`,
    "src/loose.js": script,
    "src/off.ts": `// @ts-nocheck\n${PLAIN}`,
    "tools/outside.ts": PLAIN,
  });
  expect(verdict.written.size).toBe(4);
  expect(said).toMatch(/No compiler has checked the changes in:\nsrc\/loose.js\nsrc\/off.ts\ntools\/outside.ts$/);
});

test("with no compiler installed, converts and says so", async () => {
  const { textOf, said } = await convert(undefined, { "src/a.ts": PLAIN });
  expect(said).toContain("No compiler has checked these changes");
  expect(textOf("src/a.ts")).toContain(CONVERTED);
});

test("a compiler that cannot be used vouches for nothing", async () => {
  const { verdict, reported } = await convert(undefined, {
    "node_modules/typescript/package.json": { version: "4.9.5" },
    "src/a.ts": PLAIN,
  });
  expect(verdict.edits).toEqual([]);
  expect(reported).toEqual([expect.stringMatching(/TypeScript 4\.9\.5 is too old.*\n.*--no-check/)]);
});

test.each([5, 7])("TypeScript %s reads a file in any encoding", async (version) => {
  const text = `// é😀\n${call("./send")}`.replaceAll("\n", "\r\n");
  const files = { "src/send.ts": SEND, "src/a.ts": `\uFEFF${text}`, "src/b.ts": text };
  const prepare = (at) => fs.writeFileSync(at("src/b.ts"), Buffer.from(`\uFEFF${text}`, "utf16le"));
  const { verdict } = await convert(version, files, { forms: "short", prepare });
  expect(verdict.edits.map((edit) => edit.text.match(/\w+ \?\? absent/g))).toEqual([
    ["port ?? absent"],
    ["port ?? absent"],
  ]);
});
