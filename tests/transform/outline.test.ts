// What the engine tells a host about a file.
import { expect, test } from "vitest";
import { outline } from "../../dist/transform/outline.js";
import { IMPORT } from "../support/engines";

test("the names that the macro's imports bind, and nothing that only looks like one", () => {
  const statements = [
    'import tag, { compact as é, type when } from "partial-call/partialCall.macro";',
    'const { absent } = require("../partialCall.macro.js");',
  ];
  const source = `/\\/*$/; "😀"; ${statements.join("\n")} /* import { keep } from "partialCall.macro" */`;
  const { imports, declarations } = outline(source, "a.ts");
  expect(Object.fromEntries(imports)).toEqual({ tag: "partialCall", é: "compact", absent: "absent" });
  expect(declarations.map((range) => source.slice(...range))).toEqual(statements);
});

test("the tagged calls, by binding", () => {
  const source = `${IMPORT} "é"; partialCall.defined((a.b(partialCall(new C(1))))); partialCall(d, 1); (partialCall) => partialCall(e(1));`;
  expect(
    outline(source, "a.js").tags.map(({ start, callee }) => [source.slice(start, start + 12), source.slice(...callee)]),
  ).toEqual([
    ["partialCall.", "a.b"],
    ["partialCall(", "C"],
  ]);
});

test.each([
  ['{ type: "module" as const, name: n ?? absent }', "module"],
  ['compact.truthy({ ...o, "type": "module", ...when(c, { name }) })', "module"],
  ["{ name: n ?? absent }", "classic"],
  ['{ type: "module", ...o }', null],
  ['{ type: "module", ...when(c, { type }) }', null],
  ['{ type: "module", [key]: 1 }', null],
  ['{ type: c ? "module" : absent }', null],
  ['compact.unless(test)({ type: "module" })', null],
  ["options", null],
])("a worker with the options %s has the type %s", (options, type) => {
  const source = `${IMPORT} new Worker(url, {}); new SharedWorker(new URL("./a", import.meta.url), ${options});`;
  const workers = outline(source, "a.ts").workers.map((it) => ({ ...it, options: source.slice(...it.options) }));
  expect(workers).toEqual([{ options, type }]);
});

test("a file with no macro has one too, and a file that does not parse has none", () => {
  expect(outline("new Worker(new URL(a), {})", "a.js")).toEqual({
    imports: [],
    declarations: [],
    tags: [],
    workers: [{ options: [23, 25], type: "classic" }],
  });
  expect(outline(`${IMPORT} let;;(`, "a.js")).toBeNull();
});
