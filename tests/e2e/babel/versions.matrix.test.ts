import { describe, test } from "vitest";
import { expectSharedBundle } from "../support/checks";
import { HAS_NODE_24 } from "../support/project";
import { useNewerTools } from "../support/tools";

describe.runIf(HAS_NODE_24)("on Node 24", () => {
  const project = useNewerTools();

  test.each(["macros", "partial-call/babel"])("Babel 8 builds the shared source with %s", async (plugin) => {
    await project.succeed(["node", "babel.js", plugin]);
    await expectSharedBundle(project, "out/babel/main.js");
  });
});
