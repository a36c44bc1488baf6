// In each case, « and » stand around what must be reported. tests/e2e/eslint/filters.test.ts runs the real libraries.
import { IMPORT } from "../eslint/support";
import { describeCases } from "./support";

const rule = "no-undefined-filter";
const wrap = (code) => (code.startsWith("import ") ? code : `async function run() { ${code} }`);
const inWhere = (keys) => `db.user.deleteMany({ where: { ${keys} } });`;
/** `@` stands for a delete with these keys. */
const around = (keys) => (code) => code.replace("@", inWhere(keys));
const withIds = (code) => `async function f(id?: string, ids?: string[]) { ${code} }`;

const SCOPE = "const scope = (team?: string) => ({ ...(team && { team }) });";
const PURGE = "const purge = (where: object) => db.user.deleteMany({ where });";

/** These have the same result with types and without. */
const ANYWHERE = {
  "a guard that lets undefined through": [
    ...[
      "if (ids?.length === 0) return; @",
      "if (ids && ids.length > 100) throw new Error(); @",
      "if (ids === null) return; @",
      "if (ids?.length! > 100) return; @",
      "if (ids?.includes('a')) return; @",
      "if (Array.isArray(ids) && ids.length === 0) return; @",
      "if (!ids && id) return; @",
      "if (ids || id) { @ }",
      "if (ids?.length !== 0) { @ }",
      "if (ids !== null) { @ }",
      "if (id) log(); else if (!ids) return; @",
      "const isEmpty = ids?.length === 0; if (isEmpty) return; @",
      "try { if (!ids) throw new Error(); } catch {} @",
      "function validate(list?: string[]) { if (list && list.length > 9) throw new Error(); } validate(ids); @",
      "{ const ids = ['a']; if (!ids) return; } @",
    ].map(around("id: { «in: ids» }")),
    around("«id»")("if (id === '') return; @"),
    around("«...(id && { id })»")("if (id === null) return; @"),
    around("«...(ids?.length ? { id: { in: ids } } : {})»")("if (ids?.length === 0) return; @"),
    around("«...(ids.length > 0 && { id: { in: ids } })»")("if (!ids) return; @"),
    "const where = { «id» }; if (Object.keys(where).length === 0) return; db.user.deleteMany({ where })",
  ].map(withIds),
  "a guard that shuts it out": [
    ...[
      "if (!ids?.length) return; @",
      "if (ids == null || ids.length > 100) return; @",
      "if (ids!.length === 0) return; @",
      "if (!Array.isArray(ids)) return; @",
      "if ((ids?.length ?? 0) === 0) return; @",
      "if (ids && ids.length > 0) { @ }",
      "if (id) { if (!ids) return; } else return; @",
      "function need(list?: string[]) { if (!list) throw new Error(); } need(ids); @",
      "const stop = () => { throw new Error(); }; if (!ids) stop(); @",
      "const has = (list?: string[]) => list !== undefined; if (!has(ids)) return; @",
      "ids ??= []; @",
    ].map(around("id: { in: ids }")),
    around("...(ids.length > 0 && { id: { in: ids } })")("if (!ids || ids.length === 0) return; @"),
    around("id, key: { in: ids }")("if (!id && !ids) return; @"),
  ].map(withIds),
  "a helper": [
    `${SCOPE} db.user.deleteMany({ where: «scope(id)» })`,
    `${SCOPE} ${inWhere("old: true, ...«scope(id)», AND: [scope('a'), «scope(ids?.[0])»]")}`,
    `${SCOPE} if (!id) return; db.user.deleteMany({ where: scope(id) })`,
    `${SCOPE} (team: string) => db.user.deleteMany({ where: scope(team) }); db.user.deleteMany({ where: scope() })`,
    `${SCOPE} db.user.findMany({ where: scope(id) }); db.user.findFirst({ where: «scope(id)» })`,
    "function scope(team?: string) { return { team }; } db.user.deleteMany({ where: «scope(id)» }); db.user.deleteMany({ where: scope('a') })",
    "function scope(team?: string) { if (!team) return {}; return { team }; } db.user.deleteMany({ «where: scope(id)» })",
    "function scope(team?: string) { if (team) return { team }; } db.user.deleteMany({ «where: scope(id)» })",
    "function scope(team?: string) { if (!team) throw new Error(); return { team }; } db.user.deleteMany({ where: scope(id) })",
    "async function query({ team }: { team?: string }) { return { where: { team } }; } const { where } = await «query({ team: id })»; db.user.deleteMany({ where })",
    "abstract class Users { abstract scope(team?: string): object; purge() { db.user.deleteMany({ where: this.scope(id) }); } }",
    "class Users { scope(team?: string) { return { team }; } purge() { db.user.deleteMany({ where: «this.scope(id)» }); } }",
  ].map(withIds),
  "a wrapper": [
    `${PURGE} purge({ «team: id» }); purge({ «...(id && { id })» }); purge({ team: 'a' }); if (id) purge({ team: id });`,
    `${PURGE} ${SCOPE} const outer = (filter: object) => purge({ old: true, ...filter }); outer({ «id» }); outer(«scope(id)»);`,
    `${PURGE} «purge(id ? { id } : {})»;`,
    "const purge = (query: object) => db.user.deleteMany(query); purge({ where: { «id» }, note: id });",
    "function purge({ where, note }: { where: object; note?: string }) { db.user.deleteMany({ where }); } purge({ where: { «id» }, note: id });",
    "const purge = (where: { id?: string }) => { if (!where.id) throw new Error(); db.user.deleteMany({ where }); }; purge({ id });",
    "const list = (where: object) => db.user.findMany({ where }), one = (where: object) => db.user.findFirst({ where }); list({ id }); one({ «id» }); one({ id, a: 1 });",
    "const one = (options: { where?: object }) => db.user.findFirst({ where: options.where }); one({ where: { a: 1 } }); «one({ where: id ? { id } : undefined })»;",
    "const purge = (team: any) => db.user.deleteMany({ where: { team } }); «purge(id)»; purge('a');",
    "const purge = (team?: string) => db.user.deleteMany({ where: { «team» } }); purge(id);",
    "class Users { purge(where: object) { db.user.deleteMany({ where }); } } class Other { purge(where: object) {} } new Users().purge({ «id» }); new Other().purge({ id });",
  ].map(withIds),
  "a filter that is built in steps": [
    "let where = {}; if (id) where = { ...where, «team: id» }; @",
    "let where = {}; where = { ...where, «team: id» }; @",
    "let where = {}; if (id) where = { team: id }; db.user.deleteMany({ «where» });",
    "const where: any = { old: true }; if (id) «where.team = id»; @",
    "const where: any = {}; id && («where.team = id»); if (ids) Object.assign(where, { «ids» }); @",
    "const all = []; if (id) all.push(«{ id }»); db.user.deleteMany({ where: { AND: all } });",
    "const any = [{ a: 1 }]; if (id) any.push({ id }); db.user.deleteMany({ where: { OR: any } });",
    "const all = []; if (id) all.push(«eq(users.id, id)»); db.delete(users).where(and(...all));",
    "function scope(team?: string) { const where: any = {}; if (team) where.team = team; return where; } db.user.deleteMany({ where: «scope(id)» }); db.user.deleteMany({ where: scope('a') });",
    "let where = {}; if (id) where = { ...where, id }; else where = { ...where, old: true }; @",
    "let where = {}; if (id) where = { id }; else throw new Error(); @",
    "const where: any = { team: 'none' }; if (id) where.team = id; @",
    "const where: any = {}; if (id) where.id = id; if (Object.keys(where).length === 0) return; @",
    "if (!id && !ids) return; const where: any = {}; if (id) where.id = id; if (ids) where.ids = ids; @",
    "const where: any = { old: true }; @ if (id) where.id = id;",
  ].map((code) => withIds(code.replace("@", "db.user.deleteMany({ where });"))),
  "a variable that the set-up may not have assigned": [
    `let made: string; beforeAll(() => { made = create(); }); afterAll(() => { ${inWhere("«id: made»")} });`,
    `let made: string; beforeEach(() => { made = create(); }); test.afterEach(() => { ${inWhere("«id: made»")} });`,
    `let made: string; try { made = create(); } finally { ${inWhere("«id: made»")} }`,
    `let made: string; beforeAll(() => { made = create(); }); afterAll(() => { if (made) ${inWhere("id: made")} });`,
    `let made: string; beforeAll(() => { made = create(); }); test("a", () => { ${inWhere("id: made")} }); afterEach(() => { ${inWhere("id: made")} });`,
    `let made: { id: string }; beforeAll(() => { made = create(); }); afterAll(() => { ${inWhere("id: made.id")} });`,
    `let made = "none"; beforeAll(() => { made = create(); }); afterAll(() => { ${inWhere("id: made")} });`,
  ],
  "a condition that is optional on purpose": [
    `(owner: string) => { ${inWhere("owner, ...(id && { id }), key: ids ? { in: ids } : undefined")} }`,
    "(owner: string) => db.delete(users).where(and(eq(users.owner, owner), id ? eq(users.id, id) : undefined))",
    `(owner: string) => { ${inWhere("owner, «id», «team: id || undefined»")} }`,
    inWhere("old: true, kind: Kind.Draft, at: { not: null }, «...(id && { id })»"),
    "db.delete(users).where(and(isNull(users.at), eq(users.kind, 'draft'), «id ? eq(users.id, id) : undefined»))",
    "db.user.deleteMany({ «...(id && { where: { id } })» })",
    "db.user.delete({ where: { id_team: { id, team: 'a' } } })",
  ].map(withIds),
};

