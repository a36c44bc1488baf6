// What the text engine writes, byte for byte. Each result is also run.
import { expect, test } from "vitest";
import { execute } from "../support/cases";
import { transform } from "../support/cli";

const IMPORT = 'import partialCall, { absent, compact, partial, when } from "partialCall.macro"';
const PRELUDE = "const o = { a: 1 }, nil = null;\n";

/** `$` stands for the import. */
const CASES = {
  "neighbours stay as they are, and so do comments": [
    "$;\nis({\n\tx :1,   'y':  2, // two\n\ta: nil ?? absent, /* none */\n\tz: absent, // gone\n\t...o,\n}, { x: 1, y: 2, a: 1 })",
    "\nis({\n\tx :1,   'y':  2, // two\n\t...(nil == null ? null : { a: nil }), /* none */\n\t // gone\n\t...o,\n}, { x: 1, y: 2, a: 1 })\nexport {};\n",
  ],
  "a line break after return stays inside parentheses": [
    "$\nexport function f() { return partialCall( // why\n  list(1, nil)\n) }\nis(f(), [1])",
    "\nexport function f() { return ( // why\n  list(1, ...(nil == null ? [] : [nil]))\n) }\nis(f(), [1])",
  ],
  "so does one before as": [
    "$\nexport const a = partialCall(list(1)\n) as unknown\nis(a, [1])",
    "\nexport const a = (list(1)\n) as unknown\nis(a, [1])",
  ],
  "a let goes on the line of the brace, or of the last directive": [
    "$\nexport function f() {\n  'use strict'\n  if (o) {\n    is([when(1, 2)], compact([o.a + 1, o.b]))\n  }\n  return compact([o.a])\n}\nf()",
    "\nexport function f() {\n  'use strict'; let _value;\n  if (o) { let _value;\n    is([...(1 ? [2] : [])], [o.a + 1, ...((_value = o.b) == null ? [] : [_value])])\n  }\n  return [...((_value = o.a) == null ? [] : [_value])]\n}\nf()",
  ],
  "an arrow gets a block only if it needs one": [
    "$\nexport const f = () => // why\n  compact({ a: o.a }), g = () => compact({ nil })\nis([f(), g()], [o, {}])",
    "\nexport const f = () => // why\n  { let _value; return { ...((_value = o.a) == null ? null : { a: _value }) }; }, g = () => ({ ...(nil == null ? null : { nil }) })\nis([f(), g()], [o, {}])",
  ],
  "a semicolon goes only where statements would join": [
    "$\nexport const a = {}\ncompact([1]).map(seen)\nif (a) {}\ncompact([2]).map(seen);\ncompact([3]).map(seen)\nif (!a)\n  compact([4]).map(seen)\nswitch (a) { default: a\n  compact([5]).map(seen) }\nis(trace, [1, 2, 3, 5])",
    "\nexport const a = {}\n;[1].map(seen)\nif (a) {}\n[2].map(seen);\n[3].map(seen)\nif (!a)\n  [4].map(seen)\nswitch (a) { default: a\n  ;[5].map(seen) }\nis(trace, [1, 2, 3, 5])",
  ],
  "also where the import was": [
    "export const a = o\n$\n;[1].map(seen)\nis(trace, [1])",
    "export const a = o\n\n;[1].map(seen)\nis(trace, [1])",
  ],
  "two slashes do not become a comment": [
    "$\nexport const a = 1/partialCall(/a/.test('a'))\nis(a, 1)",
    "\nexport const a = 1/(/a/.test('a'))\nis(a, 1)",
  ],
  "a site that starts a for has parentheses, without which TypeScript refuses its in": [
    "$\nfor (let [a] = compact(['a' in o]); a; a = false) is(a, true)\nexport {}",
    "\nfor (let [a] = (['a' in o]); a; a = false) is(a, true)\nexport {}",
  ],
  "a comparison gets parentheses only beside a site, where another part follows": [
    "$\nexport const a = [[1 < 2, 2 > 1], 1 < 2 && 2 > compact([1])[0], [1 < 2, 2 > compact([1])[0], 1 < 2]]\nis(a.flat().length, 6)",
    "\nexport const a = [[1 < 2, 2 > 1], 1 < 2 && 2 > [1][0], [(1 < 2), 2 > [1][0], 1 < 2]]\nis(a.flat().length, 6)",
  ],
  "an annotation stays with its call": [
    "$\nexport const f = partial(list, /*#__PURE__*/ list(1), 2)\nis(f(), [[1], 2])",
    "\nexport const f = ((_list, _item) => ({ f: (..._rest) => _list(_item, 2, ..._rest) }.f))(list, /*#__PURE__*/ list(1))\nis(f(), [[1], 2])",
  ],
  "a copy of a string adds no line": [
    "$\nexport const a = { 'k\\\ney': o ? 1 : nil ? 2 : absent }\nis(a, { key: 1 })",
    "\nexport const a = { ...(o ? { 'k\\\ney': 1 } : nil ? { 'key': 2 } : null) }\nis(a, { key: 1 })",
  ],
  "a lone surrogate stays one": [
    "$\nexport const a = ['\ud800😀', { '\udc00': nil ? 1 : o ? 2 : absent }]\nis(a, ['\\ud800😀', { '\\udc00': 2 }])",
    "\nexport const a = ['\ud800😀', { ...(nil ? { '\udc00': 1 } : o ? { '\udc00': 2 } : null) }]\nis(a, ['\\ud800😀', { '\\udc00': 2 }])",
  ],
  "a require goes from among other declarations": [
    "const { when } = require('partialCall.macro'), /* a */ a = 1,\n  { absent } = require('partialCall.macro'), b = 2, p = require('partialCall.macro')\nis([a, b], [1, 2])",
    "const  /* a */ a = 1\n  , b = 2\nis([a, b], [1, 2])",
  ],
  "helpers come after the last line": [
    "$\nis(partialCall(list(nil, nil)), []) // end",
    "\nis(list(..._trimAbsent([nil ?? void 0, nil ?? void 0])), []) // end\nfunction _trimAbsent(values, mark) {\n  while (values.length > 0 && values[values.length - 1] === mark) values.pop();\n  return mark ? values.map((value) => (value === mark ? void 0 : value)) : values;\n}\nexport {};\n",
  ],
  "a top-level let comes after the shebang and the licence": [
    "#!/usr/bin/env node\n/*! licence */\n$\nexport const a = compact({ [await 'k']: await 1 })\nis(a, { k: 1 })",
    "#!/usr/bin/env node\n/*! licence */\nlet _key; \nexport const a = { ...(_key = await 'k', ((_value) => (_value == null ? null : { [_key]: _value }))(await 1)) }\nis(a, { k: 1 })",
  ],
};

