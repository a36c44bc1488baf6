// Programs that a long run has reported, shrunk. They are trees, because a list of choices means something else once the generator changes.
import { expect, test } from "vitest";
import { ENGINES } from "../support/engines";
import { findFault } from "./check";
import { CONTEXTS } from "./contexts";
import { printProgram } from "./print";
import { contrast, read } from "./reprint";

const tag = (name?) => ({ policy: { name, implied: !name }, spelling: "$", wrapper: "$" });
const self = { type: "this" };
const spreadsItsArgument = {
  type: "partial",
  ...tag("nonNull"),
  callee: { type: "variable", name: "g" },
  items: [{ type: "object", entries: [{ type: "spread", inner: { type: "placeholder" } }] }],
};

test.each([
  [
    "partialCall.truthy(partial.nonNull(g, { ..._ })(this))",
    { type: "call", ...tag("truthy"), callee: spreadsItsArgument, items: [self] },
  ],
  [
    "later(partial(partial.nonNull(g, { ..._ }), this))",
    { type: "later", made: { type: "partial", ...tag(), callee: spreadsItsArgument, items: [self] }, afterwards: [] },
  ],
])("%s sees the fields of this", async (text, root) => {
  const programs = CONTEXTS.filter((context) => context.self && !context.initialiser).map((context) => ({
    choices: [],
    context,
    root,
    parameters: [],
  }));
  expect(printProgram(programs[0])).toContain(text);
  expect((await findFault(programs, ENGINES, "tsx"))?.detail).toBeUndefined();
});

test("the comparison of engines keeps attributes with no value apart", () => {
  const compare = (...attributes) =>
    contrast(...attributes.map((text) => read(`out(<p ${text} />);`, "text", "tsx", false)));
  expect(compare("a b", "ab")).toContain("<p a b");
  expect(compare("xlink:href xlink:href", "xlink:href")).toContain("<p xlink:href xlink:href");
  expect(compare("a b", "a\n  b")).toBeUndefined();
});

test("the comparison of engines tells a string from a template", () => {
  expect(contrast(...['"a"', "`a`"].map((text) => read(`out(${text});`, "text", "tsx", false)))).toContain("out(`a`)");
});
