// The parts of the playground that need no browser, and none of its dependencies.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { deflateSync, inflateSync } from "node:zlib";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { EXAMPLES } from "../../playground/build/examples";
import { readLink, writeLink } from "../../playground/page/link";
import { DEFAULT_SETTINGS } from "../../playground/page/sheet";
import { consoleFor } from "../../playground/sandbox/console";
import { execute, JSX_NAMES } from "../../playground/sandbox/execute";
import { transform } from "../support/cli";
import { OUTPUTS, ROOT } from "../support/engines";
import SAVED from "./saved-by-ee8751e.json";

const FOLDER = path.join(ROOT, "playground/examples");

/** As Run does it, but for the type stripper. */
async function logOf(code) {
  const script = transformSync(code, {
    loader: "tsx",
    format: "cjs",
    jsxFactory: JSX_NAMES.element,
    jsxFragment: JSX_NAMES.fragment,
  }).code;
  let log = "";
  vi.stubGlobal(
    "console",
    consoleFor((_level, text) => (log += `${text}\n`)),
  );
  await execute(`const module = {}; ${script}`).finally(() => vi.unstubAllGlobals());
  return log;
}

describe("examples", () => {
  test("the menu has every file, and the first shows a macro", () => {
    expect(EXAMPLES.flatMap(({ name }) => [`${name}.tsx`, `${name}.txt`]).toSorted()).toEqual(
      readdirSync(FOLDER).toSorted(),
    );
    expect(EXAMPLES[0].sheet.source).toContain("import { absent }");
  });

  describe.each(OUTPUTS)("as %s", (output) => {
    test.each(EXAMPLES)("$name logs what is expected", async ({ name, sheet: { source } }) => {
      const code = transform(source, "playground.tsx", { output })?.code ?? source;
      expect(await logOf(code)).toBe(readFileSync(path.join(FOLDER, `${name}.txt`), "utf8"));
    });
  });
});

test.each([
  ["{ a: undefined }, {}, { a: 'undefined' }, { a: null }", '{ a: undefined } {} { a: "undefined" } { a: null }'],
  ["[undefined, , 1], []", "[undefined, <empty>, 1] []"],
  ["-0, 1n, NaN, Symbol('s'), parseInt, /a/g", "-0 1n NaN Symbol(s) [Function parseInt] /a/g"],
  [
    "{ 'a-b': 1, [Symbol('s')]: 2, ['__proto__']: 3 }, Object.create(null)",
    '{ "a-b": 1, __proto__: 3, [Symbol(s)]: 2 } [no prototype] {}',
  ],
  ["{ get a() { throw 1; } }, new (class Point { x = 1 })()", "{ a: [Getter] } Point { x: 1 }"],
  ["new Map([['a', undefined]]), new Set([1])", 'Map { "a" => undefined } Set { 1 }'],
  [
    "new URLSearchParams({ a: undefined }), new Headers({ b: undefined })",
    'URLSearchParams { "a" => "undefined" } Headers { "b" => "undefined" }',
  ],
  [
    "new Date(0), new Date(2020, 0, undefined), new TypeError('no')",
    "1970-01-01T00:00:00.000Z Invalid Date TypeError: no",
  ],
  ["((a) => (a.push(a), a))([]), ((a) => [a, a])({})", "[[Circular]] [{}, {}]"],
  ["[[[[[[[[[1]]]]]]]]], Object.create(Map.prototype)", "[[[[[[[[…]]]]]]]] [Unreadable]"],
  ["<><b id='a' n={undefined}>x{1}</b><br /></>", '<><b id="a" n={undefined}>x{1}</b><br /></>'],
  ["new Array(1e9)", `[\n${"  <empty>,\n".repeat(100)}  … 999999900 more,\n]`],
])("the console prints %s", async (values, text) => {
  expect(await logOf(`console.log(${values});`)).toBe(`${text}\n`);
});

test.each([
  ["console.log('%s is %d%% %o', 'a', 4.5, 'b', 'c')", 'a is 4% "b" c'],
  ["console.log('%c%f %s %x', 'color: red', '1.5')", "1.5 %s %x"],
  ["console.log('100%%'); console.log(1, '%s', 2)", "100%%\n1 %s 2"],
  [
    "console.count(); console.count('a'); console.count(); console.countReset(); console.count()",
    "default: 1\na: 1\ndefault: 2\ndefault: 1",
  ],
  ["console.time('t'); console.timeEnd('t'); console.timeEnd('t')", 't: … ms\nTimer "t" does not exist'],
  [
    "console.group('a'); console.log('b'); console.groupEnd(); console.assert(0, '%d', 1)",
    "a\n  b\nAssertion failed 1",
  ],
])("%s", async (code, text) => {
  expect((await logOf(code)).replace(/[\d.]+ ms/, "… ms")).toBe(`${text}\n`);
});

