import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../support/engines";

test("the demo runs what both engines agree on", () => {
  const output = execFileSync(process.execPath, ["--import", "tsx", "demo/run.ts"], {
    cwd: ROOT,
    encoding: "utf8",
    env: { ...process.env, FORCE_COLOR: "0" },
  });
  expect(output.trim().split("\n").slice(-4)).toEqual([
    "{ mode: 'payment', discount: {} }",
    "{ mode: 'payment', customer: 'ada', discount: { code: 'SPRING' } }",
    "/search?q=lamp /search?q=lamp&max=40.00",
    "$39.50 $40",
  ]);
});
