// In each case, « and » stand around what must be reported. tests/e2e/eslint/filters.test.ts runs the real libraries.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { createFolder, createProject, IMPORT, lint, marked, ROOT } from "./support";

const rule = "no-undefined-filter";

function check(code, settings = {}) {
  const source = `async function run() { ${code.replace(/[«»]/g, "")} }`;
  expect(marked(source, lint(source, { rule, ...settings }))).toEqual(
    [...code.matchAll(/«(.*?)»/g)].map(([, text]) => text),
  );
}

const inWhere = (keys) => `db.user.deleteMany({ where: { ${keys} } });`;

describe("without types", () => {
  test.each([
    "«a: a || undefined», «b: b ?? void 0», «c: session?.shop», «d: d ? 1 : undefined», «e: undefined», «f: f?.trim()»",
    "a, b: input.b, c: session?.shop ?? 'none', d: d ? 1 : null, e: load(a?.b)",
    "id: { «in: list?.map(idOf)» }, author: { is: { «name: user?.name» } }",
    "«...(a && { a })», «...(b ? { b } : {})», «...(c ? null : { c })», ...(d ? { d } : { e }), ...more, ...(more ?? {})",
    "OR: [{ a: a?.a }, { b, «c: c?.c» }], AND: [{ «d: d?.d» }, «e ? { e } : {}», «...(f ? [{ f }] : [])»]",
    "OR: [{ a }, ...(b ? [{ b }] : [])], id: { in: [a?.id] }, NOT: { a, b: b?.b }",
  ])("%s", (keys) => check(inWhere(keys)));

  test.each([
    "const shop = session?.shop; db.user.deleteMany({ where: { «shop» } })",
    "const where = { «shop: session?.shop» }; db.user.deleteMany({ where }); db.post.deleteMany({ where })",
    "const extra = team ? { team } : {}; db.user.deleteMany({ where: { id, «...extra» } })",
    "db.user.update({ where: { id, «team: a?.team» }, data: { name: a?.name, ...(b && { b }) } })",
    "db.user.update({ where: { id: a?.id, team }, data }); db.user.delete({ where: { email: a?.email } })",
    "db.user.findFirst({ where: { «id: a?.id», ...(b && { b }) } }); db.user.findFirst({ where: { id: a?.id, b } })",
    "db.user.findFirst(); db.user.findFirst({ where: {} }); db.user.findMany({ where: { id: a?.id } })",
    "users.deleteMany({ id: a?.id, «...(b && { b })» }); knex('users').where({ id: a?.id, «...(b && { b })» }).del()",
    "posts.find((post) => post.draft?.isOld).deleteOne()",
    "db.delete(users).where(and(old, «team ? eq(users.team, team) : undefined»))",
    "service.findOne(user?.id); cache.delete(user?.id); store.update({ ...(a && { a }) }, meta); repo.update({ id, «...(a && { a })» }, data)",
  ])("%s", (code) => check(code));

  test("a read that a macro may empty is reported, and a write is left to no-lost-filter", () => {
    const source = `${IMPORT} db.user.findFirst({ where: { id: id ?? absent } }); ${inWhere("team: team ?? absent")}`;
    expect(marked(source, lint(source, { rule }))).toEqual(["id: id ?? absent"]);
  });

  test("a message names the key and the method", () => {
    expect(lint(inWhere("shop: session?.shop"), { rule })[0].message).toBe(
      "When the value of shop is undefined, deleteMany ignores that condition and matches more rows. Check the value first, and return or throw.",
    );
  });
});

describe("a guard", () => {
  const [quiet, loud] = [inWhere("shop: session?.shop"), inWhere("«shop: session?.shop»")];

  test.each([
    "if (!session?.shop) return; @",
    "if (session == null) { log(); throw new Error(); } await db.$transaction(async () => { @ });",
    "if (typeof session?.shop !== 'string') notFound(); @",
    "if (other) return; else if (!other2 || !session.shop.length) return; @",
    "if (session?.shop) { @ }",
    "if (session?.shop === undefined) log(); else @",
    "session && @",
    "for (const session of all) { if (!session) continue; @ }",
    "invariant(session?.shop, 'No shop.'); @",
    "assert.ok(session); @",
    "const isIn = session?.shop != null; if (!isIn) return; @",
  ])("silences it: %s", (code) => check(code.replace("@", quiet)));

  test.each([
    "if (!other) return; @",
    "if (!session?.shop) log(); @",
    "if (!session?.shop) console.error('No shop.'); @",
    "if (session?.shop) return; @",
    "if (session?.shop === 'test') return; @",
    "if (!session) { @ }",
    "@ if (!session) return;",
    "function other() { if (!session) return; } @",
    "if (other) { if (!session) return; } @",
  ])("does not: %s", (code) => check(code.replace("@", loud)));

  test.each([
    "if (!a && !b) throw new Error(); db.user.findFirst({ where: { a: a || undefined, ...(b && { b }) } })",
    "const where = { ...(a && { a }) }; if (Object.keys(where).length === 0) return; db.user.deleteMany({ where })",
    "const where = { a: a ?? undefined }; if (!a) return; db.user.deleteMany({ where })",
  ])("%s", (code) => check(code));
});