describe("links", () => {
  const linkOf = (bytes) => `v=1&source=${deflateSync(bytes).toString("base64url")}&output=spread`;
  /** People hold links like this one. Never change it. */
  const VERSION_1 =
    "v=1&source=eJzLzC3ILypRqFZITCpOzStRqFVIK8rPVVAqSCwqyUzM0U1OzMnRh3KcE3Ny9HITk4vylay5kvPzivNzUvVy8tM1qhXyy3OsFJQ-zF_WqXB4pZKOQkFieqqVQl5pTo6CvT3cbE1rLgAQuSgg&output=assign";

  test("a link of version 1 opens", async () => {
    const source =
      'import { absent } from "partial-call/partialCall.macro";\nconsole.log({ owl: "🦉 é", page: null ?? absent });\n';
    const sheet = { source, output: "assign", view: "expansion", exactOptionalPropertyTypes: false };
    expect(await readLink(VERSION_1)).toEqual(sheet);
    expect(await readLink(`${VERSION_1}&later=1`)).toEqual(sheet);
    expect(await Promise.all(SAVED.links.map((link) => readLink(link.slice(1))))).toEqual([
      sheet,
      { ...sheet, source: SAVED.historyEntry.sheet.source, output: "spread", view: "converted" },
    ]);
  });

  test.each([".", ")", ").", ",", "%22", "%3E", "**", "_", "%E3%80%82", "%20"])(
    "a link opens with %s after it",
    async (mark) => expect(await readLink(VERSION_1 + mark)).toEqual(await readLink(VERSION_1)),
  );

  test("any source comes back, and is written as the docs say", async () => {
    const inputs = fc.record({
      source: fc.string({ unit: "binary", maxLength: 2000, size: "max" }),
      output: fc.constantFrom(...OUTPUTS),
      view: fc.constantFrom("expansion", "converted"),
      exactOptionalPropertyTypes: fc.boolean(),
    });
    const comesBack = async (input) => {
      const link = await writeLink(input);
      const [, data, view = "expansion", exact, output] =
        /^v=2&source=([\w-]+)(?:&view=(converted))?(&exact=true)?&output=(\w+)$/.exec(link);
      expect({
        source: inflateSync(Buffer.from(data, "base64url")).toString(),
        output,
        view,
        exactOptionalPropertyTypes: Boolean(exact),
      }).toEqual(input);
      expect(await readLink(link)).toEqual(input);
    };
    await fc.assert(fc.asyncProperty(inputs, comesBack), {
      seed: 1,
      examples: [[{ ...DEFAULT_SETTINGS, source: "" }], [{ ...DEFAULT_SETTINGS, source: "\uFEFFa\r\n" }]],
    });
  });

  test("a link that is cut anywhere, or has lost a character of its source, is damaged", async () => {
    const cut = Array.from(VERSION_1, (_, index) => VERSION_1.slice(0, index));
    const gapped = Array.from(
      VERSION_1.slice(11, -14),
      (_, index) => VERSION_1.slice(0, 11 + index) + VERSION_1.slice(12 + index),
    );
    const others = [
      VERSION_1.replace("v=1", "v=0"),
      VERSION_1.replace("assign", "other"),
      "v=1&source=%%%&output=spread",
      linkOf(Buffer.from([0xff])),
      "top",
    ];
    for (const link of [...cut, ...gapped, ...others])
      await expect(readLink(link), link).rejects.toThrow("This link is damaged");
  });

  test("a newer link says so, whatever else it holds", async () => {
    for (const link of ["v=3", `v=3&${"x".repeat(200_000)}`])
      await expect(readLink(link)).rejects.toThrow("This link has format 3, and this page reads format 2.");
  });

  test("the limit is the same for writing and for reading", async () => {
    const noise = String.fromCharCode(...fc.sample(fc.noBias(fc.nat(127)), { seed: 1, numRuns: 100_000 }));
    expect((await readLink(await writeLink({ source: noise, output: "spread", view: "expansion" }))).source).toBe(
      noise,
    );
    await expect(writeLink({ source: "é".repeat(50_001), output: "spread", view: "expansion" })).rejects.toThrow(
      "too large to share",
    );
    await expect(readLink(linkOf("a".repeat(100_001)))).rejects.toThrow("This link is too large");
    await expect(readLink(`${VERSION_1}&${"x".repeat(140_000)}`)).rejects.toThrow("This link is too large");
  });

  test("a short link that inflates to 50 MB is refused before it has", async () => {
    const decode = vi.spyOn(TextDecoder.prototype, "decode");
    onTestFinished(() => decode.mockRestore());
    await expect(readLink(linkOf(Buffer.alloc(50e6)))).rejects.toThrow("This link is too large");
    expect(decode.mock.calls.reduce((sum, [bytes]) => sum + bytes.byteLength, 0)).toBeLessThanOrEqual(100_000);
  });
});
