// What counts as layout, and what counts as a change of the program.
import { expect, test } from "vitest";
import { parse } from "../../syntax/parse";
import { isSameProgram } from "../../syntax/read/same-program";

const isSame = (a, b) => isSameProgram(parse(a, "a.tsx").source, parse(b, "a.tsx").source);
const MACRO = 'import { absent } from "partial-call/partialCall.macro";';

test.each([
  ["f('a\\'', [1,], (b))", 'f("a\'", [1], b);'],
  ["'use client';;a;{;}", '"use client";\na;\n{}'],
  ["x = { 'a': 0XAB, 1: 1.50, b: 1E3, c: 0XFn }", 'x = { a: 0xab, "1": 1.5, "b": 1e3, c: 0xfn };'],
  ["x = a && (b && c), new A, /a/gi, y => y", "(x = a && b && c), new A(), /a/gi, (y) => y;"],
  ["x = /a/ig", "x = /a/gi"],
  ["type A = | (B | (C | D)); type E = (| F)[]", "type A = B | C | D;\ntype E = F[];"],
  ["interface A { 'a': 1, b(): void }; enum B { 'c' }", "interface A {\n  a: 1;\n  b(): void;\n}\nenum B { c }"],
  ["if (a) b; else for (;;) c", "if (a) { b; } else for (;;) { c; }"],
  ["<p a='\"'>a <b/> c d</p>", '(\n<p a="&quot;">\n  a{" "}\n  <b />{" "}\n  c\n  d\n</p>\n);'],
  ["  /**\n     * a\n     */ f(/* b */) //c  ", "/**\n * a\n */\nf(); /* b */ //c"],
  ["import { b, a } from 'a'; export { b, a }", 'import { a, b } from "a"; export { a, b };'],
  [`import "z"; ${MACRO}`, `${MACRO} import "z";`],
])("%j is only laid out anew", (a, b) => expect([isSame(a, b), isSame(b, a)]).toEqual([true, true]));

test.each([
  ['"नमस्ते ✔"', '"नमस √"'],
  ['f("a\u200Bb")', 'f("a\uFFFDb")'],
  ["a // ✔", "a // √"],
  ["a // b", "a"],
  ["`a\n  b`", "`a\nb`"],
  ["tag`\\x41`", "tag`A`"],
  ["/✔/", "/√/"],
  ["f(1)", 'f("1")'],
  ["f(null)", "f()"],
  ["[a,,]", "[a]"],
  ["(a || b) && c", "a || (b && c)"],
  ["a - (b - c)", "a - b - c"],
  ["(a?.b).c", "a?.b.c"],
  ["x = { a: 1 }", "x = { [a]: 1 }"],
  ["x = { a: 1, b: 2 }", "x = { b: 2, a: 1 }"],
  ["class A { #a }", 'class A { "#a" }'],
  ["let a: (B | C)[]", "let a: B | C[]"],
  ["let a: B | C", "let a: B & C"],
  ["<p>a <b/></p>", "<p>a\n<b/></p>"],
  ["<p>a\u00A0\n<b/></p>", "<p>a\n<b/></p>"],
  ['<p className="b a"/>', '<p className="a b"/>'],
  ['import "a"; import "b";', 'import "b"; import "a";'],
  [MACRO, ""],
])("%j is not %j", (a, b) => expect([isSame(a, b), isSame(b, a)]).toEqual([false, false]));
