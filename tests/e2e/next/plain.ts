// Tests on the small app in fixtures/next-plain, which lies in a folder of its own and has no macro until a test adds one.
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished } from "vitest";
import { failureOf, MACRO, NO_PLUGIN } from "../support/bundlers";
import { NEXT_SERVER } from "../support/next-app";
import { fixture, ROOT, type Project } from "../support/project";

const route = (load: string): string =>
  `${load}\nexport const GET = () => Response.json(Object.keys(compact({ kept: 1, dropped: Math.missing })));`;

/** Until the current test ends, the folder `plain` holds the app, with these files added. */
export function usePlainApp(project: Project, files: Record<string, string> = {}): void {
  project.copy(fixture("next-plain"), "plain").writeAll("plain", files);
  onTestFinished(() => project.remove("plain"));
}

export async function expectNoBuildWithoutPlugin(project: Project, flag: string): Promise<void> {
  usePlainApp(project, {
    "app/imported/route.js": route(`import { compact } from "${MACRO}";`),
    "app/required/route.js": route(`const { compact } = require("${MACRO}");`),
  });
  const log = failureOf(await project.run(`next build plain${flag}`));
  for (const text of [NO_PLUGIN, "index.mjs", "index.cjs"]) expect(log).toContain(text);
}

/** Builds the app with the config that the manual gives, and a route that has a macro. */
export async function buildAsInManual(project: Project, flag: string, extension: "mjs" | "ts"): Promise<void> {
  const manual = fs.readFileSync(path.join(ROOT, "docs/setup.md"), "utf8");
  const [, config] = /```js\n\/\/ next\.config\.mjs\n([^]*?)```/.exec(manual);
  const settings = "{ poweredByHeader: false, typescript: { ignoreBuildErrors: true } }";
  usePlainApp(project, {
    [`next.config.${extension}`]: `const nextConfig = ${settings};\n${config}`,
    "app/keys/route.js": route(`import { compact } from "${MACRO}";`),
  });
  project.remove("plain/next.config.js");
  await project.succeed(`next build plain${flag}`);
}

/** Starts that build when the package is gone. The route must answer with `key`. */
export async function expectStartAfterPruning(project: Project, key: string): Promise<void> {
  const [installed, away] = [project.path("node_modules/partial-call"), project.path("node_modules/.pruned")];
  fs.renameSync(installed, away);
  onTestFinished(() => fs.renameSync(away, installed));
  const response = await fetch(`${(await project.serve(`next start plain ${NEXT_SERVER}`)).url}/keys`);
  expect([await response.json(), response.headers.get("x-powered-by")]).toEqual([[key], null]);
}
