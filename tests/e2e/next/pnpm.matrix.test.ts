import { expect, test } from "vitest";
import { expectNoPackageCode } from "../support/checks";
import { isMemoised, NEXT_SERVER, useNextApp } from "../support/next-app";
import { useOlderTools } from "../support/tools";

const project = useOlderTools();

test("Next 16.1, whose own SWC cannot run the Wasm, builds with React Compiler when pnpm installs it", async () => {
  expect((await project.succeed("next build", { COMPILER: "on", TRANSPILE: "shared" })).log).toContain("Next.js 16.1.");
  expectNoPackageCode(project, ".next/static", ".next/server");
  const tab = await useNextApp((await project.serve(`next start ${NEXT_SERVER}`)).url);
  expect(await isMemoised(tab)).toBe(true);
  expect(await tab.text("#order")).toBe("after");
});
