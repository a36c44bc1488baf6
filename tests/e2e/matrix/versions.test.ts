// Short runs on the other versions that users have.
import { beforeAll, describe, expect, test } from "vitest";
import { expectNoPackageCode, expectSharedBundle } from "../support/checks";
import { isMemoised, NEXT_SERVER, useNextApp } from "../support/next-app";
import { fixture, HAS_NODE_24, Project } from "../support/project";
import { testTsLoader } from "../support/ts-loader";
import { useApp, VITE_SERVER } from "../support/vite-app";
import { useWorkers } from "../support/vite-workers";

async function buildAndUseReactApp(project: Project): Promise<void> {
  await project.succeed("vite build");
  expectNoPackageCode(project, "apps/react/dist");
  await useApp((await project.serve(`vite preview ${VITE_SERVER}`)).url, "react");
}

describe("installed by pnpm", () => {
  const project = new Project("older");

  beforeAll(async () => {
    project
      .copy(fixture("next"))
      .copy(fixture("source"), "src")
      .copy(fixture("tools/apps/react"), "apps/react")
      .copy(fixture("older"));
    project
      .copy(fixture("tools/apps/workers"), "apps/workers")
      .copy(fixture("tools/vite.workers.js"), "vite.workers.js");
    project.remove("package-lock.json");
    await project.install("pnpm");
  });

  test("Next 16.1, whose own SWC cannot run the Wasm, builds with React Compiler", async () => {
    expect((await project.succeed("next build", { COMPILER: "on", TRANSPILE: "shared" })).log).toContain(
      "Next.js 16.1.",
    );
    expectNoPackageCode(project, ".next/static", ".next/server");
    const tab = await useNextApp((await project.serve(`next start ${NEXT_SERVER}`)).url);
    expect(await isMemoised(tab)).toBe(true);
    expect(await tab.text("#order")).toBe("after");
  });

  test("Vite 7 builds and serves with React Compiler", async () => {
    await buildAndUseReactApp(project);
    const { url, log } = await project.serve(`vite ${VITE_SERVER}`);
    await useApp(url, "react");
    expect(log()).toContain("VITE v7.");
  });

  test.each(["build", "dev"] as const)("Vite 7 runs workers and a dependency in %s", (command) =>
    useWorkers(project, command, "assign"),
  );
});

describe.runIf(HAS_NODE_24)("on Node 24", () => {
  const project = new Project("node24");

  beforeAll(async () => {
    await project
      .copy(fixture("node24"))
      .copy(fixture("source"), "src")
      .copy(fixture("tools/apps/react"), "apps/react")
      .install();
    expect((await project.succeed("node --version")).stdout).toMatch(/^v24\./);
  });

  test.each(["macros", "partial-call/babel"])("Babel 8 builds the shared source with %s", async (plugin) => {
    await project.succeed(["node", "babel.js", plugin]);
    await expectSharedBundle(project, "out/babel/main.js");
  });

  test("Rollup 5 builds the shared source", async () => {
    await project.succeed("rollup --config");
    await expectSharedBundle(project, "out/rollup/main.js");
  });

  describe("ts-loader 10, on TypeScript 7", () =>
    testTsLoader(() => project, "node webpack.cjs", "out/webpack/main.cjs"));

  test("Vite builds with React Compiler in Babel 8", () => buildAndUseReactApp(project));
});
