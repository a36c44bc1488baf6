import { beforeAll, describe, expect, test } from "vitest";
import { open } from "../support/browser";
import { expectNoPackageCode } from "../support/checks";
import { fixture, HAS_NODE_24, Project } from "../support/project";

async function useApp(url: string): Promise<void> {
  // In dev, a page of Nuxt's own answers until the server is built.
  await expect.poll(async () => (await fetch(`${url}/api/echo?page=2`)).json()).toEqual(["page", "util"]);
  await expect.poll(async () => (await fetch(url)).text()).toContain(">q,util<");
  const { page, text, problems } = await open(url);
  await expect
    .poll(() => Promise.all(["#mounted #keys", "#server", "#meta"].map(text)))
    .toEqual(["first", "q,util", "Home false"]);
  await page.click("button");
  await expect.poll(() => text("#keys")).toBe("first,page");
  expect(problems).toEqual([]);
}

describe.runIf(HAS_NODE_24)("Nuxt", () => {
  const project = new Project("nuxt");

  beforeAll(() => project.copy(fixture("nuxt")).install());

  test("builds pages and server code", async () => {
    await project.succeed("nuxt build");
    expectNoPackageCode(project, ".output/public", ".output/server/chunks");
    await useApp((await project.serve("env HOST=127.0.0.1 PORT=$PORT node .output/server/index.mjs")).url);
  });

  test("serves them in dev", async () => useApp((await project.serve("nuxt dev --host 127.0.0.1 --port $PORT")).url));
});
