// `prefer-absent` without types: what it knows, what it writes and what it leaves.
import { describe, expect, test } from "vitest";
import { applyFix, fix, FROM, IMPORT, IMPORT_ALL, lint, need } from "./support";

const rule = "prefer-absent";
const wrap = (code, imports = IMPORT) => `${imports}\nexport const f = (x, y, c, user) => ${code};\n`;
const fixed = (source, settings = {}) => fix(source, { rule, ...settings }).output;

describe.each(["eslint", "eslint-9"])("%s", (eslint) => {
  test.each([
    ["...(x && { x })", "x: x || absent"],
    ["...(x != null && { x })", "x: x ?? absent"],
    ["...(user ? { name: user.name } : {})", "name: user ? user.name : absent"],
    ["...(user.name && { name: user.name })", "name: user.name || absent"],
    ["...(c && { k: { ...(x && { x }) } })", "k: c ? { x: x || absent } : absent"],
  ])("%s", (spread, key) => expect(fixed(wrap(`({ ${spread} })`), { eslint })).toBe(wrap(`({ ${key} })`)));

  test.each([
    ["{...(x && { x })}", "x={x || absent}"],
    ["{...(c ? { 'aria-label': y } : {})}", "aria-label={c ? y : absent}"],
    ["{...(c && { ref: y })}", "ref={c ? y : absent}"],
  ])("<a %s />", (spread, attribute) =>
    expect(fixed(wrap(`<a ${spread} />`), { eslint })).toBe(wrap(`<a ${attribute} />`)),
  );
});

test.each([
  "({ ...(c && { x, y }) })",
  "({ ...(c ? { x } : { y }) })",
  "({ ...(c ? { x: 1 } : { x: 2 }) })",
  "({ ...(c ? { x } : y) })",
  "({ ...(c && { ...x }) })",
  "({ ...(y || { x }) })",
  "({ ...(c ? { x } : 'text') })",
  "({ ...(c ? { x } : void y()) })",
  "(undefined) => ({ ...(c ? { x } : undefined) })",
  "({ ...{ x } })",
  "({ ...(x !== null && { x }) })",
  "({ ...(c && { k: x ? 1 : 2 }) })",
  "{ const o = {}; if (x) o.x = x; return o; }",
  "db.user.deleteMany({ where: { ...(x && { x }) } })",
  "[...(c && { x })]",
  "({ ...(c && { __proto__: x }) })",
  "({ ...(c && { ['__proto__']: x }) })",
])("%s is not reported", (code) => expect(lint(wrap(code), { rule })).toEqual([]));

test.each([
  ["({ x: 1, ...(c && { x }) })", "written twice"],
  ["({ get x() {}, ...(c && { 'x': 1 }) })", "written twice"],
  ["<a x='1' {...(c && { x })} />", "written twice"],
  ["({ ...(c && { x() {} }) })", "a method"],
  ["({ ...(c && { get x() {} }) })", "a method"],
  ["({ ...(c && { x: when(y, 1) }) })", "a marker"],
  ["<a {...(c && { 'a b': 1 })} />", "as an attribute"],
  ["<a {...(c && { [x]: 1 })} />", "as an attribute"],
  ["({ ...(c && { [x]: 1 }) })", "computed first", "({ [x]: c ? 1 : absent })"],
  ["<a {...(c && { key: x })} />", "JSX treats", "<a key={c ? x : absent} />"],
  ["<a {...(c && { children: x })} />", "JSX treats", "<a children={c ? x : absent} />"],
  ["compact({ ...(c && { x }) })", "already judges", "compact({ x: c ? x : absent })"],
  [
    "compact.truthy({ ...(y ? { y, ...(c && { x }) } : {}) })",
    "already judges",
    "compact.truthy({ ...(y ? { y, x: c ? x : absent } : {}) })",
  ],
  ["partialCall(y({ ...(c && { x }) }))", "already judges", "partialCall(y({ x: c ? x : absent }))"],
  [
    "partialCall.unless(y)(y, { ...(c && { x }) })",
    "already judges",
    "partialCall.unless(y)(y, { x: c ? x : absent })",
  ],
  ["partialCall(<a {...(c && { x })} />)", "already judges", "partialCall(<a x={c ? x : absent} />)"],
  ["partial(y, { ...(c && { x }) })", "already judges", "partial(y, { x: c ? x : absent })"],
  ["[when, { ...(c && { x }) }]", "build would refuse"],
])("%s has no fix: %s", (code, why, suggested?) => {
  const source = wrap(code, IMPORT_ALL);
  const [{ message, fix: edit, suggestions = [] }, ...others] = lint(source, { rule });
  expect(message).toContain(why);
  expect([edit, others]).toEqual([undefined, []]);
  expect(suggestions.map((it) => applyFix(source, it.fix))).toEqual(suggested ? [wrap(suggested, IMPORT_ALL)] : []);
  expect(lint(source, { rule, options: [{ onlyFixable: true }] })).toEqual([]);
});

