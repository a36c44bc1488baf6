// The cases assert through the compiler: exact types with expect-type, refusals with @ts-expect-error.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { describe, expect, test } from "vitest";

const ROOT = path.resolve(__dirname, "../..");

describe.each(["typescript-7", "typescript"])("%s", (compiler) => {
  test.each([
    ["on", "tsconfig.json"],
    ["off", "tsconfig.loose.json"],
  ])("accepts the cases with exactOptionalPropertyTypes %s", (_setting, project) => {
    const tsc = path.join(ROOT, "node_modules", compiler, "bin/tsc");
    const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, "-p", path.join(__dirname, project)], { encoding: "utf8" });
    expect(stdout + stderr).toBe("");
    expect(status).toBe(0);
  });
});
