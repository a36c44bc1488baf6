// What a macro may leave out of a filter, and which spreads are part of one. « and » stand around what must be reported.
import { describe, expect, test } from "vitest";
import { fix, FROM, IMPORT_ALL } from "../eslint/support";
import { describeCases } from "./support";

const rule = "no-lost-filter";
const wrap = (code) => `${IMPORT_ALL} import { ifDefined } from ${FROM};\n${code}`;

/** `§` is a key of a write's filter, `¤` one of a read's, and `¶` a key of anything else. */
const CALLS = {
  Prisma: [
    "prisma.user.delete({ where: { § }, select: { ¶ } })",
    "prisma.user.deleteMany({ where: { § }, ¶ })",
    "prisma.user.update({ where: { § }, data: { ¶ } })",
    "prisma.user.updateMany({ data: { ¶ }, where: { author: { is: { § } } } })",
    "prisma.user.updateMany({ data: { ¶ } })",
    "prisma.user.updateManyAndReturn({ where: { OR: [{ § }] }, data: { ¶ } })",
    "prisma.user.upsert({ where: { § }, create: { ¶ }, update: { ¶ } })",
    "prisma.user.update({ where, data: { ¶, posts: { deleteMany: { § }, updateMany: [{ where: { § }, data: { ¶ } }] } } })",
    "prisma.user.update({ where, data, include: { posts: { where: { ¤ } } } })",
    "prisma.user.findMany({ where: { ¤ } }); prisma.user.count({ where: { ¤ } }); prisma.user.create({ data: { ¶ } })",
  ],
  MongoDB: [
    "users.deleteOne({ § }, { ¶ }); users.deleteMany({ § }, { ¶ }); users.findOneAndDelete({ § }, { ¶ })",
    "users.updateOne({ § }, { $set: { ¶ } }); users.updateMany({ $and: [{ § }] }, { $set: { ¶ } }, { ¶ })",
    "users.replaceOne({ § }, { ¶ }); users.findOneAndReplace({ § }, { ¶ }); users.findOneAndUpdate({ § }, { ¶ })",
    "db.collection('users')?.deleteMany(filter, { ¶ })",
    "users.bulkWrite([{ insertOne: { document: { ¶ } } }, { updateOne: { filter: { § }, update: { ¶ } } }, { deleteMany: { filter: { § } } }])",
    "client.bulkWrite([{ namespace: 'a.b', name: 'updateMany', filter: { § }, update: { ¶ } }])",
    "bulk.find({ § }).delete(); bulk.find({ § }).upsert().updateOne({ $set: { ¶ } })",
    "users.find({ ¤ }).toArray(); users.findOne({ ¤ }); users.insertOne({ ¶ })",
  ],
  Mongoose: [
    "User.find({ § }).deleteMany(); User.find({ § }).updateMany({ ¶ }); User.deleteOne().where({ § }).or([{ § }])",
    "doc.updateOne({ ¶ }, options); user.updateOne({ ¶ }, { session }); User.updateOne({ § }, changes, options)",
    "User.find({ ¤ }).where({ ¤ }).lean(); User.findByIdAndUpdate(id, { ¶ })",
  ],
  Drizzle: ["db.update(users).set({ ¶ }).where(eq(users.id, id)); db.insert(users).values({ ¶ })"],
  Knex: [
    "knex('users').where({ § }).del(); knex('users').update({ ¶ }).whereNot({ § }); knex('users').where({ ¤ }).select()",
    "knex('users').where(function () { this.where({ § }).orWhere({ § }); }).update({ ¶ }, ['id'])",
    "query.update({ ¶ }, ['id']); query.update({ ¶ }, '*'); knex('users').update({ ¶ }, columns).where('id', id)",
  ],
  Kysely: [
    "db.updateTable('users').set({ ¶ }).where((eb) => eb.and({ § })).execute()",
    "db.deleteFrom('users').where(({ or, not }) => { return not(or({ § })); }); db.selectFrom('users').where((eb) => eb.and({ ¤ }))",
  ],
  Supabase: [
    "supabase.from('users').delete({ ¶ }).match({ § }); supabase.from('users').update({ ¶ }, { count }).match({ § })",
    "supabase.from('users').delete({ ¶ }); supabase.from('users').select().match({ ¤ })",
  ],
  TypeORM: [
    "repo.update({ § }, options); repo.createQueryBuilder().delete().where(new Brackets((q) => q.where({ § })))",
    "repo.delete({ § }); repo.softDelete({ § }); repo.restore([{ § }]); User.delete({ § })",
    "repo.update({ § }, { ¶ }); repo.update({ § }, changes); repo.update({ § }, { ¶ }, { returning })",
    "repo.update(id, { ¶ }); repo.update(1, { ¶ }, { returning })",
    "repo.increment({ § }, 'n', 1); repo.decrement({ § }, 'n', 1)",
    "manager.delete(User, { § }); this.entityManager.delete('user', { § }); anything.softDelete(User, { § })",
    "manager.update(User, { § }, { ¶ }); manager.update(User, 1, { ¶ }); manager.increment(User, { § }, 'n', 1)",
    "mongoManager.deleteMany(User, { § }); mongoManager.updateOne(User, { § }, { ¶ })",
    "repo.createQueryBuilder().update().set({ ¶ }).where({ § }).andWhere({ § }); qb.delete().from(User).where({ § })",
    "repo.createQueryBuilder().where({ ¤ }).getMany(); repo.findBy({ ¤ }); repo.save({ ¶ }); repo.updateAll({ ¶ })",
  ],
  Sequelize: [
    "User.destroy({ where: { § }, ¶ }); User.restore({ where: { § } })",
    "User.update({ ¶ }, { where: { [Op.or]: [{ § }] } }); User.update({ ¶ }, options)",
    "User.increment({ ¶ }, { where: { § } }); User.decrement('n', { where: { § } })",
    "user.update({ ¶ }); user.update({ ¶ }, { transaction }); user.destroy({ ¶ })",
    "queryInterface.bulkDelete('users', { § }, { ¶ }); queryInterface.bulkUpdate('users', { ¶ }, { § })",
    "User.findAll({ where: { ¤ } }); User.upsert({ ¶ }, { where })",
  ],
  "helpers and wrappers": [
    "const purge = (where, note) => db.user.deleteMany({ where }); purge({ § }, { ¶ })",
    "const list = ({ filter, page }) => users.find(filter, page); list({ filter: { ¤ }, page: { ¶ } })",
    "function scope() { log({ ¶ }); return { ¤ }; } db.user.findMany({ where: { AND: [scope()].filter(Boolean) } })",
    "let where = {}; if (c) where = { ...where, § }; db.user.deleteMany({ where })",
    "const id = await create({ ¶ }); db.user.deleteMany({ where: { id } })",
  ],
  "any callee": [
    "search({ where: { a: { ¤ } }, ¶ }); const where = { ¤ }; send({ where }); query.where = { ¤ }",
    "users.aggregate([{ $match: { ¤ } }, { $set: { ¶ } }]); list.find((item) => fits(item, { ¶ }))",
  ],
  "other code": [
    "axios.delete(url, { params: { ¶ } }); axios.delete('/a', { ¶ }); stripe.customers.update(id, { ¶ }); update({ ¶ }, data)",
    "const filter = { § }; const where = { ...filter }; prisma.user.deleteMany({ where })",
    "let where = { § }; if (c) where = { § }; prisma.user.deleteMany({ where })",
    "const query = { where: c ? { § } : other }; prisma.user.deleteMany(query)",
    "users.deleteMany({ ...(c && { a: 1, § }) })",
  ],
};

