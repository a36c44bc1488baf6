// Every case of the engines is ejected and run with no engine, in each spelling, as TypeScript and as JavaScript.
import { expect, test } from "vitest";
import { parse, planEject } from "../../rewrite";
import { execute, readCases } from "../support/cases";
import { babel, ENGINES } from "../support/engines";

const cases = readCases();

/** Where ejected code differs from the engines' as hand-written code does. */
const DIFFERENT = [
  // An anonymous function that is evaluated ahead of its place takes no name from there.
  "a function takes its key's name",
  "a rebuilt literal keeps its methods, prototype and function names",
  "a function bound under a computed key is named after it",
  "a judged function keeps its name",
  "a partial has its variable's name",
  // V8 misorders an accessor after a lone leading spread, and the engines work round that.
  "accessors and repeated keys keep their order after a conditional key",
];
const STYLES = [{ afterBoolean: "?:", afterValue: "&&", nothing: "undefined", nullCheck: "strict" }] as const;
const ejectable = cases.filter(({ error, name }) => !error && !DIFFERENT.some((title) => name.includes(title)));
/** The first spelling reads `a.b` twice. */
const countsReads = (source) => /\bget \w+\(\) \{[^}]*\bseen\(/.test(source);
const stripped = (source, syntax) =>
  babel.transformSync(source, {
    filename: `case.${syntax}`,
    configFile: false,
    presets: [["@babel/preset-typescript", { onlyRemoveTypeImports: true }]],
    parserOpts: { plugins: ["decorators-legacy"] },
  }).code;

test.each(ejectable.map((it) => [it.name, it]))("%s", async (_, { source, syntax, lowered }) => {
  const needsTypeScript = lowered || /^import \w+ =/m.test(source);
  const files = [
    parse(source, `case.${syntax}`),
    ...(needsTypeScript ? [] : [parse(stripped(source, syntax), "case.jsx")]),
  ];
  for (const file of files) {
    const { sites, write } = planEject(file);
    const left = sites.flatMap((site) => site.left?.code ?? []);
    expect(left.filter((code) => code === "invalid")).toEqual([]);
    const careful = write(new Map(sites.map((site) => [site, site.spellings.length - 1]))).text;
    const styled = STYLES.map((style) => planEject(file, style).write().text);
    for (const text of new Set(countsReads(source) ? [careful] : [careful, write().text, ...styled])) {
      if (left.length === 0) expect(planEject(parse(text, file.name)).sites).toEqual([]);
      const language = file.name.replace("case.", "");
      const code = left.length === 0 ? text : ENGINES.text(text, {}, language);
      await execute(code, language).catch((error) => expect.fail(`${error.message}\n${text}`));
    }
  }
});

test("a program that the build refuses does not crash it", () => {
  for (const { source, syntax } of cases.filter(({ error }) => error)) {
    let file;
    try {
      file = parse(source, `case.${syntax}`);
    } catch {
      continue;
    }
    expect(() => planEject(file).write(), source).not.toThrow();
  }
});
