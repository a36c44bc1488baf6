import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { expectBuildError, expectNoPackageCode, FOR_JEST, MISTAKE, REASON } from "./support/checks";
import { isMemoised, NEXT_SERVER, useNextApp } from "./support/next-app";
import { fixture, Project } from "./support/project";

const project = new Project("next");

beforeAll(() => project.copy(fixture("next")).copy(fixture("source"), "src").install());
beforeEach(() => project.remove(".next"));

describe.each(["turbopack", "webpack"])("Next with %s", (bundler) => {
  async function buildAndUse(environment: Record<string, string>) {
    await project.succeed(`next build --${bundler}`, environment);
    expectNoPackageCode(project, ".next/static", ".next/server");
    const { url } = await project.serve(`next start ${NEXT_SERVER}`, environment);
    return useNextApp(url);
  }

  test.each(["off", "on"])("builds with React Compiler %s, and runs before the user's own loader", async (COMPILER) => {
    const tab = await buildAndUse({ COMPILER });
    expect(await isMemoised(tab)).toBe(COMPILER === "on");
    expect(await tab.text("#order")).toBe("after");
  });

  test("builds through experimental.swcPlugins", async () => {
    const tab = await buildAndUse({ ENTRY: "swcPlugins" });
    expect(await tab.text("#order")).toBe("before");
  });

  test("in dev, hot-reloads an edit, shows a mistake in the overlay and recovers", async () => {
    const { url } = await project.serve(`next dev --${bundler} ${NEXT_SERVER}`, { COMPILER: "on" });
    const { text } = await useNextApp(url);

    await project.edit("app/Client.tsx", "first: 1", "second: 1");
    await expect.poll(() => text("#client")).toBe("second");

    const line = await project.edit("app/Client.tsx", "compact({ second: 1, a })", MISTAKE);
    await expect.poll(() => text("[data-nextjs-dialog]")).toContain(REASON);
    expectBuildError(await text("[data-nextjs-dialog]"), "Client.tsx", line);

    await project.edit("app/Client.tsx", MISTAKE, "compact({ mended: 1, a })");
    await expect.poll(() => text("[data-nextjs-dialog]")).toBe("");
    await expect.poll(async () => (await fetch(url)).text()).toContain('<p id="client">mended</p>');
    // Under webpack, Next keeps the old component in an open page after any build error, with no macro too.
    if (bundler === "turbopack") await expect.poll(() => text("#client")).toBe("mended");
  });
});

test("experimental.swcPlugins refuses a file that React Compiler has rewritten", async () => {
  const { status, log } = await project.run("next build", { ENTRY: "swcPlugins", COMPILER: "on" });
  expect(status).toBe(1);
  expect(log).toContain("partial-call: React Compiler has already rewritten");
});

test("next/jest runs the shared source with no set-up but withPartialCall", async () => {
  const { log } = await project.succeed("jest --no-cache", FOR_JEST);
  expect(log).toMatch(/Tests: +1 passed/);
});
