// The cases assert through the compiler: exact types with expect-type, refusals with @ts-expect-error.
import { cpSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { errorsOf } from "../support/program";
import { COMPILERS, configure, userProject } from "./compilers";

describe.each(COMPILERS)("%s", (compiler) => {
  test.each([
    ["on", "tsconfig.json"],
    ["off", "tsconfig.loose.json"],
  ])("accepts the cases with exactOptionalPropertyTypes %s", (_setting, project) => {
    expect(errorsOf(compiler, path.join(__dirname, project))).toBe("");
  });

  test("writes declarations that compile for generic functions which return compact's result", () => {
    const folder = userProject();
    cpSync(path.join(__dirname, "cases/generics.mts"), path.join(folder, "generics.mts"));
    expect(errorsOf(compiler, configure(folder, ["generics.mts"], { declaration: true, outDir: "out" }))).toBe("");
    expect(
      errorsOf(compiler, configure(folder, ["out/generics.d.mts"], { skipLibCheck: false, skipDefaultLibCheck: true })),
    ).toBe("");
  });
});
