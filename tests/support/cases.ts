// Reads and runs the case files in tests/cases.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { babel, ENGINES, IMPORT, messageOf, reprint, ROOT, toScript } from "./engines";

const FOLDER = path.join(ROOT, "tests/cases");

/**
 * A case starts at a line `=== title`, which may end in flags:
 * - `[bare]`: the case imports the macros itself;
 * - `[ts]`: it is a .ts file, not .tsx;
 * - `[await]`: it has a top-level `await`;
 * - `[lowered]`: SWC rewrites its TypeScript before the plugin runs, so that engine may spell the output otherwise;
 * - `[not macro]`, `[not swc]`: that host acts before our engine can.
 *
 * Lines of the form `//! words` expect a build error with those words, `//+ text` expects the text in the
 * reprinted output, and `//- text` expects it not to be there. `//=` and `//~` do the same for the output as printed.
 *
 * Expansions are spelled otherwise in a function, so each case that can stand in one is also run there.
 */
export function readCases() {
  return readdirSync(FOLDER).flatMap((file) =>
    readFileSync(path.join(FOLDER, file), "utf8")
      .split(/^=== /m)
      .slice(1)
      .flatMap((block) => {
        const [title, ...lines] = block.split("\n");
        const notes = (sign) => lines.filter((line) => line.startsWith(`//${sign} `)).map((line) => line.slice(4));
        const body = lines.filter((line) => !/^\/\/[-+=~!] /.test(line)).join("\n");
        const atTop = {
          name: `${path.parse(file).name}: ${title}`,
          source: title.includes("[bare]") ? body : `${IMPORT}\n${body}`,
          syntax: title.includes("[ts]") ? "ts" : "tsx",
          lowered: title.includes("[lowered]"),
          engines: Object.keys(ENGINES).filter((engine) => !title.includes(`[not ${engine}]`)),
          error: notes("!")[0],
          has: notes("+"),
          lacks: notes("-"),
          prints: notes("="),
          omits: notes("~"),
        };
        const inner = body.replace("export const done =", "exports.done =");
        if (atTop.error || /\[(?:bare|await)\]/.test(title) || /^(?:import|export|declare|namespace)\b/m.test(inner))
          return [atTop];
        const source = `${IMPORT}\n(() => {\n${inner}\n})();`;
        return [
          atTop,
          { ...atTop, name: `${atTop.name}, in a function`, source, has: [], lacks: [], prints: [], omits: [] },
        ];
      }),
  );
}

/** `derived(x)` becomes `derived(() => x)`. */
function defer(script) {
  const CallExpression = ({ node }) => {
    if (node.callee.name === "derived") node.arguments = [babel.types.arrowFunctionExpression([], node.arguments[0])];
  };
  if (!script.includes("derived(")) return script;
  return babel.transformSync(script, { babelrc: false, configFile: false, plugins: [{ visitor: { CallExpression } }] })
    .code;
}

/**
 * Runs expanded code. It sees `is` (strict deep equality), `assert`, `list` (gives its arguments), `h` (for JSX), and
 * `seen(label, value)`, which adds the label to `trace`. It may export a promise as `done`. `derived(x).value`
 * evaluates `x` at each read, as Svelte's `$derived` does. `next/dynamic` is stood in for by `list`.
 */
export async function execute(code, syntax?) {
  const trace = [];
  let checks = 0;
  const scope = {
    assert,
    trace,
    exports: {} as { done?: unknown },
    is(actual, expected) {
      checks++;
      assert.deepEqual(actual, expected);
    },
    require: (name) => (name === "next/dynamic" ? scope.list : require(name)),
    React: { Fragment: "fragment" },
    derived: (read) => Object.defineProperty({}, "value", { get: read }),
    list: (...values) => values,
    h: (type, props, ...children) => ({ type, props: props ?? {}, children }),
    seen(label, value) {
      trace.push(label);
      return value;
    },
  };
  const script = defer(toScript(code, syntax));
  await new Function(...Object.keys(scope), `return (async () => {${script}\n})();`)(...Object.values(scope));
  await scope.exports.done;
  assert.ok(checks > 0, "the case checks nothing");
}

function errorOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  assert.fail("there was no build error");
}

/** Runs one case on every engine, and compares their words or their output. */
export async function check(testCase, output) {
  const results = {};
  for (const engine of testCase.engines) {
    const expand = () => ENGINES[engine](testCase.source, { output }, testCase.syntax);
    if (testCase.error) {
      const error = errorOf(expand);
      results[engine] = messageOf(error);
      assert.ok(results[engine]?.includes(testCase.error), `${engine}: ${error.message}`);
      assert.match(error.message, /case\.tsx?[^]*\d \S*\|/, `${engine} shows no file or frame`);
      continue;
    }
    const code = expand();
    const syntax = engine.startsWith("swc") ? "jsx" : testCase.syntax;
    const printed = reprint(code, syntax);
    const explain = (fault) => `${engine}: ${fault}\n${code}`;
    await execute(code, syntax).catch((error) => assert.fail(explain(error.stack)));
    assert.doesNotMatch(printed, /partialCall\.macro/, explain("the import is left"));
    for (const text of testCase.prints) assert.ok(code.includes(text), explain(`${text} is lost`));
    for (const text of testCase.omits) assert.ok(!code.includes(text), explain(`${text} is printed`));
    if (output === "spread")
      for (const text of testCase.has) assert.ok(printed.includes(text), explain(`no ${text} in ${printed}`));
    for (const text of testCase.lacks) assert.ok(!printed.includes(text), explain(`${text} is in ${printed}`));
    if (!(testCase.lowered && engine === "swc")) results[engine] = printed;
  }
  for (const [engine, result] of Object.entries(results))
    assert.equal(result, results["babel"], `${engine} and babel differ:\n${result}\n${results["babel"]}`);
}
