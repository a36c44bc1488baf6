import { expect, test } from "vitest";
import { parse, planConvert } from "../../rewrite";
import { mayHoldSite } from "../../rewrite/convert/skim";

test.each([
  ["f({ ...(a && { a }) })", true],
  ["f({ ...a.b && { a } })", true],
  ["f({ ...a ? { a } : {} })", true],
  ["f({ ...a /* , */ && { a } })", true],
  ["<a {...\n  a && { a }} />", true],
  ["const o = {}; if (a) o.a = a;", true],
  ["const o = {}; if (a) { o\n  .größe\n  = a }", true],
  ['const o = {}; if (a) o["a-b"] = a;', true],
  ["const o = {}; if (a) (o.a) = a;", true],
  ["const o = {}; if (a) o./* b */ a /* c */ = a;", true],
  ["function f(...rest: string[]) { return g({ ...a, ...b.c }, ...rest); }", false],
  ["const [a, b] = f(); if (a.b === 1) this.c = (d) => d;", false],
])("%j", (text, hasSite) => {
  expect(planConvert(parse(text, "a.tsx")).sites.length > 0).toBe(hasSite);
  expect(mayHoldSite(text)).toBe(hasSite);
});
