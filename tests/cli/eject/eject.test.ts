import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { nullCheckDemanded } from "../../../cli/eject/linters";
import { Folder } from "../../support/cli";
import { ROOT } from "../../support/engines";
import { App, MACRO, PLAIN, tsconfig } from "../app";

const SOURCE = `import { absent, compact } from ${MACRO};
export const options = (port?: number): { port?: number } => ({ port: port ?? absent });
export const query = (values: { q?: string }) => compact({ ...values });
`;

test("gives back what convert took, and points to init --undo", async () => {
  const app = new App({
    "package.json": '{ "type": "module", "devDependencies": { "vite": "8" } }',
    "vite.config.js": 'import partialCall from "partial-call/vite";\nexport default { plugins: [partialCall()] };\n',
    "src/a.ts": PLAIN,
  });
  await app.run("convert");
  app.commit();
  const { status, stdout } = await app.run("eject");
  expect({ status, text: app.read("src/a.ts") }).toEqual({ status: 0, text: PLAIN });
  expect(stdout).toMatch(/`npx partial-call init --undo`.*`npm uninstall partial-call`\.\n$/);
});

test("names the files in which macros remain, and the runners that they need", async () => {
  const app = new App({
    "package.json": '{ "type": "module", "scripts": { "build": "vite build" }, "devDependencies": { "vite": "8" } }',
    "vite.config.js": 'import partialCall from "partial-call/vite";\nexport default { plugins: [partialCall()] };\n',
    "index.html": '<script type="module" src="/src/b.ts"></script>',
    "src/a.ts": SOURCE,
    "src/b.ts": SOURCE,
  });
  expect((await app.run("eject src/a.ts --no-check")).stdout).toMatch(
    /The macros remain in 1 file:\n {4}src\/b\.ts\n {2}These must stay set up for them:\n {4}Vite.*\n {2}Once those are ejected/,
  );
});

test("a site that would not compile stays, is listed, and gives status 1", async () => {
  const app = new App({
    "src/a.ts": `${SOURCE}export const required = (size?: number): { size: number | undefined } => ({ size: size ?? absent });\n`,
  });
  const { status, stdout } = await app.run("eject");
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^Ejected 2 of 3 sites[^]*1 site must be rewritten by hand:\n {2}It would cause TS2322.*\n {4}src\/a\.ts:4:/,
  );
  expect(app.read("src/a.ts")).toContain(`import { absent } from ${MACRO};`);
  expect(app.tsc()).toBe("");
});

test("names an exported type that changes", async () => {
  const app = new App({
    "tsconfig.json": tsconfig({ declaration: true }),
    "src/a.ts": `import { absent } from ${MACRO};\nexport const make = (size?: number) => ({ size: size ?? absent });\n`,
  });
  expect(await app.run("eject")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("uses them:\n  make in src/a.ts\n"),
  });
});

test("reports a misused macro, and a kind of file that it cannot rewrite", async () => {
  const app = new App(
    {
      "a.js": `import { absent } from ${MACRO};\nlet a = absent;\n`,
      "b.astro": `---\nimport { absent } from ${MACRO};\n---\n`,
    },
    null,
  );
  const { status, stderr } = await app.run("eject");
  expect({ status, changes: app.changes() }).toEqual({ status: 1, changes: [] });
  expect(stderr).toMatch(/b\.astro: eject cannot rewrite this kind of file[^]*absent is out of place/);
});

test("--out-dir makes a copy that compiles with no macro, again and again, and overwrites nothing else", async () => {
  const app = new App({ "src/deep/a.ts": SOURCE, "src/logo.png": Buffer.from([0, 255]), "taken/logo.png": "mine" });
  app.write("src/deep/a.ts", `${SOURCE}// not committed\n`);
  for (let round = 0; round < 2; round++) expect((await app.run("eject src --out-dir clean")).status).toBe(0);
  expect(app.list("clean")).toEqual([".partial-call-files", "deep/a.ts", "logo.png"]);
  expect(app.read("clean/deep/a.ts")).not.toMatch(/partial-call|\bany\b/);
  expect(app.read("src/deep/a.ts")).toBe(`${SOURCE}// not committed\n`);
  app.write("tsconfig.json", tsconfig({}, { include: ["clean"] }));
  expect(app.tsc()).toBe("");

  for (const folder of ["taken", "src"])
    expect((await app.run(`eject src --no-check --out-dir ${folder}`)).status).toBe(2);
  expect(app.read("taken/logo.png")).toBe("mine");
});

test("ejects what git tracks, although .gitignore names it, and an import that nothing uses", async () => {
  const text = `import { absent } from ${MACRO};\nconsole.log({ a: process.env.NONE ?? absent });\n`;
  const unused = `import { absent } from ${MACRO};\nconsole.log(1);\n`;
  const app = new App(
    { ".gitignore": "node_modules\nlib\n", "lib/a/b.js": text, "lib/c.js": text, "d.js": unused },
    null,
  );
  app.git("add", "--force", "lib/a/b.js");
  app.commit();
  expect((await app.run("eject")).stdout).toContain("Ejected 2 of 2 sites, in 2 files.");
  expect(await app.node(["--import", "./d.js", "lib/a/b.js"])).toMatchObject({ status: 0, stdout: "1\n{}\n" });
  expect(app.read("lib/c.js")).toBe(text);
});

test("follows the project's spreads and its linter, except where that would not compile", async () => {
  const app = new App({
    ".oxlintrc.json": '{ "rules": { "eqeqeq": "error" } }',
    "src/old.ts": "export const old = (x?: string) => ({ ...(x && { x }) });\n",
    "src/a.ts": `${SOURCE}export const f = (a: string, b: unknown): object => ({\n  a: a || absent,\n  b: b || absent,\n});\n`,
  });
  app.install("oxlint");
  expect((await app.run("eject --dry-run --no-check")).stdout).toContain("...(a ? { a } : {}),");
  expect((await app.run("eject")).status).toBe(0);
  expect(app.read("src/a.ts")).toContain("...(port !== null && port !== undefined && { port })");
  expect(app.read("src/a.ts")).toContain("...(a && { a }),\n  ...(b ? { b } : {}),");
  expect(app.tsc()).toBe("");
  expect((await app.node(["node_modules/oxlint/bin/oxlint", "src"])).status).toBe(0);
});

test.each([
  ["eslint", { eqeqeq: "error" }, "strict"],
  ["eslint", { eqeqeq: ["error", "always", { null: "never" }] }, "loose"],
  ["oxlint", { eqeqeq: ["error", "smart"] }, undefined],
  ["oxlint", { eqeqeq: ["error", "always", { null: "ignore" }] }, undefined],
  ["oxlint", { "no-eq-null": "warn" }, "strict"],
])("%s with %j demands a null check that is %s", async (linter, rules, demand) => {
  const app = new Folder({
    "package.json": "{}",
    "eslint.config.mjs": `export default [{ files: ["src/**"], rules: ${JSON.stringify(rules)} }];`,
    ".oxlintrc.json": JSON.stringify({ overrides: [{ files: ["src/**"], rules }] }),
  });
  fs.mkdirSync(app.path("node_modules"));
  fs.symlinkSync(path.join(ROOT, "node_modules", linter), app.path(`node_modules/${linter}`), "junction");
  expect(await nullCheckDemanded(app.path("src/a.js"))).toBe(demand);
});
