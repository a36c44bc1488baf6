import { describe, test } from "vitest";
import { expectSharedBundle } from "../support/checks";
import { HAS_NODE_24 } from "../support/project";
import { useNewerTools } from "../support/tools";

describe.runIf(HAS_NODE_24)("on Node 24", () => {
  const project = useNewerTools();

  test("Rollup 5 builds the shared source", async () => {
    await project.succeed("rollup --config");
    await expectSharedBundle(project, "out/rollup/main.js");
  });
});
