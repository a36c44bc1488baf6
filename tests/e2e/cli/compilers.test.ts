// The packed package judges with the oldest TypeScript, with 7.0, and under Yarn's Plug'n'Play.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { CLIENTS, fixture, Project, ROOT } from "../support/project";

/** Only `port` can be converted: `t` would not compile, and `size` would change an exported type. */
const SOURCE = `import { send } from "#lib";
declare function connect(options: { host: string; port?: number }): void;
export function go(t: string | null, port: number | null): void {
  send({ a: "", ...(t != null && { t }) });
  connect({ host: "db", ...(port != null && { port }) });
}
export const make = (size: number | null) => ({ id: 1, ...(size != null && { size }) });
`;

function library(name: string, typescript: string): Project {
  const project = new Project(`compiler-${name}`);
  const options = { strict: true, module: "nodenext", lib: ["es5"], types: [], explainFiles: true, jsx: "preserve" };
  // Before version 6, an import of the project's own output needs a rootDir.
  const output = { outDir: "dist", ...(typescript.startsWith("5") && { rootDir: "." }) };
  const manifest = {
    name: "library",
    scripts: { lint: "echo none" },
    main: "dist/a.js",
    imports: { "#lib": "./dist/lib.js" },
  };
  project.writeAll(".", {
    "package.json": JSON.stringify({ ...manifest, devDependencies: { typescript } }),
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...options, ...output } }),
    "lib.ts": "export declare function send(headers: Record<string, string>): void;\n",
    "broken.tsx": "export const x = <a/><b/>;\n",
    "a.ts": SOURCE,
  });
  return project;
}

async function expectJudged(project: Project, command: string[], version: string): Promise<void> {
  const { stdout, log } = await project.succeed([...command, ..."convert a.ts --dry-run --forms short".split(" ")]);
  expect(stdout.match(/\w+ \?\? absent/g)).toEqual(["port ?? absent"]);
  expect(log).toContain(`\ntsc ${version} found no new error.`);
  expect(log).toMatch(/would cause TS2322[^]*would change the exported type of make/);
}

test.each(["5.0.4", "7.0.2"])("TypeScript %s judges a library", async (version) => {
  const project = library(version, version);
  await project.install();
  await expectJudged(project, ["partial-call"], version);
});

test("under Plug'n'Play, whether or not Yarn starts the command", async () => {
  const project = library("yarn", "5.9.3");
  project.write(".yarnrc.yml", fs.readFileSync(path.join(fixture("yarn"), ".yarnrc.yml")));
  project.write("yarn.lock", "");
  await project.install("yarn");
  expect(fs.existsSync(project.path("node_modules"))).toBe(false);
  await expectJudged(project, [CLIENTS.yarn, "partial-call"], "5.9.3");
  await expectJudged(project, ["node", path.join(ROOT, "dist/cli/main.js")], "5.9.3");
});
