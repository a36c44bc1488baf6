import { expect, test } from "vitest";
import { ENGINES } from "../support/engines";
import { check, samplePrograms, seedsFor } from "./check";
import { commented } from "./comments";
import { CONTEXTS } from "./contexts";
import { interpret } from "./interpret";
import { printFile } from "./print";

const programs = samplePrograms(450, 1, "tsx");

test("generated programs do what the interpreter does, and every engine spells them alike", async () => {
  expect(await check(programs.filter(({ context }) => !context.lowered), ENGINES, "tsx")).toBeUndefined();
});

test("so do those in enums, namespaces and parameter properties", async () => {
  expect(await check(programs.filter(({ context }) => context.lowered), ENGINES, "tsx")).toBeUndefined();
});

test("so do those with <T>x in place of JSX", async () => {
  expect(await check(samplePrograms(100, 2, "ts"), ENGINES, "ts")).toBeUndefined();
});

test.each(["babel", "swcFirst", "text"])("comments change nothing on %s", async (name) => {
  const engines = { [name]: ENGINES[name], commented: commented(ENGINES[name]) };
  expect(await check(programs.slice(0, 250), engines, "tsx")).toBeUndefined();
});

test("the sample has every context, macro, policy and marker", () => {
  const source = printFile(programs);
  const policies = ["partialCall", "compact", "partial"].flatMap((macro) => ["(", ".nonNull(", ".defined(", ".truthy(", ".unless("].map((policy) => macro + policy));
  const others = ["partial.new", "when(", "...when(", "keep(", "...keep(", "...spreadIf(", "lazy(", "named({", "named(_", "..._", "_9", "?.m", "(super(", " key={"];
  expect([...policies, ...others].filter((text) => !source.includes(text))).toEqual([]);
  expect(CONTEXTS.filter((context) => !programs.some((program) => program.context === context))).toEqual([]);
});

test("few runs are cut short by an error", () => {
  const logs = programs.flatMap((program) => seedsFor(program).map((seed) => interpret(program, seed)));
  expect(logs.filter((log) => log.some((line) => line.startsWith("throw"))).length / logs.length).toBeLessThan(0.05);
});
