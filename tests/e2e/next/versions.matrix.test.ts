// Next 14.2 and 15.5, and on every version, what withPartialCall does to an app that has no macro.
import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { expectBuildError, FOR_JEST, MISTAKE } from "../support/checks";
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
  LEFTOVER_MESSAGE,
  TRANSPILED,
  useMorePage,
} from "./pages";
import { buildAsInManual, expectStartAfterPruning, usePlainApp } from "./plain";
import type { Environment, Server } from "../support/process";
import { fixture, Project } from "../support/project";

/** The flags that pick each bundler. Next 14 has Turbopack only in dev. */
const VERSIONS = {
  "14.2": { versions: "next-14", builds: { webpack: "" }, devs: { webpack: "", turbopack: " --turbo" } },
  "15.5": {
    versions: "next-15",
    builds: { webpack: "", turbopack: " --turbopack" },
    devs: { webpack: "", turbopack: " --turbopack" },
  },
  "16.5": {
    versions: "next",
    builds: { webpack: " --webpack", turbopack: "" },
    devs: { webpack: " --webpack", turbopack: "" },
  },
};

describe.each(Object.entries(VERSIONS))("Next %s", (version, { versions, builds, devs }) => {
  const project = new Project(`next-${version}`);

  const useApp = (url: string) => useNextApp(url, { instrumentsClient: version !== "14.2" });

  beforeAll(() => installNextApp(project, versions));
  beforeEach(() => project.remove(".next"));

  // next.test.ts has these for the newest.
  describe.skipIf(version === "16.5")("with macros", () => {
    describe.each(Object.entries(builds))("a build with %s", (bundler, flag) => {
      // Only Turbopack's rules depend on the order of the wrappers. With webpack, the test of dev has the other settings.
      test.each([
        { COMPILER: version === "14.2" ? "off" : "on", MDX: "after", OUTPUT: "assign" },
        ...(bundler === "turbopack" ? [{ COMPILER: "off", MDX: "before", OUTPUT: "spread" }] : []),
      ])("runs, with React Compiler $COMPILER, MDX applied $MDX and the output $OUTPUT", async (environment) => {
        addDependency(project);
        const { log } = await project.succeed(`next build${flag}`, { ...environment, ...TRANSPILED });
        expect(log).toContain(`Next.js ${version}.`);
        expectNoConfigWarning(log);
        expectNoStub(project);
        const { url } = await project.serve(`next start ${NEXT_SERVER}`, environment);
        await expectDependency(url);
        const tab = await useApp(url);
        expect([await isMemoised(tab), await tab.text("#order")]).toEqual([environment.COMPILER === "on", "after"]);
        await expectMdxPage(url);
        await useMorePage(project, url, { frame: frameOf(bundler, environment) });
      });

      test("fails over an unexpanded dependency, and over code from a later loader", () =>
        expectLeftoverErrors(project, `next build${flag}`));
    });

    test.each(Object.entries(devs))(
      "dev with %s runs, and reports a mistake and an unexpanded dependency",
      async (bundler, flag) => {
        addDependency(project);
        const { url, log } = await project.serve(`next dev${flag} ${NEXT_SERVER}`, {
          MDX: bundler === "webpack" ? "before" : "after",
        });
        const isOldTurbopack = version === "14.2" && bundler === "turbopack";
        if (!isOldTurbopack) await expectMdxPage(url);
        // In dev, webpack gives each module to `eval`, with no map to fetch.
        await useMorePage(project, url, { workers: !isOldTurbopack, ...(bundler === "webpack" && { frame: "" }) });
        expect(await (await useApp(url)).text("#order")).toBe("after");
        expectNoConfigWarning(log());

        const logAfter = (page: string) => async () => fetch(url + page).then((response) => response.text().then(log));
        // Next 14's Turbopack can miss the first edit of this file, with no loader too.
        await project.edit("app/Client.tsx", "first: 1", "first: 2");
        await sleep(2000);
        const line = await project.edit("app/Client.tsx", "compact({ first: 2, a })", MISTAKE);
        await expect.poll(logAfter("/")).toContain(MISTAKE);
        expectBuildError(log(), "Client.tsx", line);
        await project.edit("app/Client.tsx", MISTAKE, "compact({ mended: 1, a })");
        await expect.poll(async () => (await fetch(url)).text()).toContain('<p id="client">mended</p>');

        // Next 14's Turbopack compiles MDX by itself, where no loader can follow.
        await expect.poll(logAfter(isOldTurbopack ? "/guide" : "/api/dependency")).toMatch(LEFTOVER_MESSAGE);
      },
    );

    test("starts after the package is pruned, with the manual's config", async () => {
      await buildAsInManual(project, "", "mjs");
      await expectStartAfterPruning(project, "kept");
    });

    test("next/jest runs behind partial-call/jest", async () => {
      onTestFinished(() => project.remove("jest"));
      project.copy(fixture("jest/src"), "jest/src").copy(fixture("jest/mocks"), "jest/mocks");
      expect((await project.succeed("jest --no-cache", { ...FOR_JEST, WRAP: "on" })).log).toMatch(/Tests: +5 passed/);
    });
  });

  describe("with a plain app in a folder of its own", () => {
    const warningsIn = (log: string): string[] =>
      log.split("\n").filter((line) => /⚠|Warning|⨯ (?!agentUpgrade)|partial-call/.test(line));

    beforeEach(() => usePlainApp(project));

    async function build(flag: string, environment: Environment): Promise<object> {
      project.remove("plain/.next");
      const { log } = await project.succeed(`next build plain${flag}`, environment);
      return {
        warnings: warningsIn(log),
        worker: /"use-build-worker":"(\w+)"/.exec(project.read("plain/.next/trace"))[1],
      };
    }

    async function dev(environment: Environment): Promise<Server> {
      const server = await project.serve(`next dev plain${devs.turbopack} ${NEXT_SERVER}`, environment);
      expect(await (await fetch(server.url)).text()).toContain("<p>plain</p>");
      return server;
    }

    test("a build with webpack has the same warnings, and keeps its worker", async () => {
      const alone = await build(builds.webpack, {});
      expect(alone).toMatchObject({ worker: "true" });
      expect(await build(builds.webpack, { WRAP: "on" })).toEqual(alone);
    });

    test("dev with Turbopack has no warning, and reaches a workspace package and the stub above the app's folder", async () => {
      addDependency(project);
      project.copy(fixture("next-leftover/app/api"), "plain/app/api");
      project.write(
        "plain/app/api/shared/route.js",
        'import { workspaceKeys } from "shared"; export const GET = () => Response.json(workspaceKeys());',
      );
      const { url, log } = await dev({ WRAP: "on" });
      expect(warningsIn(log())).toEqual([]);
      expect(await (await fetch(`${url}/api/shared`)).json()).toEqual(["workspace"]);
      await fetch(`${url}/api/dependency`);
      await expect.poll(log).toMatch(LEFTOVER_MESSAGE);
    });

    test("dev with Turbopack still says that the user's webpack function is ignored", async () => {
      expect(warningsIn((await dev({ WRAP: "on", OWN_WEBPACK: "on" })).log())).toEqual([
        expect.stringContaining('ignores the "webpack" function'),
      ]);
    });
  });
});