describe("the installed version decides between libraries of one shape", () => {
  const read = "repo.findOne({ where: { «id: user?.id» } })";

  test.each([
    [{ typeorm: "0.3.20" }, true],
    [{ typeorm: "1.0.0" }, false],
    [{ sequelize: "6.37.0" }, false],
    [{ typeorm: "0.3.20", sequelize: "6.37.0" }, false],
    [{ typeorm: undefined }, false],
  ])("%j", (installed, isReported) => {
    const { folder, write } = folders.pop();
    for (const [name, version] of Object.entries(installed))
      write(`node_modules/${name}/package.json`, version ? JSON.stringify({ version }) : "{ damaged");
    check(isReported ? read : read.replace(/[«»]/g, ""), { cwd: folder });
  });
  const folders = Array.from({ length: 5 }, createFolder);
});

describe("settings", () => {
  test("undefinedKeys says what the project's database does", () => {
    check(inWhere("a: a?.a, «...(b && { b })»"), { options: [{ undefinedKeys: "refused" }] });
    check("users.deleteMany({ «a: a?.a» })", { options: [{ undefinedKeys: "dropped" }] });
  });

  test("a user's own method has a filter", () => {
    const config = { settings: { "partial-call": { filterMethods: ["purge"] } } };
    check("purge({ a: a?.a, «...(b && { b })» })", { config });
    check("purge({ where: { «a: a?.a» } })", { config, options: [{ undefinedKeys: "dropped" }] });
  });
});

describe("with types", () => {
  const SCOPE = `interface UserDelegate { deleteMany(query?: { where?: object }): void }
    declare const db: { user: UserDelegate }, own: { deleteMany(query: object): void };
    declare const id: string, team: string | undefined, note: string | null, ids: string[] | undefined, loose: any;
    declare const input: { team?: string }, session: { shop: string } | undefined, filter: { id: string } | undefined;`;
  const [strict, sloppy] = [createProject(), createProject({ strict: false })];
  for (const { write } of [strict, sloppy]) write("scope.d.ts", SCOPE);

  test.each([
    inWhere("id, «team», note, loose, key: { «in: ids» }, a: team!, b: team as string, c: team ?? 'none'"),
    inWhere("a: id ?? undefined, «b: note ?? undefined», «c: id || undefined», «d: loose?.id», e: input?.team!"),
    "db.user.deleteMany({ «where: filter» }); own.deleteMany({ where: { team } });",
    `if (!team) return; ${inWhere("team")}`,
    `if (!input.team) return; [1].forEach(() => { ${inWhere("team: input.team")} });`,
    `if (!input) return; ${inWhere("«team: input.team»")}`,
  ])("%s", (code) => check(code, strict.settings));

  test("without strictNullChecks, only what is spelled out counts", () =>
    check(inWhere("id, team, «shop: session?.shop»"), sloppy.settings));
});

describe.each([rule, "no-lost-filter"])("%s", (name) => {
  const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("");

  test.each([
    [
      "a long chain of names",
      `const a0 = b?.c; ${repeat(5000, (i) => `const a${i + 1} = a${i};`)} ${inWhere("x: a5000, ...a5000")}`,
    ],
    [
      "deep filters",
      `const a0 = {}; ${repeat(5000, (i) => `const a${i + 1} = { NOT: a${i}, ...a${i} };`)} db.user.update({ where: a5000, data: a5000 })`,
    ],
    [
      "names that each use the last twice",
      `const a0 = {}; ${repeat(60, (i) => `const a${i + 1} = c ? [a${i}, a${i}] : a${i} || a${i};`)} if (a60) users.deleteMany(compact({ a60 }))`,
    ],
    [
      "circles",
      "const a = b, b = a, f = () => and(f, a), g = In(g); if (!a) throw a; db.delete(t).where(f); repo.delete(compact({ a, g }))",
    ],
    [
      "odd calls",
      "x.deleteMany(...a); x.update(...a, ...b); x.bulkWrite([, 1, ...a]); x.delete().where(); x.del().whereNotIn(); x.delete(t).where(and(...a, compact(), when()))",
    ],
  ])("survives %s", (_, code) => {
    expect(() =>
      lint(`import { compact, when } from "partial-call/partialCall.macro"; ${code}`, { rule: name }),
    ).not.toThrow();
  });

  test("reports the wrong example in docs/find-bugs.md, and not the right one", () => {
    const page = fs.readFileSync(path.join(ROOT, "docs/find-bugs.md"), "utf8");
    const section = page.split(/^## /m).find((text) => text.startsWith(`\`${name}\``));
    const reports = (kind) =>
      lint(`${IMPORT}\n${new RegExp(`// ${kind}[^]*?(?=\`\`\`)`).exec(section)[0]}`, { rule: name });
    expect([reports("wrong").length, reports("right").length]).toEqual([1, 0]);
  });
});