test("two spreads of one key are not both rewritten", () => {
  const source = wrap("({ ...(c && { x }), ...(y && { x: y }) })");
  expect(fixed(source)).toBe(source);
});

test("a literal that is only nested in a judged one is fixed", () => {
  expect(fixed(wrap("compact({ a: { ...(c && { x }) } })", IMPORT_ALL))).toBe(
    wrap("compact({ a: { x: c ? x : absent } })", IMPORT_ALL),
  );
});

test("an attribute does not run into the name before it", () => {
  expect(fixed(wrap("<a{...(x && { x })} b{...(y && { y })} />"))).toBe(
    wrap("<a x={x || absent} b y={y || absent} />"),
  );
});

test("a computed key is fixed when it is a constant that is sure to be set", () => {
  const early = 'f(); const K = "k"; function f(c) { return { ...(c && { [K]: 1 }) }; }';
  expect(fixed(early)).toBe(early);
  expect(fixed(`const K = "k";\n${wrap("({ ...(c && { [K]: x }) })")}`)).toContain("({ [K]: c ? x : absent })");
});

test.each([
  ["src/app.ts", ""],
  ["src/app.js", "// @ts-check\n"],
  ["src/app.js", "/* @flow */\n"],
])("%s %j gets a suggestion when there are no types", (file, header) => {
  const source = header + wrap("({ ...(x && { x }) })");
  const [{ fix: edit, suggestions }] = lint(source, { rule, file });
  expect(edit).toBeUndefined();
  expect(applyFix(source, suggestions[0].fix)).toBe(header + wrap("({ x: x || absent })"));
});

describe("layout", () => {
  const body = (text) => `${IMPORT}\nexport default (x, c) => ({\n${text}\n});\n`;

  test.each([
    ["  ...(/* a */ x /* b */ && { /* c */ x /* d */ }),", "  /* a */ /* b */ /* c */ /* d */ x: x || absent,"],
    ["  ...(c && {\n    // why\n    k: x, // unit\n  }),", "  // why\n  // unit\n  k: c ? x : absent,"],
    ["  ...(c && { k: /* @__PURE__ */ x() }),", "  k: c ? /* @__PURE__ */ x() : absent,"],
    ["  ...(c && { k: /** @type {K} */ (x) }),", "  k: c ? /** @type {K} */ (x) : absent,"],
    [
      "  ...(c && {\n    k: {\n      a: `1\n    2`,\n    },\n  }),",
      "  k: c\n    ? {\n        a: `1\n    2`,\n      }\n    : absent,",
    ],
    [`  ...(c && { k: x.${"long".repeat(18)} }),`, `  k: c\n    ? x.${"long".repeat(18)}\n    : absent,`],
  ])("%j", (before, after) => {
    expect(fixed(body(before))).toBe(body(after));
    expect(fixed(body(before).replaceAll("\n", "\r\n"))).toBe(body(after).replaceAll("\n", "\r\n"));
  });

  test("a directive comment is not moved off its line", () => {
    const source = body("  ...(c && {\n    // @ts-expect-error\n    k: x.y,\n  }),");
    expect(fixed(source)).toBe(source);
  });
});