const withKey = (key) => (call) => call.replaceAll("§", `«${key}»`).replace(/[¶¤]/g, key);
const ALL_CALLS = Object.values(CALLS).flat();

describeCases("macros in filters", {
  rule,
  wrap,
  types: false,
  settings: { "partial-call": { filterMethods: ["wipe", { name: "patchWhere", argument: 1 }] } },
  cases: [
    ...["id: id ?? absent", "id: when(c, id)", "id: ifDefined(id)"].flatMap((key) => ALL_CALLS.map(withKey(key))),
    "prisma.user.deleteMany({ «where: c ? { id } : absent» })",
    "prisma.user.deleteMany({ «...when(c, { where })» })",
    "prisma.user.deleteMany({ where: { «...when(c, { id })» } })",
    "prisma.user.deleteMany({ where: { «id: keep(c ? id : absent)» } })",
    "prisma.user.deleteMany({ where: compact({ «id», role: 'admin', n: 0, team: keep(team), at: { lt: now }, k: k ?? 1, «...more» }) })",
    "prisma.user.deleteMany({ where: compact({ ...keep(more), ...{ «id» } }) })",
    "prisma.user.deleteMany({ where: compact.truthy({ «n: 0», m: 1, «k: k ?? 1» }) })",
    "prisma.user.deleteMany({ where: compact.defined({ at: null, «id» }) })",
    "prisma.user.deleteMany({ where: compact.unless(test)({ «role: 'admin'» }) })",
    "prisma.user.deleteMany(compact({ «where», limit }))",
    "prisma.user.deleteMany(compact({ where: { id } }))",
    "prisma.user.deleteMany({ where: { AND: [«when(c, { id })»], OR: [when(c, { id })], id: { in: compact([a, b]), notIn: compact([«a»]) } } })",
    "prisma.user.update({ where: { id }, data: compact({ name }) })",
    "partialCall(prisma.user.update({ where: { id }, data }))",
    "partialCall(prisma.user.updateMany({ «where», data }))",
    "partialCall(users.deleteMany({ «id», role: 'admin' }, { session }))",
    "partialCall(users.deleteMany, { «id» })",
    "partialCall(users.deleteMany(«filter»))",
    "partialCall(users.updateOne(keep({ id }), { name }))",
    "const filter = { id }; partialCall(users.deleteMany(filter))",
    "partialCall(users.find({ id }))",
    "partial.nonNull(users.deleteMany, { «id: _» }); partial(users.deleteMany, { id: _ })",
    "users.deleteMany(«c ? filter : absent»)",
    "users.deleteMany({ id: id ?? undefined }); ((absent) => users.deleteMany({ id: id ?? absent }))()",
    "db.user.deleteMany({ where: { NOT: { id: { in: compact([«a», «b»]) } } } })",
    "db.user.deleteMany({ where: { NOT: { id: { notIn: compact([a, 1]) } } } })",
    "repo.delete({ id: Not(In(compact([«a», «b»]))), team: In(compact([a, b])) })",
    "User.destroy({ where: [{ active: false }, «when(team, { team })»] }); repo.delete([{ id }, when(team, { team })])",
    "db.delete(users).where(and(old, «team ? eq(users.team, team) : absent», or(old, c ? late : absent)))",
    "db.delete(users).where(«ifDefined(condition)»); db.select().from(users).where(and(old, c ? late : absent))",
    "partialCall(knex('users').where({ «id» })).del(); partialCall(knex('users').update({ name })).where({ «id: a ?? absent» })",
    "users.deleteMany({ id: ifDefined(1), «team: c ? 1 : ifDefined(team)» })",
    "users.deleteMany({ constructor: [a ?? absent], id: toString(a ?? absent) }); users.toString({ id: a ?? absent })",
    "const a = { b }, b = { a, ...b }; users.deleteMany(a); prisma.user.update(a)",
    "db.wipe({ «id: a ?? absent» }); wipe({ where: { «id: a ?? absent» }, n: a ?? absent }); db.patchWhere({ n: a ?? absent }, { «id: a ?? absent» })",
    "db.purge({ id: a ?? absent })",
    "const scope = (team) => ({ team: team ?? absent }); users.deleteMany(«scope(id)»); users.deleteMany(scope('a')); users.find(scope(id))",
    "const purge = (filter) => users.deleteMany(filter); partialCall(purge({ «id» })); «purge(c ? { id } : absent)»",
    {
      code: 'import { purge } from "./db"; purge({ «id: id ?? absent» });',
      files: { "db.ts": "export const purge = (where) => db.user.deleteMany({ where });" },
      only: "command",
    },
  ],
});

