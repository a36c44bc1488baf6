// Files as people save them give the same result as a clean file.
import { describe, expect, test } from "vitest";
import { COMMAND_ENGINES, errorOf, Folder, resultOf, TRANSFORMS } from "../support/cli";
import { ENGINES, IMPORT, OUTPUTS, reprint } from "../support/engines";

const CLEAN = `${IMPORT}
/* A comment
   of two lines. */
const größe = 1, 名前 = null, 𠮷 = { é: "😀" };
export const result = compact({ größe, 名前, ключ: 𠮷.é, text: \`a
b\`, element: <p>
  c
</p> });
`;
const RESULT = { größe: 1, ключ: "😀", text: "a\nb", element: { tag: "p", props: null, children: ["c"] } };

const SAVED = {
  "a byte-order mark": `\uFEFF${CLEAN}`,
  CRLF: CLEAN.replaceAll("\n", "\r\n"),
  CR: CLEAN.replaceAll("\n", "\r"),
  "no final newline": CLEAN.trimEnd(),
};

const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe.each(Object.entries(ENGINES))("%s", (_engine, expand) => {
  test.each(Object.entries({ ...SAVED, "a shebang": `#!/usr/bin/env node\n${CLEAN}` }))("%s", (_name, source) => {
    const code = expand(source);
    expect(resultOf(code)).toStrictEqual(RESULT);
    expect(code.startsWith("#!/usr/bin/env node\n")).toBe(source.startsWith("#!"));
  });

  test.each(["", IMPORT])("a file with nothing but %j", (source) => {
    expect(reprint(expand(source))).toBe("");
  });

  test.each(OUTPUTS)("keys and text stay what they were, as %s", (output) => {
    const keys = String.raw`"a-b": v, 1e3: v, 0x10: v, 1n: v, .5: v, 1e21: v, 0b11n: v, "\ud800": v, "\udc00x": v, "😀": v, "": v, "01": v,
      'say "hi"': v, "it's": v, "</script>": v, "a\\b\n": v, "\u2028": v, \u0061b: v, class: v, ["\ud801"]: v`;
    const texts = String.raw`"\ud800", '"\'', "</script>", ${"`\\ud800${v}\\``"}`;
    const source = `${IMPORT}
      const v = Math.abs(1), none = null, list = (...all) => all;
      export const result = [
        compact({ none, ${keys} }), compact.unless((x) => !x)({ none, ${keys} }), partial(list, { ${keys.replaceAll(": v", ": _1")} })(v)[0],
        compact([none, ${texts}]), partialCall.truthy(list(${texts}, none)), partial(list, ${texts})(),
      ];`;
    const [object, array] = new Function("v", `return [{ ${keys} }, [${texts}]]`)(1);
    const result = resultOf(expand(source, { output })) as object[];
    expect(result.map(Object.entries)).toEqual([object, object, object, array, array, array].map(Object.entries));
  });

  test.each(OUTPUTS)("JSX names and text stay what they were, as %s", (output) => {
    const element = (more: string) =>
      String.raw`<use xlink:href={v} ${more} data-é={v} a='"&amp;lt;\n' aria-label={"</script>"} b="&quot;'">&lt;/script&gt; "&#123;"</use>`;
    const source = `${IMPORT}
      const v = Math.abs(1), none = null;
      export const result = [partialCall(${element("xml:lang={none}")}), ${element("")}];`;
    const [tagged, plain] = resultOf(expand(source, { output })) as { props: object }[];
    expect(tagged).toStrictEqual(plain);
    expect(Object.entries(tagged.props)).toEqual([
      ["xlink:href", 1],
      ["data-é", 1],
      ["a", '"&lt;\\n'],
      ["aria-label", "</script>"],
      ["b", "\"'"],
    ]);
  });
});

