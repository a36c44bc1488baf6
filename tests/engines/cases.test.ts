import { describe, test } from "vitest";
import { check, readCases } from "../support/cases";
import { OUTPUTS } from "../support/engines";

describe.each(OUTPUTS)("output %s", (output) => {
  for (const testCase of readCases()) test(testCase.name, () => check(testCase, output));
});
