// The app in fixtures/tools/apps/workers starts a worker in each way that Vite knows, and shows what each says.
import { expect } from "vitest";
import { open } from "./browser";
import { IMPORT } from "./bundlers";
import { expectNoPackageCode } from "./checks";
import type { Project } from "./project";
import { VITE_SERVER } from "./vite-app";

const SHOWN = {
  "#plain": "imported,leaf",
  "#absent": "owl,imported,leaf",
  "#compact": "owl,imported,leaf",
  "#shared": "owl,imported",
  "#imported": "imported,leaf",
  "#inlined": "leaf",
  "#packaged": "a,b/a",
};

/** A bundler that inlined `options` before the expansion would have it compacted. */
const DEPENDENCY = `${IMPORT}
export default function keys(b) {
  const options = { a: 1, b };
  return partialCall(Object.keys(options)) + "/" + Object.keys(compact({ a: 1, b }));
}`;

export async function useWorkers(project: Project, command: "build" | "dev", OUTPUT: string): Promise<void> {
  project.writeAll("apps/workers/node_modules/unexpanded", {
    "package.json": '{ "name": "unexpanded", "type": "module", "main": "index.js" }',
    "index.js": DEPENDENCY,
  });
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
