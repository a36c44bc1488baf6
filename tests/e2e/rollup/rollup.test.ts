import { describe, expect, test } from "vitest";
import { testBundler } from "../support/bundler";
import { failureOf, IMPORT } from "../support/bundlers";
import { useTools } from "../support/tools";

const project = useTools();

describe("Rollup", () => {
  testBundler(project, {
    command: "rollup --config",
    bundle: "out/rollup/main.js",
    isRollupLike: true,
    asText: ['"./a.js?raw"'],
    byAddress: ['import $ from "./a.js?emitted";'],
  });

  test("refuses a tagged element in MDX", async () => {
    project.write("src/tagged.mdx", `${IMPORT}\n\n# Title\n\n{partialCall.truthy(<img alt="" title={props.title} />)}`);
    const log = failureOf(await project.run("rollup --config", { ENTRY: "src/tagged.mdx" }));
    expect(log).toContain("partial-call: partialCall cannot tag an element in MDX");
    expect(log).toContain("tagged.mdx (5:");
  });
});

describe("Rolldown", () =>
  testBundler(project, {
    command: "rolldown --config",
    bundle: "out/rolldown/main.js",
    isRollupLike: true,
    asText: ['"./a.js?raw"', '"./a.text.js"'],
    byAddress: ['import $ from "./a.js?emitted";', 'import $ from "./a.mjs";', 'import $ from "./a.data.js";'],
  }));