const inCommand = (code, files) => ({ code, files, only: "command" as const });
const ACROSS_FILES = [
  inCommand(`import { purge } from "./db"; ${withIds("purge({ «team: id» }); purge({ team: 'a' });")}`, {
    "db.ts": `export ${PURGE}`,
  }),
  inCommand(`import { scope } from "./db"; ${withIds("db.user.deleteMany({ where: «scope(id)» });")}`, {
    "db.ts": `export ${SCOPE}`,
  }),
  inCommand(`import wipe, * as all from "./db"; ${withIds("wipe({ «id» }); all.default({ «id» });")}`, {
    "db.ts": `${PURGE} export default purge;`,
  }),
  inCommand(`import { wipe as clear, scope } from "./all"; ${withIds("clear(«scope(id)»);")}`, {
    "all.ts": 'export { purge as wipe } from "./db"; export * from "./scope";',
    "db.ts": `export ${PURGE}`,
    "scope.ts": `export ${SCOPE}`,
  }),
  inCommand(
    'import { Users } from "./db"; class Service { constructor(private users: Users) {} run(id?: string) { this.users.purge({ «id» }); Users.wipe({ «id» }); } }',
    {
      "db.ts":
        "class Base { purge(where: object): void; purge(where: object) { db.user.deleteMany({ where }); } } export class Users extends Base { static wipe = (where: object) => new Users().purge(where); }",
    },
  ),
  inCommand(`import { purge } from "./other"; ${withIds("purge({ id });")}`, {
    "db.ts": `export ${PURGE}`,
    "other.ts": "export const purge = (where: object) => where;",
  }),
  {
    ...inCommand('const { purge } = require("./db"); purge({ «id: user?.id» });', {
      "db.js": "function purge(where) { db.user.deleteMany({ where }); } module.exports = { purge };",
    }),
    file: "case.js",
  },
];