test.each(Object.entries(CASES).flatMap(([name, texts]) => ["\n", "\r\n"].map((ending) => [name, ending, ...texts])))(
  "%s, with %j",
  async (_name, ending, source, expected) => {
    const { code } = transform(`\uFEFF${source.replace("$", IMPORT).replaceAll("\n", ending)}`, "a.ts");
    expect(code).toBe(`\uFEFF${expected.replaceAll("\n", ending)}`);
    // The compiler that strips the types cannot take a lone surrogate.
    const escaped = code.replace(/\p{Surrogate}/gu, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
    await execute(PRELUDE + escaped.replace(/^\uFEFF(?:#!.*)?/, ""), "ts");
  },
);

// SWC's parser refuses these, so the results cannot be run.
test.each(['/* a */"x\n y"', '// a\n "x\\"', " 'x\n\\u'"])("a JSX string keeps its own rules after %j", (value) => {
  const source = (last) => `<a b=${value} c=${value} ${last} />`;
  expect(transform(`${IMPORT}\nexport default ${source("d={e ? 1 : absent}")}`, "a.tsx").code).toBe(
    `\nexport default ${source("{...(e ? { d: 1 } : null)}")}`,
  );
});

test("a string of two lines is still a mistake outside JSX", () => {
  expect(() => transform(`${IMPORT}\nconst a = /* b */ "x\n y";`, "a.tsx")).toThrow(
    /Unterminated string.*\na.tsx:2:19/,
  );
});
