// `splitRouteModules` splits a route's exports only if they share no code, and a helper is code that they share.
import fs from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { open } from "../support/browser";
import { failureOf } from "../support/bundlers";
import { fixture, HAS_NODE_24, Project } from "../support/project";
import { VITE_SERVER } from "../support/vite-app";

describe.runIf(HAS_NODE_24)("React Router", () => {
  const project = new Project("react-router");

  /** Builds and runs the app, and tells whether the loader has a chunk of its own. */
  async function isSplit(environment: Record<string, string>): Promise<boolean> {
    await project.succeed("react-router build", environment);
    const { text, problems } = await open((await project.serve(`vite preview ${VITE_SERVER}`)).url);
    await expect.poll(() => text("#keys")).toBe("size,loader size,component");
    expect(problems).toEqual([]);
    const manifest = fs.readdirSync(project.path("build/client/assets")).find((file) => file.startsWith("manifest"));
    return project.read(`build/client/assets/${manifest}`).includes('"clientLoaderModule":"');
  }

  beforeAll(() => project.copy(fixture("react-router")).install());

  test.each(["spread", "assign"])("splits a route whose exports share no helper, with %s", async (OUTPUT) => {
    expect(await isSplit({ SPLIT: "enforce", OUTPUT })).toBe(true);
  });

  test("runs a route whose exports share one, unsplit", async () => {
    await project.edit("app/routes/home.jsx", "...present(settings)", "...compact({ ...settings })");
    expect(await isSplit({})).toBe(false);
    expect(failureOf(await project.run("react-router build", { SPLIT: "enforce" }))).toContain("could not be split");
  });
});
