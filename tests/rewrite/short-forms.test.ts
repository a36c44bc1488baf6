// What `forms: "short"` writes, and what it leaves.
import { expect, test } from "vitest";
import { parse, planConvert } from "../../rewrite";

const planOf = (text) => planConvert(parse(text, "app.tsx"), { forms: "short" });
const inLiteral = (entries) => `(x, y, c, a) => ({ ${entries} });`;
const reasons = (text) => planOf(text).sites.map(({ left }) => left?.code);

test.each([
  ["...(x != null && { x })", "x: x ?? absent"],
  ["...(a.b ? { k: a.b } : {})", "k: a.b || absent"],
  ["...(x !== undefined && { x })", "x: ifDefined(x)"],
  ["...(x ? { k: brand(x) } : {})", "k: x ? brand(x) : absent"],
  ["...(a.b != null && { k: String(a.b) })", "k: a.b != null ? String(a.b) : absent"],
  ["...(x && { k: { x, ...(y !== undefined && { y }) } })", "...(x && { k: { x, y: ifDefined(y) } })"],
  ["...(x && { k: { x } })", "k: x ? { x } : absent"],
  ["...(x && { x }), ...(y && { y: f(y) })", "x: x || absent, y: y ? f(y) : absent"],
  ["...(x && { x }), ...(c && { k: true })", "x: x || absent, ...(c && { k: true })"],
])("%s becomes %s, in one spelling, and a second run finds nothing", (before, after) => {
  const { sites, write } = planOf(inLiteral(before));
  expect(write().text.split("\n\n")[1]).toBe(inLiteral(after));
  expect(sites.flatMap(({ spellings }) => spellings).filter((name) => name !== "absent")).toEqual([]);
  expect(planOf(write().text).write().edits).toEqual([]);
});

test.each([
  "...(x && y && { k: f(x) })",
  "...(x !== null && x !== undefined && { k: f(x) })",
  "...(c && { k: true })",
  "...(c && { k: a.c })",
  "...(!x && { k: f(x) })",
  "...(x > 1 && { k: f(x) })",
  "...(x && { k: x.a ?? 1 })",
  "...(x && { k: f(x || 1) })",
  "...(x && { k: <b>{x}</b> })",
  "...(x && { k: {\n  x } })",
  `...(x && { k: ${"long".repeat(16)}(x) })`,
])("%j is not worth a ternary", (entries) => expect(reasons(inLiteral(entries))).toEqual(["ternary"]));

test.each([
  ["...(x && { min: x }), ...(y && { max: y ?? 1 })", ["apart", "ternary"]],
  [
    "...(x && { x }), ...(!x && c && { k: 1 }), ...(y && { y }), ...(a && { a })",
    ["apart", "ternary", undefined, undefined],
  ],
  ["...(x && { x }), ...(y && { k: true }), ...(c && { y, a })", ["apart", "ternary"]],
  ["...(x && { x: x as T })", ["asserts"]],
  ["...(x && { x: f(x) }), ...(c && { y, a })", ["apart"]],
  ["...(x && { x }), ...(!x && { y, a }), ...(c && { c: f(c) })", ["apart", "apart"]],
])("in %s, the reasons are %j", (entries, codes) => expect(reasons(inLiteral(entries))).toEqual(codes));

test("a site names those that are taken back with it", () => {
  const partners = (entries) =>
    planOf(inLiteral(entries)).sites.map((site) => site.partners.flatMap(({ keys }) => keys));
  expect(partners("...(x && { x }), ...(y && { y })")).toEqual([["y"], ["x"]]);
  expect(partners("...(x && { x }), ...(y && { y }), ...(c && { c: f(c) })")).toEqual([["c"], ["c"], []]);
});

test.each([
  ["if (x) o.x = x; if (y != null) o.y = y; return o;", undefined],
  ["if (x) o.x = f(x);", "ternary"],
  ["if (x) o.x = x; if (y) o.y = f(y);", "apart"],
  ["if (x) o.x = x; f(); o.y = y;", "apart"],
  ["if (x) o.x = x; if (y) { o.y = y; o.z = 1; }", "apart"],
])("a ladder changes as a whole, and only into short forms: %s", (rungs, code) =>
  expect(reasons(`(x, y) => { const o = {}; ${rungs} };`)).toEqual([code]),
);
