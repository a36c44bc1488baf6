import fs from "node:fs";
import { beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { expectBuildError, FOR_JEST, MISTAKE, REASON } from "../support/checks";
import { isMemoised, NEXT_SERVER, useNextApp } from "../support/next-app";
import {
  addDependency,
  expectDependency,
  expectLeftoverErrors,
  expectMdxPage,
  expectNoConfigWarning,
  expectNoStub,
  frameOf,
  installNextApp,
  TRANSPILED,
  useMorePage,
  useProxy,
} from "./pages";
import { buildAsInManual, expectNoBuildWithoutPlugin, expectStartAfterPruning } from "./plain";
import { fixture, Project } from "../support/project";
import { changeEngine } from "../support/tools";

const project = new Project("next");

beforeAll(() => installNextApp(project));
beforeEach(() => project.remove(".next"));

describe.each(["turbopack", "webpack"])("Next with %s", (bundler) => {
  async function buildAndStart(environment: Record<string, string>): Promise<string> {
    expectNoConfigWarning((await project.succeed(`next build --${bundler}`, environment)).log);
    return (await project.serve(`next start ${NEXT_SERVER}`, environment)).url;
  }

  test.each([
    { COMPILER: "off", MDX: "after", OUTPUT: "assign", FILE: "middleware.ts" },
    { COMPILER: "on", MDX: "before", OUTPUT: "spread", FILE: "proxy.ts" },
  ])(
    "builds with React Compiler $COMPILER, MDX applied $MDX, the output $OUTPUT and $FILE, and runs before the user's own loader",
    async (environment) => {
      if (environment.FILE === "proxy.ts") useProxy(project);
      addDependency(project);
      const url = await buildAndStart({ ...environment, ...TRANSPILED });
      await expectDependency(url);
      const tab = await useNextApp(url);
      expect(await isMemoised(tab)).toBe(environment.COMPILER === "on");
      expect(await tab.text("#order")).toBe("after");
      await expectMdxPage(url);
      await useMorePage(project, url, { frame: frameOf(bundler, environment) });
      expectNoStub(project);
    },
  );

  test("builds through experimental.swcPlugins", async () => {
    const tab = await useNextApp(await buildAndStart({ ENTRY: "swcPlugins" }));
    expect(await tab.text("#order")).toBe("before");
    expectNoStub(project);
  });

  test("fails the build over an unexpanded dependency, and over code from a later loader", () =>
    expectLeftoverErrors(project, `next build --${bundler}`));

  test("fails a build with no plugin, and says what to do", () => expectNoBuildWithoutPlugin(project, ` --${bundler}`));

  test("with the manual's config, takes no other engine's output from its cache, and starts after pruning", async () => {
    await buildAsInManual(project, ` --${bundler}`, bundler === "turbopack" ? "ts" : "mjs");
    expect(fs.readdirSync(project.path("plain/.next/cache"))).toContain(bundler);
    changeEngine(project);
    await project.succeed(`next build plain --${bundler}`);
    await expectStartAfterPruning(project, "other");
  });

  test("in dev, hot-reloads an edit, shows a mistake in the overlay and recovers", async () => {
    useProxy(project);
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

test("Turbopack gives a script as text to an import attribute and to a rule", async () => {
  onTestFinished(() => project.remove("app/api/text"));
  project.write(
    "app/api/text/route.js",
    `import byAttribute from "../../actions.ts" with { type: "text" };
    import byRule from "../../more/worker.ts?text";
    export const GET = () => Response.json([byAttribute, byRule]);`,
  );
  const { url } = await project.serve(`next dev ${NEXT_SERVER}`);
  expect(await (await fetch(`${url}/api/text`)).json()).toEqual([
    project.read("app/actions.ts"),
    project.read("app/more/worker.ts"),
  ]);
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

test("next/jest runs behind partial-call/jest", async () => {
  onTestFinished(() => project.remove("jest"));
  project.copy(fixture("jest/src"), "jest/src").copy(fixture("jest/mocks"), "jest/mocks");
  const { log } = await project.succeed("jest --no-cache", { ...FOR_JEST, WRAP: "on" });
  expect(log).toMatch(/Tests: +5 passed/);
});
