import { describe, expect, test } from "vitest";
import { testBundler } from "../support/bundler";
import { failureOf, IMPORT, MACRO, OBJECT, printedBy } from "../support/bundlers";
import { expectBuildError, MISTAKE } from "../support/checks";
import { useTools } from "../support/tools";

const project = useTools();
const [command, bundle] = ["node esbuild.js", "out/esbuild/main.js"];

describe("esbuild", () => {
  testBundler(project, {
    command,
    bundle,
    asText: ['"./a.js?raw"', '"./a.text.js"', '"./a.js" with { type: "text" }'],
    byAddress: ['import $ from "./a.file.js";', 'import $ from "./a.data.js";'],
    asBytes: 'import $ from "./bytes.file.js";',
  });

  test("fails without `bundle` too", async () => {
    project.write("src/unbundled.unheard", `${IMPORT}\nexport default ${OBJECT};`);
    const log = failureOf(await project.run(command, { ENTRY: "src/unbundled.unheard", UNBUNDLED: "on" }));
    expect(log).toContain("partial-call: src/unbundled.unheard imports partialCall.macro");
    project.remove("out");
  });

  test("expands stdin, in the language of its loader, and places a mistake in it", async () => {
    const STDIN = `${IMPORT}\nconsole.log(JSON.stringify(Object.keys(<object>${OBJECT})));`;
    expect(await printedBy(project, command, bundle, { STDIN })).toEqual(["kept"]);
    expectBuildError(failureOf(await project.run(command, { STDIN: `${IMPORT}\n${MISTAKE};` })), "input.ts", 2);
  });

  test("does not ask to be listed first when it is", async () => {
    project.write("src/later.js", 'import "LATER";');
    const log = failureOf(await project.run(command, { STDIN: `import "./src/later.js"; // ${MACRO}` }));
    expect(log).toContain("have it call partial-call/transform");
    expect(log).not.toContain("List partial-call first");
  });
});
