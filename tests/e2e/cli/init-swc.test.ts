// `init` and `convert`, then the real SWC CLI and Nest, on the oldest @swc/core that loads the plugin. The projects are
// made in the fixture's folder `apps`, where they find its node_modules.
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { NO_PLUGIN } from "../support/bundlers";
import { fixture, Project } from "../support/project";

const installed = new Project("swc");
const environment = { PATH: [installed.path("node_modules/.bin"), process.env.PATH].join(path.delimiter) };

beforeAll(() => installed.copy(fixture("swc")).install());

// An older SWC passes a file with only the simplest syntax, and fails on a class.
const MAIN = `class Query {
  static of(page?: number, ...rest: string[]): object {
    return { q: \`\${rest.length}\`, ...(page != null && { page }) };
  }
}
console.log(Object.keys(Query.of()).join(), Object.keys(Query.of(2)).join());
`;
const COMMONJS = '{ "jsc": { "parser": { "syntax": "typescript" } }, "module": { "type": "commonjs" } }\n';
const manifest = (build: string, more = {}): string =>
  JSON.stringify({ scripts: { build, start: "node dist/main.js" }, ...more });

const PROJECTS = {
  "the SWC CLI": { "package.json": manifest("swc src -d dist --strip-leading-paths"), ".swcrc": COMMONJS },
  "the SWC CLI with no config": {
    "package.json": manifest("swc src -d dist --strip-leading-paths", { type: "module" }),
  },
  "the SWC CLI, started by a script": {
    "package.json": manifest("node build.js", { devDependencies: { "@swc/cli": "*" } }),
    "build.js": 'require("child_process").execSync("swc src -d dist --strip-leading-paths");\n',
    ".swcrc": COMMONJS,
  },
  "Nest's SWC builder": {
    "package.json": manifest("nest build"),
    "nest-cli.json": '{ "compilerOptions": { "builder": "swc" } }\n',
    "tsconfig.json": '{ "compilerOptions": { "outDir": "dist" }, "include": ["src"] }\n',
  },
};

test.each(Object.entries(PROJECTS))("%s builds a program that runs, before and after", async (title, files) => {
  const project = new Project(`swc/apps/${title.replace(/\W+/g, "-")}`);
  project.writeAll(".", { "src/main.ts": MAIN, ...files });
  const buildAndRun = async (): Promise<string> => {
    project.remove("dist");
    await project.succeed(JSON.parse(files["package.json"]).scripts.build, environment);
    const { stdout } = await project.succeed("node dist/main.js");
    project.remove("dist");
    return stdout;
  };
  expect(await buildAndRun()).toBe("q q,page\n");

  await project.succeed("partial-call init --yes --force", environment);
  await project.succeed("partial-call convert --force --no-check", environment);
  expect(project.read("src/main.ts")).toContain("page: page ?? absent");
  await project.succeed("partial-call init --check", environment);
  expect(await buildAndRun()).toBe("q q,page\n");
  expect(() => project.read(".swc")).toThrow("ENOENT");
});

test("Vite 5 without the plugin fails with our message", async () => {
  const project = new Project("swc/apps/vite");
  project.writeAll(".", {
    "index.html": '<script type="module" src="./main.js"></script>',
    "main.js": 'import { absent } from "partial-call/partialCall.macro";\nconsole.log({ a: window.a ?? absent });',
  });
  expect(await project.run("vite build", environment)).toMatchObject({
    status: 1,
    log: expect.stringContaining(NO_PLUGIN),
  });
});