describeCases("filters", {
  rule,
  wrap,
  types: false,
  cases: {
    ...ANYWHERE,
    "across files": ACROSS_FILES,
    keys: [
      "«a: a || undefined», «b: b ?? void 0», «c: session?.shop», «d: d ? 1 : undefined», «e: undefined», «f: f?.trim()»",
      "a, b: input.b, c: session?.shop ?? 'none', d: d ? 1 : null, e: load(a?.b)",
      "id: { «in: list?.map(idOf)» }, author: { is: { «name: user?.name» } }",
      "«...(a && { a })», «...(b ? { b } : {})», «...(c ? null : { c })», ...(d ? { d } : { e }), ...more, ...(more ?? {})",
      "OR: [{ a: a?.a }, { b, «c: c?.c» }], AND: [{ «d: d?.d» }, «e ? { e } : {}», «...(f ? [{ f }] : [])»]",
      "OR: [{ a }, ...(b ? [{ b }] : [])], id: { in: [a?.id] }, NOT: { a, b: b?.b }",
    ].map(inWhere),
    calls: [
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
      `${IMPORT} db.user.findFirst({ where: { «id: id ?? absent» } }); ${inWhere("team: team ?? absent")}`,
      "db.query.users.findFirst({ where: { «id: user?.id» } })",
    ],
    "a guard": [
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
      "if (!isKnown(session?.shop)) return; @",
    ].map(around("shop: session?.shop")),
    "no guard": [
      "if (!other) return; @",
      "if (!session?.shop) log(); @",
      "if (!session?.shop) console.error('No shop.'); @",
      "if (session?.shop) return; @",
      "if (session?.shop === 'test') return; @",
      "if (!session) { @ }",
      "@ if (!session) return;",
      "function other() { if (!session) return; } @",
      "if (other) { if (!session) return; } @",
      "if (blocked.includes(session?.shop)) return; @",
      "let session = first(); if (!session) return; session = second(); @",
    ].map(around("«shop: session?.shop»")),
    "a guard elsewhere": [
      "if (!a && !b) throw new Error(); db.user.findFirst({ where: { a: a || undefined, ...(b && { b }) } })",
      "const where = { ...(a && { a }) }; if (Object.keys(where).length === 0) return; db.user.deleteMany({ where })",
      "const where = { a: a ?? undefined }; if (!a) return; db.user.deleteMany({ where })",
    ],
  },
});

