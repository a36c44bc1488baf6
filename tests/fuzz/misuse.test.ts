import { expect, test } from "vitest";
import messages from "../../macro/data/messages.json";
import { sampleChoices } from "./choices";
import { checkJumble, checkPlanted } from "./misuse";
import { ALL_MISTAKES, MISTAKES } from "./mistakes";

test("each mistake gets its own message from every engine, wherever it stands", () => {
  const samples = sampleChoices(ALL_MISTAKES.length, 3);
  expect(ALL_MISTAKES.map((mistake, i) => checkPlanted(samples[i], mistake).fault).filter(Boolean)).toEqual([]);
});

test("there is a mistake for each message that an expression can cause", () => {
  const aboutTheFile = [
    "unknownOption",
    "unknownOutput",
    "optionsNotObject",
    "importForm",
    "namespaceImport",
    "reExport",
    "unknownExport",
    "afterReactCompiler",
  ];
  expect(Object.keys(messages).filter((name) => !(name in MISTAKES))).toEqual(aboutTheFile);
});

test("a jumble of macros ends alike on every engine", () => {
  const outcomes = sampleChoices(100, 4).map((choices) => checkJumble(choices));
  expect(outcomes.map(({ fault }) => fault).filter(Boolean)).toEqual([]);
  expect(new Set(outcomes.map(({ message }) => message)).size).toBeGreaterThan(6);
});