describe.each(COMMAND_ENGINES)("the transform on %s", (engine) => {
  const expand = TRANSFORMS[engine];

  test.each(Object.entries(SAVED))("%s changes nothing else in the expansion", (_name, source) => {
    const cleaned = (code) =>
      code
        .replace(/^\uFEFF/, "")
        .replace(/\r\n?/g, "\n")
        .trimEnd();
    expect(cleaned(expand(source, "my folder/größe 😀.jsx").code)).toBe(cleaned(expand(CLEAN, "a.jsx").code));
  });

  test.each(["😀😀", "名前ｘ한", "é e\u0301", "👩‍👩‍👧 ❤️ 🇸🇪 👍🏽", "\t.\t", "กำลัง हिन्दी", "\u2028"])(
    "the column of an error counts %j as editors do",
    (text) => {
      const line = `\tf("${text}", a = when(b, c));`;
      for (const source of [`${IMPORT}\n${line}`, `\uFEFF${IMPORT}\r\n${line}\r\n`]) {
        expect(errorOf(() => expand(source, "a.js"))).toMatchObject({ line: 2, column: line.indexOf("when") + 1 });
      }
    },
  );

  test.each([
    "",
    "// partialCall.macro\nlet   a",
    `// ${IMPORT}\nlet   a`,
    `/*\n${IMPORT}\n*/ compact(  a )`,
    `var a, // ${IMPORT}\n  b`,
    `const   a = '${IMPORT}'`,
    `const   a = \`\n${IMPORT}\n\``,
    `const   a = <code>${IMPORT.replace(/, \{.*\}/, "")}</code>`,
    'const   external = ["partial-call/partialCall.macro"]',
    'import   a from "./my-partialCall.macro"',
    `// @flow\n// ${IMPORT}\nopaque type A = {| a: ?string |}`,
  ])("a file that only mentions the macro is untouched: %j", (source) => {
    expect(expand(source, "a.js")).toBeNull();
  });

  test.each([
    `// ${IMPORT}\n${IMPORT}`,
    `const quote = /["'\`]/, glob = /[/*]/; ${IMPORT} /* \` */`,
    'import { compact } from /* the macro */ "../partialCall.macro.js"',
  ])("an import is found among look-alikes: %j", (head) => {
    expect(resultOf(expand(`${head}\nexport const result = compact([1, null]);`, "a.js").code)).toEqual([1]);
  });
});

describe("the command", () => {
  test("reads UTF-8 and UTF-16 with a mark, from paths with spaces and from standard input", async () => {
    const marked = `\uFEFF${SAVED.CRLF}`;
    const files = {
      "my src/le é.jsx": utf16(marked),
      "my src/be é.jsx": utf16(marked).swap16(),
      "my src/8 é.jsx": Buffer.from(marked),
    };
    const folder = new Folder({ ...files, "my src/empty.js": "" });
    const { stdout } = await folder.expand(["-"], { input: utf16(marked) });
    expect(resultOf(stdout)).toStrictEqual(RESULT);
    expect(await folder.expand(["my src", "--out-dir", "my out"])).toEqual({ status: 0, stdout: "", stderr: "" });
    for (const name of Object.keys(files))
      expect(folder.read(name.replace("src", "out")).replace(/^\uFEFF|\/\/# .*\r?\n/g, "")).toBe(stdout);
    expect(folder.read("my out/empty.js")).toBe("");
  });

  test("names the encoding of bytes that are not text, and writes nothing for them", async () => {
    const utf32 = Buffer.from(Uint32Array.from(`\uFEFF${CLEAN}`, (character) => character.codePointAt(0)).buffer);
    const files = {
      "a.js": [Buffer.from(`${IMPORT}\n\nconst a = "caf\xe9";`, "latin1"), "line 3 is not valid UTF-8"],
      "b.js": [utf16(CLEAN), "UTF-16 or UTF-32 without a byte-order mark"],
      "c.js": [utf16(CLEAN).swap16(), "UTF-16 or UTF-32 without a byte-order mark"],
      "d.js": [utf16(`\uFEFF${CLEAN}"\ud800"`), "not valid UTF-16"],
      "e.js": [utf16(`\uFEFF${CLEAN}`).swap16().subarray(0, -1), "not valid UTF-16"],
      "f.js": [utf32, "this is UTF-32"],
    } as const;
    const folder = new Folder(Object.fromEntries(Object.entries(files).map(([name, [bytes]]) => [name, bytes])));
    const printed = await folder.expand(Object.keys(files));
    expect(printed).toMatchObject({ status: 1, stdout: "" });
    for (const [name, [, words]] of Object.entries(files))
      expect(printed.stderr).toMatch(new RegExp(`^partial-call: ${name}: .*${words}.* Save it as UTF-8\\.$`, "m"));
    expect(await folder.expand([".", "--out-dir", "out"])).toEqual(printed);
    expect(folder.list("out")).toEqual([".partial-call-files"]);
  });
});
