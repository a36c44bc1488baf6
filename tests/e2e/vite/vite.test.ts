import { describe, expect, test } from "vitest";
import { testBundler } from "../support/bundler";
import { SHARED_RESULT } from "../support/checks";
import { useTools } from "../support/tools";

const project = useTools();

describe("Vite", () =>
  testBundler(project, {
    command: "vite build --config vite.library.js",
    bundle: "out/vite/main.js",
    isRollupLike: true,
    takesHashInPath: false,
    asText: ['"./a.js?raw"'],
    // A library has every asset inlined, unless it says otherwise.
    byAddress: [
      'import $ from "./a.js?url";',
      'import $ from "./a.file.js?url&no-inline";',
      'const $ = new URL("./a.js", import.meta.url);',
    ],
  }));

test("Vitest runs the shared source, and a macro in the test itself", async () => {
  project.write(
    "src/shared.test.ts",
    `import { compact } from "partial-call/partialCall.macro";
    import { expect, test, vi } from "vitest";
    import { result } from "./shared.ts";
    vi.mock("node:os", () => compact({ EOL: "mocked", missing: Math.missing }));
    test("the shared source", () => expect(result).toStrictEqual(compact({ ...${JSON.stringify(SHARED_RESULT)}, missing: null })));
    test("a hoisted mock", async () => expect(Object.keys(await import("node:os"))).toEqual(["EOL"]));`,
  );
  const { log } = await project.succeed("vitest run --config vite.library.js", { ENTRY: "src/main.ts" });
  expect(log).toMatch(/Tests +2 passed/);
});
