// The app in fixtures/tools/apps/workers starts a worker in each way that Vite knows, takes a script by its address, and
// imports three packages with macros. It shows what each says.
import fs from "node:fs";
import { expect } from "vitest";
import { open } from "../support/browser";
import { IMPORT, MACRO, NO_PLUGIN, OBJECT } from "../support/bundlers";
import { expectNoPackageCode } from "../support/checks";
import type { Project } from "../support/project";
import { VITE_SERVER } from "../support/vite-app";

const SHOWN = {
  "#plain": "imported,leaf",
  "#absent": "owl,imported,leaf",
  "#compact": "owl,imported,leaf",
  "#shared": "owl,imported",
  "#imported": "imported,leaf",
  "#inlined": "leaf",
  "#packaged": "a,b/a",
  "#required": "kept",
  "#linked": "kept",
  "#addressed": "kept,kept,kept",
};

/** A bundler that inlined `options` before the expansion would have it compacted. */
const DEPENDENCY = `${IMPORT}
export default function keys(b) {
  const options = { a: 1, b };
  return partialCall(Object.keys(options)) + "/" + Object.keys(compact({ a: 1, b }));
}`;

const COMMON_JS = `const { compact } = require("${MACRO}");\nmodule.exports = Object.keys(${OBJECT}).join();`;

function addPackages(project: Project): void {
  project.writeAll("apps/workers", {
    "node_modules/unexpanded/package.json": '{ "name": "unexpanded", "type": "module", "main": "index.js" }',
    "node_modules/unexpanded/index.js": DEPENDENCY,
    "node_modules/required/package.json": '{ "name": "required", "main": "index.js" }',
    "node_modules/required/index.js": COMMON_JS,
    "linked/package.json": '{ "name": "linked", "main": "index.js" }',
    "linked/index.js": COMMON_JS,
  });
  const link = project.path("apps/workers/node_modules/linked");
  if (!fs.existsSync(link)) fs.symlinkSync(project.path("apps/workers/linked"), link, "junction");
}

export async function expectOverlayWithoutPlugin(project: Project): Promise<void> {
  project.writeAll("apps/bare", {
    "index.html": '<script type="module" src="./main.js"></script>',
    "main.js": `${IMPORT}\nconsole.log(${OBJECT});`,
  });
  const { text } = await open((await project.serve(`vite apps/bare ${VITE_SERVER}`)).url);
  await expect.poll(() => text("vite-error-overlay .window")).toContain(NO_PLUGIN);
}

export async function useWorkers(project: Project, command: "build" | "dev", OUTPUT: string): Promise<void> {
  addPackages(project);
  if (command === "build") {
    await project.succeed("vite build --config vite.workers.js", { OUTPUT });
    expectNoPackageCode(project, "apps/workers/dist");
  }
  const { url } = await project.serve(
    `vite ${command === "build" ? "preview" : "dev --force"} --config vite.workers.js ${VITE_SERVER}`,
    { OUTPUT },
  );
  const { text, problems } = await open(`${url}/#owl`);
  await expect.poll(() => Promise.all(Object.keys(SHOWN).map(text))).toEqual(Object.values(SHOWN));
  expect(problems).toEqual([]);
}
