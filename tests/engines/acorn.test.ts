// The macros on real code: acorn, with every call and object literal tagged, must still be acorn.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as acorn from "acorn";
import { describe, expect, test } from "vitest";
import { babel, ENGINES, IMPORT, OUTPUTS, reprint, withoutEmptyExport } from "../support/engines";

const need = createRequire(__filename);
const SOURCE = readFileSync(need.resolve("acorn"), "utf8");
const LARGE_FILE = readFileSync(need.resolve("@babel/parser"), "utf8");
const PARSE_OPTIONS = { ecmaVersion: "latest", locations: true } as const;
const KEEP_ALL = ".unless(() => false)";

const isCall = (node) => node.type === "CallExpression" || node.type === "NewExpression";
const isLiteral = (node) => node.type === "ObjectExpression";

function chainHasLiteral(node) {
  if (node.type === "MemberExpression") return chainHasLiteral(node.object);
  return isCall(node) && (node.arguments.some(isLiteral) || chainHasLiteral(node.callee));
}

function tagEverything(callPolicy) {
  const edits = [];
  const compacted = new Set();
  const wrap = (node, macro) => edits.push([node.start, `${macro}(`], [node.end, ")"]);
  babel.types.traverseFast(babel.parseSync(SOURCE, { configFile: false, babelrc: false }), (node) => {
    if (isCall(node) && node.arguments.length > 0 && !chainHasLiteral(node.callee)) {
      wrap(node, `partialCall${callPolicy}`);
      for (const argument of node.arguments) compacted.add(argument);
    } else if (isLiteral(node) && !compacted.has(node)) {
      wrap(node, `compact${KEEP_ALL}`);
    }
  });
  let [text, from] = [`${IMPORT}\n`, 0];
  for (const [at, insertion] of edits.toSorted((a, b) => a[0] - b[0]))
    [text, from] = [text + SOURCE.slice(from, at) + insertion, at];
  return { source: text + SOURCE.slice(from), sites: edits.length / 2 };
}

function load(code) {
  const exports = {};
  new Function("exports", "module", withoutEmptyExport(code))(exports, { exports });
  return exports as typeof acorn;
}

const treeOf = (parser) => JSON.stringify(parser.parse(LARGE_FILE, PARSE_OPTIONS));

describe.each([KEEP_ALL, ".defined"])("acorn under partialCall%s", (policy) => {
  test.each(OUTPUTS)("with output %s", (output) => {
    const { source, sites } = tagEverything(policy);
    expect(sites).toBeGreaterThan(1000);
    const [fromBabel, ...others] = [ENGINES.babel, ENGINES.macro, ENGINES.swc, ENGINES.text].map((expand) =>
      expand(source, { output }),
    );
    const printed = reprint(fromBabel);
    for (const code of others) expect(reprint(code) === printed, "the engines agree").toBe(true);
    const tree = treeOf(acorn);
    for (const code of [fromBabel, others.at(-1)])
      expect(treeOf(load(code)) === tree, "the trees are equal").toBe(true);
  });
});
