import { describe } from "vitest";
import { HAS_NODE_24 } from "../support/project";
import { useNewerTools } from "../support/tools";
import { testTsLoader } from "./ts-loader";

describe.runIf(HAS_NODE_24)("ts-loader 10, on TypeScript 7 and Node 24", () =>
  testTsLoader(useNewerTools(), "node webpack.cjs", "out/webpack/main.cjs"),
);
