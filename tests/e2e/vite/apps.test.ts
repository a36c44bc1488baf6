import fs from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { open } from "../support/browser";
import { failureOf, IMPORT, OBJECT } from "../support/bundlers";
import { expectBuildError, expectNoPackageCode, MISTAKE, REASON } from "../support/checks";
import { useTools } from "../support/tools";
import { MORE, useApp, VITE_SERVER } from "../support/vite-app";
import { expectOverlayWithoutPlugin, useWorkers } from "./workers";

const STACKS = [
  ["react", "react", "App.tsx"],
  ["react-compiler", "react", "App.tsx"],
  ["react-swc", "react", "App.tsx"],
  ["vue", "vue", "App.vue"],
  ["svelte", "svelte", "App.svelte"],
] as const;

const project = useTools();

describe.each(STACKS)("Vite with %s", (STACK, app, component) => {
  const file = `apps/${app}/${component}`;

  test("builds, without a warning", async () => {
    const { log } = await project.succeed("vite build --logLevel warn", { STACK });
    expect(log).toBe("");
    expectNoPackageCode(project, `apps/${app}/dist`);
    const { url } = await project.serve(`vite preview ${VITE_SERVER}`, { STACK });
    await useApp(url, app);
  });

  test("renders on the server", async () => {
    const { stdout } = await project.succeed("node ssr.js", { STACK });
    expect(stdout).toMatch(/id="keys"[^>]*>first</);
    expect(stdout).toMatch(new RegExp(`id="more"[^>]*>${MORE[app][0]}<`));
  });

  test("in dev, hot-reloads an edit, shows a mistake in the overlay and recovers", async () => {
    project.remove(`node_modules/.vite/${STACK}`);
    const { url, log } = await project.serve(`vite ${VITE_SERVER}`, { STACK });
    const { page, text } = await useApp(url, app);
    expect(log()).not.toMatch(/warn|error|fail|partial-call/i);
    expect(fs.readdirSync(project.path(`node_modules/.vite/${STACK}/deps`)).join()).not.toContain("partial-call");
    if (STACK === "react-compiler") expect(await (await fetch(`${url}/App.tsx`)).text()).toContain("compiler-runtime");

    await page.evaluate(() => (document.body.id = "not-reloaded"));
    await project.edit(file, "first: 1", "second: 1");
    await expect.poll(() => text("#not-reloaded #keys")).toMatch(/^second/);
    await project.edit(file, "Next<", "Onward<");
    await expect.poll(() => text("#not-reloaded button")).toBe("Onward");

    const line = await project.edit(file, "compact({ second: 1, page: form.page })", MISTAKE);
    await expect.poll(() => text("vite-error-overlay .window")).toContain(REASON);
    expectBuildError(await text("vite-error-overlay .window"), file, line);

    await project.edit(file, MISTAKE, "compact({ mended: 1, missing: null })");
    await expect.poll(() => text("#keys")).toBe("mended");
    expect(await page.locator("vite-error-overlay").count()).toBe(0);
  });
});

test.each(STACKS.slice(3))("a macro in a %s template fails the build", async (STACK, app, component) => {
  const line = await project.edit(`apps/${app}/${component}`, "keys.join()", "compact([keys]).join()");
  const { status, log } = await project.run("vite build", { STACK });
  expect(status).toBe(1);
  expect(log).toContain("partial-call: compact cannot be used in a template.");
  expect(log).toContain(`${component}:${line}:`);
});

describe.each(["spread", "assign"])("workers, scripts taken by address and dependencies, with %s", (output) => {
  test.each(["build", "dev"] as const)("run in %s", (command) => useWorkers(project, command, output));
});

test("in dev, a mistake in the app does not end the scan for dependencies", async () => {
  project.remove("node_modules/.vite/react");
  await project.edit("apps/react/App.tsx", "compact({ first: 1, page: form.page })", MISTAKE);
  const { log } = await project.serve(`vite ${VITE_SERVER}`, { STACK: "react" });
  await expect.poll(() => project.read("node_modules/.vite/react/deps/_metadata.json")).toContain("react-dom/client");
  expect(log()).not.toMatch(/scan/i);
});

describe("in dev, an import that is left", () => {
  beforeAll(() => project.write("apps/react/left.unheard", `${IMPORT}\nexport const html = ${OBJECT};`));

  test("fails on the server", async () => {
    await project.edit("apps/react/server.js", "./App.tsx", "./left.unheard");
    expect(failureOf(await project.run("node ssr.js", { STACK: "react" }))).toMatch(
      /partial-call: \S*left.unheard imports partialCall.macro but was not expanded/,
    );
  });

  test("shows in the overlay", async () => {
    await project.edit("apps/react/client.js", 'import { App } from "./App.tsx";', 'import "./left.unheard";');
    const { text } = await open((await project.serve(`vite ${VITE_SERVER}`, { STACK: "react" })).url);
    await expect
      .poll(() => text("vite-error-overlay .window"))
      .toMatch(/partial-call: \S*left.unheard imports partialCall.macro but was not expanded/);
  });
});

test("in dev with no plugin, the overlay says what to do", () => expectOverlayWithoutPlugin(project));
