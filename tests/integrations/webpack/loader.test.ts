// Quick checks of the loader. tests/e2e/webpack runs it in webpack and Rspack.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { IMPORT, need, valueOf } from "../support";

describe("the loader", () => {
  function load(source: string, options: object = {}, map?: unknown, sourceMap = true): unknown[] {
    let results: unknown[];
    const context = {
      resourcePath: "/a.js",
      sourceMap,
      getOptions: () => options,
      callback: (...all: unknown[]) => (results = all),
    };
    need("partial-call/loader").call(context, Buffer.from(source), map, "meta");
    return results;
  }

  test("expands a file, with a map", () => {
    const [, code, map] = load(`${IMPORT} const value = compact([1, null]);`);
    expect(valueOf(code as string)).toEqual([1]);
    expect(map).toMatchObject({ version: 3, sources: ["/a.js"] });
  });

  test("writes no map when the host wants none", () => {
    const [, code, map] = load(`${IMPORT} const value = compact([1, null]);`, {}, undefined, false);
    expect([valueOf(code as string), map]).toEqual([[1], undefined]);
  });

  test("follows an index map from an earlier loader", () => {
    const map = { version: 3, sources: ["/first.ts"], names: [], mappings: "AAIA" };
    const [, , composed] = load(
      `${IMPORT}\nconst value = 1;`,
      {},
      { version: 3, sections: [{ offset: { line: 1, column: 0 }, map }] },
    );
    expect(originalPositionFor(new TraceMap(composed), { line: 2, column: 0 })).toMatchObject({
      source: "/first.ts",
      line: 5,
    });
  });

  test("hands other files on as they came", () => {
    expect(load("not { JavaScript", {}, "map")).toEqual([null, "not { JavaScript", "map", "meta"]);
  });

  test("checks its options on any file", () => {
    expect(() => load("", { output: "fast" })).toThrow('"output" cannot be "fast"');
  });
});
