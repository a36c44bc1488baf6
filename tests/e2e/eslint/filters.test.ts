// Each case of the fixture runs on its real library, with a value and with none. The rules must report those that then touch
// other rows, and no others.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { fixture, Project } from "../support/project";

const LIBRARIES = [
  "prisma",
  "typeorm",
  "sequelize",
  "mongodb",
  "mongoose",
  "drizzle",
  "knex",
  "kysely",
  "supabase",
  "remult",
];
/** These changed what they do with `undefined`, so their cases run on older versions too. Each copy has its source. */
const COPIES = {
  "older/src/typeorm": "src/typeorm",
  "older/src/supabase": "src/supabase",
  "oldest/src/typeorm": "src/typeorm",
  "oldest/src/drizzle-objects": "newest/src/drizzle-objects",
};
const FILES = [...LIBRARIES.map((name) => `src/${name}`), "newest/src/drizzle-objects", ...Object.keys(COPIES)];

const app = new Project("filters").copy(fixture("filters"));
let widens: Record<string, boolean>, typed: Set<string>, untyped: Set<string>;

/** The reported cases, each as "file: name". */
async function reported(environment): Promise<Set<string>> {
  const { stdout, log } = await app.run(
    ["eslint", "--format", "json", ...FILES.map((file) => `${file}.ts`)],
    environment,
  );
  if (!stdout) throw new Error(log);
  return new Set(
    JSON.parse(stdout).flatMap(({ filePath, messages }) => {
      const file = path.relative(fs.realpathSync(app.folder), filePath).replaceAll(path.sep, "/");
      const lines = app.read(file).split("\n");
      return messages.map(({ line }) => `${file.replace(/\.ts$/, "")}: ${lines[line - 1].split('"')[1]}`);
    }),
  );
}

beforeAll(async () => {
  for (const [copy, source] of Object.entries(COPIES))
    app.write(`${copy}.ts`, app.read(`${source}.ts`).replace('"./users.js', '"../../src/users.js'));
  await app.install();
  // Generating a client never runs the schema engine, and with a path for it Prisma downloads none.
  await app.succeed("prisma generate", { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" });
  await app.succeed("tsc");
  const run = ["node", "--import", "partial-call/register", "run.js", ...FILES.map((file) => `${file}.js`)];
  widens = JSON.parse((await app.succeed(run)).stdout);
  [typed, untyped] = [await reported({ WITH_TYPES: "1" }), await reported({})];
});

const casesOf = (file: string): string[] => Object.keys(widens).filter((name) => name.startsWith(`${file}:`));

test.each(FILES)("%s: with types, a case is reported exactly when it widens", (file) => {
  const cases = casesOf(file);
  expect(new Set(cases.map((name) => widens[name]))).toEqual(new Set([true, false]));
  expect(cases.filter((name) => typed.has(name))).toEqual(cases.filter((name) => widens[name]));
});

test.each(FILES)("%s: without types, each reported case widens", (file) => {
  const cases = casesOf(file).filter((name) => untyped.has(name));
  expect(cases.length).toBeGreaterThan(1);
  expect(cases.filter((name) => !widens[name])).toEqual([]);
});

test("the version of a library decides", () => {
  const inBoth = (name: string): boolean[] => [typed.has(`older/src/${name}`), typed.has(`src/${name}`)];
  expect(inBoth("typeorm: a key of a read")).toEqual([true, false]);
  expect(inBoth("supabase: a key of match")).toEqual([false, true]);
  expect(inBoth("typeorm: a soft delete in a builder")).toEqual([false, true]);
  expect(["oldest", "older"].map((age) => typed.has(`${age}/src/typeorm: an emptied relation`))).toEqual([true, false]);
  expect(["oldest", "newest"].map((age) => typed.has(`${age}/src/drizzle-objects: a key`))).toEqual([true, false]);
});