const installed = (name, version) => ({ [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }) });
const onVersions = (name, code, reported) =>
  Object.entries(reported).map(([version, isReported]) => ({
    code: `/* ${version} */ ${isReported ? code : code.replace(/[«»]/g, "")}`,
    files: { "package.json": "{}", ...installed(name, version) },
  }));

describeCases("libraries", {
  rule,
  types: false,
  cases: [
    ...onVersions("typeorm", "repo.delete({ team: { «...(s && { id: s.id })» } })", {
      "0.3.27": true,
      "0.3.30": true,
      "0.3.31": false,
      "1.0.0": true,
      "1.1.0": false,
    }),
    ...onVersions("typeorm", "repo.delete({ «...(id && { id })» })", { "0.3.22": true, "0.3.27": false }),
    ...onVersions("typeorm", "repo.increment({ «...(id && { id })» }, 'n', 1)", { "0.3.30": true, "0.3.31": false }),
    ...onVersions("typeorm", "repo.createQueryBuilder().softDelete().where({ «...(id && { id })» })", {
      "0.3.30": true,
      "0.3.31": false,
      "1.1.4": true,
    }),
    ...onVersions("drizzle-orm", "db.query.users.findFirst({ where: { «id: a?.id» } })", {
      "1.0.0-beta.20": true,
      "1.0.0-rc.4": true,
      "1.0.0-rc.5": false,
      "1.0.0": false,
    }),
    ...onVersions(
      "remult",
      "notes.deleteMany({ where: { «id: a?.id» } }); notes.findFirst({ «id: a?.id» }); notes.deleteMany({ where: { ...(id && { id }) } })",
      { "3.3.18": true },
    ),
  ],
});

const settings = { "partial-call": { filterMethods: ["purge"] } };
describeCases("a user's own method", {
  rule,
  types: false,
  settings,
  cases: ["purge({ a: a?.a, «...(b && { b })» })"],
});
describeCases("undefinedKeys: refused", {
  rule,
  types: false,
  options: { undefinedKeys: "refused" },
  cases: [inWhere("a: a?.a, «...(b && { b })»")],
});
describeCases("undefinedKeys: dropped", {
  rule,
  types: false,
  settings,
  options: { undefinedKeys: "dropped" },
  cases: ["users.deleteMany({ «a: a?.a» })", "purge({ where: { «a: a?.a» } })"],
});

const files = {
  "scope.d.ts": `interface UserDelegate { deleteMany(query?: object): void; delete(query: object): void; findFirst(query: object): void }
    declare const db: { user: UserDelegate }, own: { deleteMany(query: object): void };
    declare const id: string, team: string | undefined, note: string | null, ids: string[] | undefined, loose: any;
    declare const input: { team?: string }, session: { shop: string } | undefined, filter: { id: string } | undefined;
    declare function validate(value: unknown): void; declare function isFine(value: unknown): boolean;
    declare function need(value: unknown): asserts value; declare function stop(): never;`,
};

describeCases("filters", {
  rule,
  wrap,
  files,
  cases: {
    ...ANYWHERE,
    "across files": ACROSS_FILES,
    types: [
      inWhere("id, «team», note, loose, key: { «in: ids» }, a: team!, b: team as string, c: team ?? 'none'"),
      inWhere("a: id ?? undefined, «b: note ?? undefined», «c: id || undefined», «d: loose?.id», e: input?.team!"),
      "db.user.deleteMany({ «where: filter» }); own.deleteMany({ where: { team } });",
      `if (!team) return; ${inWhere("team")}`,
      `if (!input.team) return; [1].forEach(() => { ${inWhere("team: input.team")} });`,
      `if (!input) return; ${inWhere("«team: input.team»")}`,
      ...["need(team); @", "if (!team) stop(); @"].map(around("team")),
      ...["validate(team); @", "if (!isFine(team)) return; @"].map(around("«team»")),
      `${SCOPE} db.user.deleteMany({ where: scope(id) }); db.user.deleteMany({ where: «scope(input.team)» });`,
      inWhere("...(id !== undefined && { id })"),
    ],
  },
});

describeCases("without strictNullChecks, only what is spelled out counts", {
  rule,
  files,
  compilerOptions: { strict: false },
  cases: [inWhere("id, team, «shop: session?.shop»")],
});
