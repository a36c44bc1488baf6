import { beforeAll, expect, onTestFinished, test } from "vitest";
import { FOR_JEST, SHARED_RESULT } from "./support/checks";
import type { Project } from "./support/project";
import { installTools } from "./support/tools";

let project: Project;

beforeAll(async () => {
  project = await installTools();
});

test("Vitest runs the shared source, and a macro in the test itself", async () => {
  project.write(
    "src/shared.test.ts",
    `import { compact } from "partial-call/partialCall.macro";
    import { expect, test, vi } from "vitest";
    import { result } from "./shared.ts";
    vi.mock("node:os", () => compact({ EOL: "mocked", missing: Math.missing }));
    test("the shared source", () => expect(result).toStrictEqual(compact({ ...${JSON.stringify(SHARED_RESULT)}, missing: null })));
    test("a hoisted mock", async () => expect(Object.keys(await import("node:os"))).toEqual(["EOL"]));`,
  );
  const { log } = await project.succeed("vitest run --config vite.library.js", { ENTRY: "src/main.ts" });
  expect(log).toMatch(/Tests +2 passed/);
});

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
  expect(log).toMatch(/partial-call: [^]*partial-call\/jest/);

  onTestFinished(() => project.remove("expanded"));
  await project.succeed("partial-call expand src/shared.ts src/shared.jest.cjs --out-dir expanded");
  const expanded = await project.succeed("jest --roots expanded", { ...FOR_JEST, LINE: "", TRANSFORM: "ts-jest" });
  expect(expanded.log).toMatch(/Tests: +1 passed/);
});