describe("the import", () => {
  const USE = "f((x) => ({ ...(x && { x }) }))";
  const NEW = `import { absent } from ${FROM}`;

  test.each([
    ["§;\n", `${NEW};\n\n§;\n`],
    ["\uFEFF§;\n", `\uFEFF${NEW};\n\n§;\n`],
    ['"use client";\n\n§;\n', `"use client";\n\n${NEW};\n\n§;\n`],
    ['"use client"; §;\n', `"use client"; ${NEW}; §;\n`],
    [
      "/*! Licence */\n// @jsxImportSource preact\n/** About f. */\n§;\n",
      `/*! Licence */\n// @jsxImportSource preact\n${NEW};\n\n/** About f. */\n§;\n`,
    ],
    ["// About the file.\n\n§;\n", `// About the file.\n\n${NEW};\n\n§;\n`],
    [
      "import {a} from 'a' // why\nimport b from './b'\n§\n",
      "import {a} from 'a' // why\nimport {absent} from 'partial-call/partialCall.macro'\nimport b from './b'\n§\n",
    ],
    ['import a from "a"\n;[a].map(§)\n', `import a from "a"\n${NEW}\n;[a].map(§)\n`],
    ['import a from "a";\r\n§;\r\n', `import a from "a";\r\n${NEW};\r\n§;\r\n`],
    [`import { compact } from ${FROM};\n§;`, `import { absent, compact } from ${FROM};\n§;`],
    [
      `import {\n  // why\n  compact,\n} from ${FROM};\n§;`,
      `import {\n  absent,\n  // why\n  compact,\n} from ${FROM};\n§;`,
    ],
    [`import call from ${FROM};\n§;`, `import call, { absent } from ${FROM};\n§;`],
    ['const a = require("a");\n§;', `const a = require("a");\nconst { absent } = require(${FROM});\n§;`],
    [`const { compact } = require(${FROM});\n§;`, `const { absent, compact } = require(${FROM});\n§;`],
    ["module.exports = §;", `const { absent } = require(${FROM});\n\nmodule.exports = §;`],
    [`import { absent as none } from ${FROM};\n§;`, `import { absent as none } from ${FROM};\n§;`, "none"],
    ["const absent = 1;\n§;", `import { absent as _absent } from ${FROM};\n\nconst absent = 1;\n§;`, "_absent"],
    ["§; absent(_absent);", `import { absent as _absent2 } from ${FROM};\n\n§; absent(_absent);`, "_absent2"],
    [`${NEW};\n(absent) => §;`, `import { absent, absent as _absent } from ${FROM};\n(absent) => §;`, "_absent"],
    ["§; a.absent;", `${NEW};\n\n§; a.absent;`],
  ])("%j", (before, after, name = "absent") => {
    expect(fixed(before.replace("§", USE))).toBe(after.replace("§", `f((x) => ({ x: x || ${name} }))`));
  });

  test("is added once for many spreads", () => {
    expect(fixed(`${USE};\n`.repeat(30))).toBe(`${NEW};\n\n${"f((x) => ({ x: x || absent }));\n".repeat(30)}`);
  });

  test("is a require in a .cjs file, and is only suggested in a classic script", () => {
    expect(fixed(`${USE};`, { file: "a.cjs" })).toContain(`const { absent } = require(${FROM});`);
    expect(fixed(`${USE};`, { config: { languageOptions: { sourceType: "script" } } })).toBe(`${USE};`);
  });

  test("leaves a type-only import alone", () => {
    const source = `import type { Kept } from ${FROM};\n${USE};`;
    expect(applyFix(source, lint(source, { rule, file: "a.ts" })[0].suggestions[0].fix)).toContain(
      `import type { Kept } from ${FROM};\n${NEW};`,
    );
  });
});

describe("files that no engine is likely to see", () => {
  const source = wrap("({ ...(x && { x }) })");

  test.each([
    ["vite.config.js", source],
    ["packages/a/jest.config.base.mjs", source],
    [".prettierrc.js", source],
    [".storybook/main.js", source],
    ["bin/run.js", `#!/usr/bin/env node\n${source}`],
  ])("%s is left alone unless allFiles is set", (file, text) => {
    expect(lint(text, { rule, file })).toEqual([]);
    expect(fixed(text, { file, options: [{ allFiles: true }] })).toBe(
      text.replace("...(x && { x })", "x: x || absent"),
    );
  });

  test("the import goes below a shebang", () => {
    expect(fixed("#!/usr/bin/env node\nf({ ...(c && { x }) });", { options: [{ allFiles: true }] })).toBe(
      `#!/usr/bin/env node\n${IMPORT}\n\nf({ x: c ? x : absent });`,
    );
  });

  test("a project may itself live in a dot-folder", () => {
    expect(lint(source, { rule, cwd: "/home/.projects/app" })).toHaveLength(1);
  });

  test("a block that a processor cut out is left alone", () => {
    const processor = { preprocess: (text) => [{ text, filename: "0.js" }], postprocess: (lists) => lists.flat() };
    const config = [{ files: ["**/*.md"], processor }, need("partial-call/eslint").configs.recommended];
    const verify = (extra) => new (need("eslint").Linter)().verify(source, [...config, extra], "README.md");
    expect(verify({})).toEqual([]);
    expect(verify({ rules: { "partial-call/prefer-absent": ["warn", { allFiles: true }] } })).toHaveLength(1);
  });
});
