import { expect, test } from "vitest";
import { compareDeclarations } from "../../../cli/judge/declarations";

const compare = (before: string, after: string, isExact = false) =>
  compareDeclarations(`export declare const a: ${before};`, `export declare const a: ${after};`, isExact);

test.each([
  ["{ x: 1; y?: 2 }", "{ y?: 2; x: 1 }"],
  ['"a" | "b"', "'b' | ('a')"],
  ["{ x: 1; y: 2 } | null", "null | { y: 2; x: 1 }"],
  ["{ x?: string }", "{ x?: string | undefined }"],
  ["{ /** A note. */ x: 1 }", '{ "x": 1 }'],
])("%s means the same as %s", (before, after) => {
  expect(compare(before, after)).toEqual([]);
});

test.each([
  ["{ x?: string }", "{ x: string | undefined }", ["x"]],
  ["{ o: { x?: 1; y: 2 } }", "{ o: { x: 1; y: 2 } }", ["x", "o"]],
  ["{ x: 1 }", "{ readonly x: 1 }", ["x"]],
  ["{ x: 1 }", '{ x: "1" }', ["x"]],
  ["[1, 2]", "[2, 1]", []],
  ["{ f(a: 1): 1; f(a: 2): 2 }", "{ f(a: 2): 2; f(a: 1): 1 }", []],
])("%s differs from %s", (before, after, keys) => {
  expect(compare(before, after)).toEqual([{ names: ["a"], keys }]);
});

test("under exactOptionalPropertyTypes, an optional key that takes undefined is another type", () => {
  expect(compare("{ x?: 1 }", "{ x?: 1 | undefined }", true)).toEqual([{ names: ["a"], keys: ["x"] }]);
});

test("a difference names the member of a class, and a declaration that is gone", () => {
  const text = (type: string) => `export declare class A { same(): { x?: 1 }; other(): ${type}; }`;
  expect(compareDeclarations(`${text("{ x?: 1 }")} export declare const b: 1;`, text("{ x: 1 }"), false)).toEqual([
    { names: ["A", "other"], keys: ["x"] },
    { names: ["b"], keys: [] },
  ]);
});
