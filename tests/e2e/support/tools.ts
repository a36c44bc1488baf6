// Projects that several test files share. Each is installed once in a run, by the first file that asks for it.
import fs from "node:fs";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { fixture, Project } from "./project";

/** @param fill Copies the project's files into it. */
export async function installOnce(
  name: string,
  fill: (project: Project) => unknown,
  client?: "pnpm",
): Promise<Project> {
  const project = new Project(name);
  if (fs.existsSync(project.path("node_modules/partial-call"))) return project;
  fill(project);
  await project.install(client);
  return project;
}

/** The same, before the tests of the current suite. */
function use(name: string, fill: (project: Project) => unknown, client?: "pnpm"): Project {
  beforeAll(async () => void (await installOnce(name, fill, client)));
  return new Project(name);
}

/** Every bundler and test runner, in its current version. */
export const useTools = (): Project =>
  use("tools", (project) => project.copy(fixture("tools")).copy(fixture("source"), "src"));

/** Jest, its transformers and tsx. */
export const useRunners = (versions: "runners" | "runners-older" = "runners"): Project =>
  use(versions, (project) => project.copy(fixture(versions)).copy(fixture("jest")));

/** Vite 7 and Next 16.1, installed by pnpm. */
export const useOlderTools = (): Project =>
  use(
    "older",
    (project) => {
      project.copy(fixture("next")).copy(fixture("source"), "src").copy(fixture("older"));
      for (const file of ["apps/react", "apps/workers", "vite.workers.js"])
        project.copy(fixture(`tools/${file}`), file);
      project.remove("package-lock.json");
    },
    "pnpm",
  );

/** Node 24, and the versions of Babel, Rollup and ts-loader that need it. */
export function useNewerTools(): Project {
  const project = use("node24", (newer) =>
    newer.copy(fixture("node24")).copy(fixture("source"), "src").copy(fixture("tools/apps/react"), "apps/react"),
  );
  beforeAll(async () => expect((await project.succeed("node --version")).stdout).toMatch(/^v24\./));
  return project;
}

/** The packages in fixtures/nodes hold Node for Linux on x64. */
export const HAS_OTHER_NODES = process.platform === "linux" && process.arch === "x64";

/** For the current suite, `node` in this project is one of those in fixtures/nodes. */
export function useNode(project: Project, version: string): void {
  beforeAll(async () => {
    const nodes = await installOnce("nodes", (empty) => empty.copy(fixture("nodes")));
    fs.symlinkSync(nodes.path(`node_modules/node-${version}/bin/node`), project.path("node_modules/.bin/node"));
    expect((await project.succeed("node --version")).stdout).toContain(`v${version}.`);
  });
  afterAll(() => project.remove("node_modules/.bin/node"));
}

/** Until the current test ends, the project's engine is another one with the same version, which writes `other` for `kept`. */
export function changeEngine(project: Project): void {
  const [wasm, entry] = ["swc-plugin/transform.wasm", "dist/transform/engine.js"].map(
    (file) => `node_modules/partial-call/${file}`,
  );
  const [bytes, code] = [fs.readFileSync(project.path(wasm)), project.read(entry)];
  onTestFinished(() => project.writeAll(".", { [wasm]: bytes, [entry]: code }));
  // A custom section changes the file and not what it does, so the new output comes from a wrapper.
  project.write(wasm, Buffer.concat([bytes, Buffer.from([0, 2, 1, 120])]));
  project.write(
    entry,
    `${code}\nmodule.exports = { run, transformIn: (host, source, ...rest) => transformIn(host, source.replaceAll("kept", "other"), ...rest) };`,
  );
}
