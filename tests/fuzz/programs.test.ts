import { expect, test } from "vitest";
import { ENGINES, OUTPUTS } from "../support/engines";
import { check, samplePrograms, seedsFor } from "./check";
import { CONTEXTS, FILES } from "./contexts";
import { interpret } from "./interpret";
import { printFile } from "./print";
import { quickBabel } from "./quick-babel";
import { scatter, scattered } from "./scatter";

const SIZES = { functions: 350, module: 180, lowered: 40 };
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
  const engines = { [name]: ENGINES[name], scattered: scattered(ENGINES[name], { salt: 1, semicolons: false }) };
  expect(await check(files.functions.slice(0, 200), engines, "tsx")).toBeUndefined();
});

test("the long run's short cut through Babel gives what the plugin gives", () => {
  const { source } = scatter(printFile([...files.functions.slice(0, 60), ...files.module.slice(0, 30)]), { salt: 2 });
  for (const output of [...OUTPUTS, ...OUTPUTS])
    expect(quickBabel(source, { output })).toBe(ENGINES.babel(source, { output }));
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

/** The path from the root to each `absent`, as in "object pair keep ?:1 ??1". A number is an operand's place. */
function pathsToAbsent(node, path = []) {
  if (typeof node !== "object" || !node || node.type === "constant") return [];
  if (node.type === "absent") return [path.join(" ")];
  if (node.type === "choice")
    return node.operands.flatMap((operand, i) => pathsToAbsent(operand, [...path, node.text.replace(/[$ ]/g, "") + i]));
  const step = node.unjudged
    ? node.key.value
    : node.computed && node.key
      ? "computed"
      : node.type !== "wrap" && node.type;
  return Object.values(node).flatMap((child) => pathsToAbsent(child, step ? [...path, step] : path));
}

test("absent is generated wherever it may arrive, and in every nesting of two operators", () => {
  const paths = samplePrograms(3000, 7, "tsx").flatMap(({ root }) => pathsToAbsent(root));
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
  const wanted = [...places, ...operators].flatMap((outer) => [
    outer,
    ...operators.map((inner) => `${outer} ${inner}`),
  ]);
  expect(wanted.filter((ending) => !paths.some((path) => path.endsWith(ending)))).toEqual([]);
});

test("few runs are cut short by an error", () => {
  const logs = programs.flatMap((program) => seedsFor(program).map((seed) => interpret(program, seed)));
  expect(logs.filter((log) => log.some((line) => line.startsWith("throw"))).length / logs.length).toBeLessThan(0.05);
});
