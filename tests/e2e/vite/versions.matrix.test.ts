import { describe, expect, test } from "vitest";
import { expectNoPackageCode } from "../support/checks";
import { HAS_NODE_24, type Project } from "../support/project";
import { useNewerTools, useOlderTools } from "../support/tools";
import { useApp, VITE_SERVER } from "../support/vite-app";
import { expectOverlayWithoutPlugin, useWorkers } from "./workers";

async function buildAndUseReactApp(project: Project): Promise<void> {
  await project.succeed("vite build");
  expectNoPackageCode(project, "apps/react/dist");
  await useApp((await project.serve(`vite preview ${VITE_SERVER}`)).url, "react");
}

describe("Vite 7, installed by pnpm", () => {
  const project = useOlderTools();

  test("builds and serves with React Compiler", async () => {
    await buildAndUseReactApp(project);
    const { url, log } = await project.serve(`vite ${VITE_SERVER}`);
    await useApp(url, "react");
    expect(log()).toContain("VITE v7.");
  });

  test.each(["build", "dev"] as const)("runs workers, scripts taken by address and dependencies in %s", (command) =>
    useWorkers(project, command, "assign"),
  );

  test("shows in the overlay that the plugin is missing", () => expectOverlayWithoutPlugin(project));
});

describe.runIf(HAS_NODE_24)("on Node 24", () => {
  const project = useNewerTools();

  test("Vite builds with React Compiler in Babel 8", () => buildAndUseReactApp(project));
});
