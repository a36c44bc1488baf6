// Node 22.18 strips types and runs hooks on a thread of their own. From 22.22.3 and 24.11.1 on, we use `registerHooks`.
import { describe } from "vitest";
import { HAS_OTHER_NODES, useNode, useRunners } from "../support/tools";
import { testRegister } from "./suite";

describe("with an older tsx", () => testRegister(useRunners("runners-older"), process.versions.node));

describe.runIf(HAS_OTHER_NODES).each(["22.18", "22.24", "24.24"])("on Node %s", (version) => {
  const project = useRunners();
  useNode(project, version);
  testRegister(project, version);
});
