import { describe, expect, test } from "vitest";
import { FROM, IMPORT_ALL, lint, marked, need } from "./support";

const { transform } = need("partial-call/transform");
const rule = "valid";

function buildError(source, file) {
  try {
    transform(source, file);
  } catch ({ reason, line, column }) {
    return { message: reason, line, column };
  }
  throw new Error("The build accepts this source.");
}

describe.each(["eslint", "eslint-9"])("%s", (eslint) => {
  test.each([
    ["app.js", `${IMPORT_ALL}\nconst page = query.page ?? absent;`],
    ["app.js", `${IMPORT_ALL}\r\n\r\n\tf("😀 é", compact(list));`],
    ["app.js", `\uFEFF${IMPORT_ALL} export { compact };`],
    ["app.js", `import * as macros from ${FROM};`],
    ["app.cjs", `const { nothing } = require(${FROM});\nnothing();`],
    ["app.jsx", `${IMPORT_ALL}\n<a>{absent}</a>;`],
    ["app.ts", `${IMPORT_ALL}\nconst a = <number>partialCall.often(f(1));`],
    ["app.tsx", `${IMPORT_ALL}\npartial(f as F, _, [_]);`],
    ["vite.config.js", `${IMPORT_ALL}\nwhen(a, b);`],
  ])("%s %j has the build's words and place", (file, source) => {
    expect(lint(source, { rule, file, eslint })).toMatchObject([buildError(source, file)]);
  });
});

test.each(["\n", "\r\n", "\r", "\u2028"])("it marks the word after the line break %j", (lineBreak) => {
  const [{ line, column, endColumn }] = lint(`${IMPORT_ALL}${lineBreak}${lineBreak}a = absent;`, { rule });
  expect([line, column, endColumn]).toEqual([3, 5, 11]);
});

test("right code, and a mere mention, are not reported", () => {
  expect(lint(`${IMPORT_ALL}\nf({ a: a ?? absent }, compact([b]));`, { rule })).toEqual([]);
  expect(lint(`// import { absent } from ${FROM};\nconst a = absent;`, { rule })).toEqual([]);
});

test("a dialect that only ESLint's parser reads is not an error, and gets no automatic fix", () => {
  const source = `${IMPORT_ALL}\nconst a: number = f({ ...(b && { b }) });`;
  const messages = lint(source, { config: { languageOptions: { parser: need("typescript-eslint").parser } } });
  expect(marked(source, messages)).toEqual(["...(b && { b })"]);
  expect(messages[0].fix).toBeUndefined();
});

test("a file that does not parse gets the parser's error alone", () => {
  const messages = new (need("eslint").Linter)().verify(`${IMPORT_ALL}\nf({ a: absent`, [
    need("partial-call/eslint").configs.recommended,
  ]);
  expect(messages).toMatchObject([{ fatal: true }]);
});
