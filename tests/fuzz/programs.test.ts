import { expect, test } from "vitest";
import { ENGINES } from "../support/engines";
import { check, samplePrograms, seedsFor } from "./check";
import { CONTEXTS, FILES } from "./contexts";
import { interpret } from "./interpret";
import { printFile } from "./print";
import { scattered } from "./scatter";

const SIZES = { functions: 350, module: 180, lowered: 40, plain: 120 };
const files = Object.fromEntries(
  Object.entries(FILES).map(([name, contexts]) => [name, samplePrograms(SIZES[name], 1, "tsx", contexts)]),
);
const programs = Object.values(files).flat();

test.each(Object.keys(files))(
  "%s: generated programs do what the interpreter does, and every engine spells them alike",
  async (name) => {
    expect(await check(files[name], ENGINES, "tsx")).toBeUndefined();
  },
);

test("so do those with <T>x in place of JSX", async () => {
  expect(await check(samplePrograms(100, 2, "ts"), ENGINES, "ts")).toBeUndefined();
});

test.each(["babel", "swcFirst"])("comments and line breaks change nothing on %s", async (name) => {
  const engines = {
    [name]: ENGINES[name],
    [`${name} scattered`]: scattered(ENGINES[name], { salt: 1, semicolons: false }),
  };
  expect(await check(files.functions.slice(0, 200), engines, "tsx")).toBeUndefined();
});

test("the sample has every context, macro, policy and marker", () => {
  const source = printFile(programs);
  const policies = ["partialCall", "compact", "partial"].flatMap((macro) =>
    ["(", ".nonNull(", ".defined(", ".truthy(", ".unless("].map((policy) => macro + policy),
  );
  const others = [
    "partial.new",
    "when(",
    "...when(",
    "keep(",
    "...keep(",
    "...spreadIf(",
    "lazy(",
    "ifDefined(",
    "named({",
    "named(_",
    "..._",
    "_9",
    "?.m",
    "(super(",
    " key={",
  ];
  expect([...policies, ...others].filter((text) => !source.includes(text))).toEqual([]);
  expect(CONTEXTS.filter((context) => !programs.some((program) => program.context === context))).toEqual([]);
});

/** The path from the root to each node of a type, as in "object pair keep ?:1 ??1". A number is an operand's place. */
function pathsTo(type, node, path = []) {
  if (typeof node !== "object" || !node || node.type === "constant") return [];
  if (node.type === type) return [path.join(" ")];
  if (node.type === "choice")
    return node.operands.flatMap((operand, i) => pathsTo(type, operand, [...path, node.text.replace(/[$ ]/g, "") + i]));
  const step = node.unjudged
    ? node.key.value
    : node.computed && node.key
      ? "computed"
      : node.type !== "wrap" && node.type;
  return Object.values(node).flatMap((child) => pathsTo(type, child, step ? [...path, step] : path));
}

test.each(["absent", "ifDefined"])("%s is generated wherever it may arrive", (type) => {
  const paths = samplePrograms(6000, 7, "tsx").flatMap(({ root }) => pathsTo(type, root));
  const places = [
    "object pair",
    "object computed",
    "element pair",
    "element key",
    "element ref",
    "call",
    "array",
    "named pair",
    "partial",
    "when",
    "keep",
    "lazy",
    "spreadIf",
  ];
  const operators = ["??1", "||1", "?:1", "?:2"];
  const nestings = type === "absent" ? operators : [];
  const wanted = [...places, ...operators].flatMap((outer) => [outer, ...nestings.map((inner) => `${outer} ${inner}`)]);
  expect(wanted.filter((ending) => !paths.some((path) => path.endsWith(ending)))).toEqual([]);
});

test("few runs are cut short by an error", () => {
  const logs = programs.flatMap((program) => seedsFor(program).map((seed) => interpret(program, seed)));
  expect(logs.filter((log) => log.some((line) => line.startsWith("throw"))).length / logs.length).toBeLessThan(0.05);
});
