// React Compiler takes the expansion apart to memoise it. The result must not change, render after render.
import { describe, expect, test } from "vitest";
import { babel, ENGINES, IMPORT, OUTPUTS, toScript } from "../support/engines";

const EXPRESSIONS = [
  "{ a: p.a ?? absent, [p.c]: p.b ? p.o?.a || absent : absent }",
  "list(p.a ?? absent, p.b ? undefined : absent)",
  "<p a={p.a ?? absent} key={p.c} />",
  "partial(list, p.a ? p.b : absent, _)",
  "partialCall(take, named({ second: p.a ?? absent, first: p.b }))",
  "partialCall(useList({ a: p.a, b: p.o?.a, c: when(p.b, p.c) }))",
  "partialCall(useList(p.a, p.b, ...[p.c]))",
  "partialCall.defined(useList, p.a)",
  "partialCall(list(p.a, { b: p.b }, p.c))",
  "[compact({ a: p.a, ...p.o }), compact({ a: p.b, [p.c]: p.a })]",
  "compact.unless((value) => value === p.a)([1, p.b])",
  "partialCall(<p a={p.a} {...p.o} key={p.c} b={p.b} />)",
  "partialCall(take, named({ second: when(p.a, p.c), first: 1 }))",
  "partialCall(useTake(named({ second: p.a, first: p.b })))",
  "partialCall(take, named(p.o))",
  "partial(list, when(p.o?.a, p.c), { a: p.a }, _)",
  "partial(list(p.a).concat, p.b, _)",
  "partial(take, named({ second: p.a, first: _ }))",
  "partial.unless((value) => value === p.a)(list, p.b, _)",
  "partial.nonNull(list, { a: p.a, b: _, c: lazy(p.c) })",
];
const VALUES = [null, 1, undefined, 2, 0];

function load(code) {
  const exports = {} as { Component(props): { props: { value } } };
  let cache;
  const runtime = { c: (size) => (cache ??= Array(size).fill(Symbol.for("react.memo_cache_sentinel"))) };
  const list = (...values) => values;
  new Function("exports", "require", "h", "list", "useList", toScript(code))(
    exports,
    () => runtime,
    (type, props) => ({ type, props }),
    list,
    list,
  );
  return exports.Component;
}

function compile(code) {
  const events = [];
  const plugin = [
    require.resolve("babel-plugin-react-compiler"),
    { logger: { logEvent: (_, event) => events.push(event.detail?.reason ?? event.kind) } },
  ];
  const compiled = babel.transformSync(code, {
    filename: "a.jsx",
    configFile: false,
    babelrc: false,
    parserOpts: { plugins: ["jsx"] },
    plugins: [plugin],
  });
  expect(events).toEqual(["CompileSuccess"]);
  return compiled.code;
}

const resultOf = ({ props: { value } }) => (typeof value === "function" ? value(7) : value);

describe.each(OUTPUTS)("output %s", (output) => {
  test.each(EXPRESSIONS)("%s", (expression) => {
    const source = `${IMPORT}
      function take(first, second) { return [first, second]; }
      function useTake(first, second) { return [first, second]; }
      export function Component(given) { const [p] = useList(given); const value = ${expression}; return <div value={value} />; }`;
    for (const expand of [ENGINES.babel, ENGINES.text]) {
      const code = expand(source, { output });
      const [plain, memoised] = [load(code), load(compile(code))];
      let props = {};
      for (let render = 0; render < 40; render++) {
        // One prop changes at a time, so a dependency that the compiler missed shows as a stale result.
        const [key, value] = ["abco"[render % 4], VALUES[render % 5]];
        props = { ...props, [key]: key === "o" ? { a: value, second: render } : value };
        expect(resultOf(memoised(props))).toStrictEqual(resultOf(plain(props)));
      }
    }
  });
});
