// `check` as a newcomer meets it: through npx, in a project that has installed nothing but TypeScript.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { FOLDER, Project } from "../support/project";

const FILES = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      exactOptionalPropertyTypes: true,
      target: "es2022",
      module: "esnext",
      moduleResolution: "bundler",
    },
    include: ["src"],
  }),
  "src/page.ts": `export const load = (body?: string) => fetch("/", { method: "POST", ...(body && { bodyy: body }) });\n`,
  "src/Form.svelte": `<script lang="ts">
  export let body: string;
  fetch("/", { method: "POST", ...(body && { bodyy: body }) });
</script>\n`,
  "src/row.ts": `import { absent } from "partial-call/partialCall.macro";
export const rowOf = (id?: string): { id: string } => ({ id: id ?? absent });\n`,
  "scripts/clean.js": `export const clean = (db, user) => db.post.deleteMany({ where: { team: user?.team } });\n`,
};
const UNTYPED = ["scripts/clean.js:1 no-undefined-filter", "src/row.ts:1 unexpanded-macro"];
const TYPED = ["src/Form.svelte:3 no-hidden-key", "src/page.ts:1 no-hidden-key", "src/row.ts:2 no-unsafe-absent"];

/** Every path in the project, with the time of its last change. */
const stateOf = ({ folder }: Project) =>
  fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => [name, fs.lstatSync(path.join(folder, name)).mtimeMs]);

describe.each(["5.0.4", "6.0.3", "7.0.2", "7.1.2", undefined])("TypeScript %s", (version) => {
  const app = new Project(`check-${version}`);
  const tarball = path.join(FOLDER, "partial-call.tgz");
  const npx = ["npx", "--yes", "--prefer-offline", `--package=${tarball}`, "partial-call", "check"];

  test("it finds the bugs, says what it looked at, and changes nothing", async () => {
    const manifest = { type: "module", scripts: { build: "tsc" }, devDependencies: { typescript: version } };
    app.writeAll(".", { ...FILES, "package.json": JSON.stringify(manifest) });
    if (version) await app.succeed("npm install --prefer-offline --ignore-scripts --no-audit --no-fund");
    const before = stateOf(app);

    const { status, stdout, log } = await app.run([...npx, "--format", "json"]);
    const found = JSON.parse(stdout).findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
    expect(found.toSorted(), log).toEqual([...UNTYPED, ...(version ? TYPED : [])].toSorted());
    expect(status).toBe(1);
    if (version) expect(log).not.toContain("Not checked");
    expect(log).toContain(version ? `TypeScript ${version} with tsconfig.json` : "TypeScript is not installed");
    expect(stateOf(app)).toEqual(before);
  });

  test.runIf(version === "7.1.2")("once the key is mended, the file passes", async () => {
    app.write("src/page.ts", FILES["src/page.ts"].replace("bodyy: body", "body"));
    expect(await app.run([...npx, "src/page.ts"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Found no problems"),
    });
  });
});
