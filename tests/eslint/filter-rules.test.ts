// What only the lint rules for filters have: their settings, their messages and odd input. Their cases are in tests/checks.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { createFolder, IMPORT, lint, marked, ROOT } from "./support";

const rule = "no-undefined-filter";
const inWhere = (keys) => `db.user.deleteMany({ where: { ${keys} } });`;

function check(code, settings = {}) {
  const source = code.replace(/[«»]/g, "");
  expect(marked(source, lint(source, { rule, ...settings }))).toEqual(
    [...code.matchAll(/«(.*?)»/g)].map(([, text]) => text),
  );
}

test.each([
  [
    inWhere("shop: session?.shop"),
    "When the value of shop is undefined, deleteMany ignores that condition and matches more rows. Check the value first, and return or throw.",
  ],
  [
    inWhere("...(id && { id })"),
    "This leaves the condition on id out of the filter of deleteMany when the test fails, and the filter then matches more rows. Check the value first, and return or throw.",
  ],
  [
    `const scope = (team) => ({ ...(team && { team }) }); ${inWhere("...scope(id)")}`,
    "This may leave the condition on team out of the filter of deleteMany, which then matches more rows. Check the value first, and return or throw.",
  ],
  [
    "const purge = (where) => db.user.deleteMany({ where });\npurge({ id: user?.id });",
    "When the value of id is undefined, the deleteMany on line 1 ignores that condition and matches more rows. Check the value first, and return or throw.",
  ],
  [
    "db.user.findFirst({ where: { id: user?.id } })",
    "Every condition of this findFirst may be left out, and it then returns whichever row comes first. Check the value of id first, and return or throw.",
  ],
])("the message for %s", (code, message) =>
  expect(lint(code, { rule }).map((each) => each.message)).toEqual([message]),
);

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

describe("a user's own methods", () => {
  const { folder, write } = createFolder();

  test("are those of package.json and of the linter together", () => {
    write("package.json", JSON.stringify({ "partial-call": { filterMethods: ["purge"] } }));
    const config = { settings: { "partial-call": { filterMethods: ["wipe"] } } };
    check("purge({ «...(a && { a })» }); wipe({ «...(a && { a })» }); keep({ ...(a && { a }) })", {
      config,
      cwd: folder,
    });
  });

  test.each([
    { filterMethods: "purge" },
    { filterMethods: [{ name: "purge", argument: -1 }] },
    { filterMethods: [null] },
    { methods: [] },
    "purge",
  ])("%j is refused", (setting) => {
    for (const name of [rule, "no-lost-filter"])
      expect(() => lint("", { rule: name, config: { settings: { "partial-call": setting } } })).toThrow(
        'partial-call: the setting "partial-call" must be',
      );
  });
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
      "functions that call themselves and each other",
      "const f = (w) => g({ ...w, ...f(w) }), g = (w) => (f(w), db.user.deleteMany({ where: g(w) }), w.a ? f(w.a) : w); f({ a: b?.c }); class A extends A { m(w) { return this.n(w).deleteMany(w); } }",
    ],
    [
      "many additions and guards",
      `let where = {}; ${repeat(40, (i) => `if (a${i} || b) throw b; if (c${i}) where = { ...where, c${i} };`)} db.user.deleteMany({ where })`,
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
