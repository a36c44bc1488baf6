// In a call of several lines, a throw in the callee and a throw in one value each map to their own line.
import vm from "node:vm";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { COMMAND_ENGINES, errorOf, Folder, need, TRANSFORMS } from "../support/cli";
import {
  babel,
  babelPlugin,
  CACHE_ROOT,
  IMPORT,
  macrosPlugin,
  OUTPUTS,
  swc,
  WASM,
  withoutEmptyExport,
} from "../support/engines";

/** `fail` throws when `target` is its name. Each line that calls it says so: `// callee` or `// value`. */
const PRELUDE = `${IMPORT}
const fail = (name) => { if (name === target) throw new Error(name); return 1; };
function callee(first, options) { return fail("callee"); }
const object = { callee }, nil = null;
`;

const CALLS = {
  "the tagged form": `partialCall(
    callee( // callee
      nil,
      {
        a: fail("other"),
        b: fail("value"), // value
        c: nil,
      },
    ),
  );`,
  "the apply form": `partialCall(
    callee, // callee
    fail("other"),
    fail("value"), // value
    nil,
  );`,
  "a method under a policy": `partialCall.unless((value) => value === 0)(
    object
      .callee( // callee
        ...[nil],
        fail("value"), // value
      ),
  );`,
  "new, with a judged spread": `partialCall(
    new callee({ // callee
      ...{ nil },
      ...fail("value"), // value
    }),
  );`,
  "markers in a plain call": `const result =
    callee( // callee
      ...spreadIf(true, 1),
      compact({
        a: when(
          fail("other"),
          fail("value"), // value
        ),
      }),
    );`,
  "named arguments": `partialCall(
    callee, // callee
    named({
      options: fail("other"),
      first: fail("value"), // value
    }),
  );`,
  "a partial with a lazy value": `const bound = partial(
    callee, // callee
    _,
    lazy(
      fail("value"), // value
    ),
  );
  bound(1);`,
  "a partial with a bound value": `const bound = partial(
    object.callee, // callee
    fail("value"), // value
  );
  bound();`,
};

const withBabel = (plugin) => (source, options) =>
  babel.transformSync(source, {
    filename: "a.js",
    babelrc: false,
    configFile: false,
    sourceMaps: true,
    plugins: [plugin(options)],
  });

const ROUTES = {
  macro: withBabel(macrosPlugin),
  "Babel plugin": withBabel(babelPlugin),
  "SWC plugin": (source, options) =>
    swc.transformSync(source, {
      filename: "a.js",
      swcrc: false,
      sourceMaps: true,
      jsc: { target: "esnext", experimental: { plugins: [[WASM, options]], cacheRoot: CACHE_ROOT } },
    }),
  transform: (source, options) => TRANSFORMS.swc(source, "a.js", options),
  "transform, of a Windows file": (source, options) =>
    TRANSFORMS.swc(`\uFEFF${source.replaceAll("\n", "\r\n")}`, "a.js", options),
  loader: (source, options) => {
    let result;
    const callback = (_error, code, map) => (result = { code, map });
    need("partial-call/loader").call({ resourcePath: "/app/a.js", getOptions: () => options, callback }, source);
    return result;
  },
};

const lineOf = (source: string, target: string): number =>
  source.split("\n").findIndex((line) => line.endsWith(`// ${target}`)) + 1;

/** The frames inside `fail`, and inside `callee`, come before the one that is asked for. */
const DEPTHS = { value: 1, callee: 2 };

describe.each(Object.entries(ROUTES))("%s", (_route, expand) => {
  test.each(OUTPUTS.flatMap((output) => Object.keys(CALLS).map((name) => [name, output])))(
    "%s, as %s",
    (name, output) => {
      const source = PRELUDE + CALLS[name];
      const { code, map } = expand(source, { output });
      for (const [target, depth] of Object.entries(DEPTHS)) {
        const { stack } = errorOf(() =>
          vm.runInNewContext(withoutEmptyExport(code), { target }, { filename: "expanded.js", displayErrors: false }),
        );
        const [, line, column] = [...stack.matchAll(/expanded\.js:(\d+):(\d+)/g)][depth];
        const original = originalPositionFor(new TraceMap(map), { line: Number(line), column: Number(column) - 1 });
        expect({ target, line: original.line }).toEqual({ target, line: lineOf(source, target) });
      }
    },
  );
});

test.each(COMMAND_ENGINES)("Node follows the maps that the command writes with %s", async (engine) => {
  const source = `const target = process.argv[2]; ${PRELUDE}${CALLS["the tagged form"]}`;
  const folder = new Folder({ "my src/é #1.mjs": source });
  await folder.expand(["my src", "--out-dir", "out/deep", "--engine", engine]);
  for (const [target, depth] of Object.entries(DEPTHS)) {
    const { stderr } = await folder.node(["--enable-source-maps", "out/deep/é #1.mjs", target]);
    expect(stderr.match(/^ {4}at .*/gm)[depth]).toContain(
      `${folder.path("my src/é #1.mjs")}:${lineOf(source, target)}:`,
    );
  }
});
