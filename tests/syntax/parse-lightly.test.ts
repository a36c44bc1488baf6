import { expect, test } from "vitest";
import { need } from "../support/cli";

const { parse, parseLightly } = need("./dist/syntax/parse");

test("parseLightly gives the tree, the comments and the tokens that parse gives", () => {
  const text = "// A tag.\nconst tag = <a href={`/${id as string}`} />;";
  const [light, full] = [parseLightly, parse].map((read) => read(text, "a.tsx").source.ast);
  const plain = (part) =>
    JSON.stringify(part, (key, value) => (key === "parent" || key === "index" ? undefined : value));
  for (const part of ["body", "comments", "tokens"]) expect(plain(light[part])).toBe(plain(full[part]));
  expect(light.tokens.length).toBeGreaterThan(10);
});
