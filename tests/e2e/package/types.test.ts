import { expect, test } from "vitest";
import { useTools } from "../support/tools";

const project = useTools();

test("the entries fit each tool's types, and load from ESM and CommonJS", async () => {
  project.write("types/configs.cts", project.read("types/configs.mts"));
  await project.succeed(
    "tsc --strict --skipLibCheck --module nodenext --types node types/configs.mts types/configs.cts",
  );
  for (const file of ["types/configs.mjs", "types/configs.cjs"]) {
    expect((await project.succeed(["node", file])).stdout.trim()).toBe(Array(6).fill("object").join());
  }
});