describeCases("macros in filters", {
  rule,
  wrap,
  files: {
    "node_modules/jar/index.d.ts":
      "export const jar: { delete(options: object): void }, repo: { delete(criteria: object): void };",
  },
  cases: [
    "declare const db: any, id: string, team: string | null, loose: any; db.deleteMany(compact({ id, «team», «loose» }));",
    "declare const db: any, id: string, at: Date, team: string | null; db.deleteMany(compact.defined({ team })); db.deleteMany(compact.truthy({ «id», at }));",
    'import { jar, repo } from "jar"; declare const a: string | null; jar.delete({ path: a ?? absent }); repo.delete({ «id: a ?? absent» });',
  ],
});

describe("prefer-absent leaves the spreads of a filter, and fixes the others", () => {
  const spread = "...(c && { id })";

  test.each([...ALL_CALLS, "prisma.user.deleteMany({ ...(id && { where: { id } }) })"])("%s", (call) => {
    const source = (other) => `${IMPORT_ALL}\n${call.replace(/[§¤]/g, spread).replaceAll("¶", other)}`;
    expect(fix(source(spread))).toMatchObject({ output: source("id: c ? id : absent"), messages: [] });
  });

  test("in a user's own method", () => {
    const config = { settings: { "partial-call": { filterMethods: ["purge"] } } };
    expect(fix("db.purge({ ...(a && { a }) });", { config }).fixed).toBe(false);
  });
});
