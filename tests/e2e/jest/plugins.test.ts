// Jest with no partial-call/jest: the Babel and SWC plugins in its transformers, and the stub where there is none.
import { expect, onTestFinished, test } from "vitest";
import { FOR_JEST } from "../support/checks";
import { useTools } from "../support/tools";

const project = useTools();

test.each(["babel-jest with the macro", "babel-jest with the plugin", "@swc/jest"])(
  "Jest runs the shared source through %s",
  async (TRANSFORM) => {
    const { log } = await project.succeed("jest", { ...FOR_JEST, TRANSFORM });
    expect(log).toMatch(/Tests: +1 passed/);
  },
);

test("ts-jest alone reaches the stub, and runs the tree that `partial-call expand` writes", async () => {
  const { status, log } = await project.run("jest", { ...FOR_JEST, TRANSFORM: "ts-jest" });
  expect(status).toBe(1);
  expect(log).toMatch(/partial-call: run `npx partial-call init`[^]*partial-call\/jest/);

  onTestFinished(() => project.remove("expanded"));
  await project.succeed("partial-call expand src/shared.ts src/shared.jest.cjs --out-dir expanded");
  const expanded = await project.succeed("jest --roots expanded", { ...FOR_JEST, LINE: "", TRANSFORM: "ts-jest" });
  expect(expanded.log).toMatch(/Tests: +1 passed/);
});
