// After `init` and `convert`, each script that passed before still passes, and what it builds still runs.
// Each row is a Vite app with a second, real runner. They are the packages of one workspace, so one install serves all.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { fixture, Project, ROOT } from "../support/project";

const SITE = "export const keys = (b) => Object.keys({ a: 1, ...(b != null && { b }) }).join();\n";
const PRINTED = "keys=a";
const prints = (from) => `import { keys } from "${from}";\nconsole.log("keys=" + keys(null));\n`;
const tested = (start) => `${prints("../src/shared.js")}${start}`;
const TSCONFIG = {
  allowJs: true,
  module: "nodenext",
  target: "es2022",
  types: [],
  lib: ["es2022", "dom"],
  skipLibCheck: true,
};
const tsconfig = (options, more) => JSON.stringify({ compilerOptions: { ...TSCONFIG, ...options }, ...more });

/** Puts the line that the advice quotes in place of the script. */
const quotedLine = (advice) => ({ script: /as in `(.+?)`/.exec(advice)[1] });

interface Row {
  name: string;
  /** It ends by printing what `keys` of src/shared.js gives. */
  script: string;
  files?: Record<string, string>;
  manifest?: object;
  /** Whether `init` can set the runner up, so that nothing is held back. */
  isSetUp?: boolean;
  /** Whether the product has no code for it. */
  isUnheardOf?: boolean;
  /** Does what the advice says. */
  follow?(advice: string): { script: string; files?: Record<string, string> };
}

const ROWS: Row[] = [
  { name: "node", script: "node server.js", files: { "server.js": prints("./src/shared.js") }, follow: quotedLine },
  {
    name: "ts-node",
    script: "ts-node -T seed/index.ts",
    files: {
      "seed/package.json": "{}",
      "seed/index.ts": 'import("../src/shared.js").then(({ keys }) => console.log("keys=" + keys(null)));',
      "tsconfig.json": tsconfig({ noEmit: true }, { files: ["seed/index.ts"] }),
    },
    follow: (advice) => ({ script: `${/with `(.+?)`/.exec(advice)[1]} seed/index.ts` }),
  },
  {
    name: "tsx-child",
    script: "tsx run.ts job",
    files: {
      "run.ts":
        'import { spawnSync } from "node:child_process";\nconst file = `./jobs/${process.argv[2]}.ts`;\nprocess.exit(spawnSync("tsx", [file], { stdio: "inherit" }).status);',
      "jobs/job.ts": prints("../src/shared.js"),
    },
    follow: quotedLine,
  },
  { name: "mocha", script: "mocha", files: { "test/a.mjs": tested('it("a", () => {});') }, follow: quotedLine },
  {
    name: "tsc",
    script: "tsc && node out/server.js",
    files: {
      "src/server.js": prints("./shared.js"),
      "tsconfig.json": tsconfig({ outDir: "out", rootDir: "src" }, { files: ["src/server.js"] }),
    },
    follow: (advice) => ({
      script: `${/`(partial-call expand.+?)`/.exec(advice)[1]} && tsc && node out/server.js`,
      files: { "tsconfig.json": tsconfig({ outDir: "out", rootDir: "expanded" }, { files: ["expanded/server.js"] }) },
    }),
  },
  {
    name: "esbuild",
    script: "esbuild src/server.js --bundle --outfile=out/server.js && node out/server.js",
    files: { "src/server.js": prints("./shared.js") },
    follow: (advice) => ({
      script: "node build.js && node out/server.js",
      files: {
        "build.js": `import esbuild from "esbuild";\nimport plugin from "${/partial-call\/\w+/.exec(advice)[0]}";\nawait ${/calls (\S+)/.exec(advice)[1]}({ entryPoints: ["src/server.js"], bundle: true, outfile: "out/server.js", plugins: [plugin()] });`,
      },
    }),
  },
  {
    name: "swc-child",
    script: "node build.js && node out/server.js",
    isSetUp: true,
    manifest: { devDependencies: { "@swc/cli": "*" } },
    files: {
      ".swcrc": '{ "jsc": { "target": "es2022" } }',
      "src/server.js": prints("./shared.js"),
      "build.js":
        'import { execSync } from "node:child_process";\nconst compile = (folder) => execSync(`swc ${folder} -d out --strip-leading-paths`);\ncompile("./src");',
    },
  },
  {
    name: "vanilla-extract",
    script: "vite build",
    files: {
      "vite.config.js":
        'import { vanillaExtractPlugin } from "@vanilla-extract/vite-plugin";\nexport default { plugins: [vanillaExtractPlugin()] };\n',
      "src/box.css.js": `import { style } from "@vanilla-extract/css";\n${prints("./shared.js")}export const box = style({ color: "red" });`,
      "src/main.js": `import "./own.js";\nimport "./box.css.js";\n${prints("./shared.js")}`,
    },
  },
  {
    name: "jasmine",
    script: "jasmine",
    isUnheardOf: true,
    files: {
      "spec/support/jasmine.json": '{ "spec_dir": "spec", "spec_files": ["*Spec.js"] }',
      "spec/aSpec.js": tested('it("a", () => expect(1).toBe(1));'),
    },
  },
  {
    name: "qunit",
    script: "qunit",
    isUnheardOf: true,
    files: { "test/a.js": tested('QUnit.test("a", (t) => t.ok(1));') },
  },
  {
    name: "jake",
    script: "jake",
    isUnheardOf: true,
    files: {
      "jakefile.cjs":
        'task("default", async () => console.log("keys=" + (await import("./src/shared.js")).keys(null)));',
    },
  },
  {
    name: "ncc",
    script: "ncc build src/server.js -o out --no-cache && node out/index.js",
    isUnheardOf: true,
    files: { "src/server.js": prints("./shared.js") },
  },
  {
    name: "pkgroll",
    script: "pkgroll && node dist/library.mjs",
    isUnheardOf: true,
    manifest: { exports: "./dist/library.mjs" },
    files: { "src/library.js": prints("./shared.js") },
  },
];

const project = new Project("beside");
const home = ({ name }: Row): string => `apps/${name}`;
const isConverted = (row: Row, file: string): boolean => project.read(`${home(row)}/${file}`).includes("?? absent");

function writeManifest(row: Row, script: string): void {
  const scripts = { build: "vite build", second: script };
  project.write(
    `${home(row)}/package.json`,
    JSON.stringify({ name: `app-${row.name}`, private: true, type: "module", scripts, ...row.manifest }),
  );
}

/** Runs the second script as npm would. */
function runSecond(row: Row) {
  const { second } = JSON.parse(project.read(`${home(row)}/package.json`)).scripts;
  return project.run(["sh", "-c", `cd ${home(row)} && ${second}`]);
}

const WORKS = { status: 0, log: expect.stringMatching(new RegExp(`${PRINTED}$`, "m")) };
const convert = async (...words: string[]): Promise<string> =>
  (await project.succeed(["partial-call", "convert", "--force", "--no-check", ...words])).stdout;

beforeAll(async () => {
  await project.copy(fixture("beside")).install();
  project.write(".gitignore", "node_modules\ndist\nout\nexpanded\n");
  for (const row of ROWS) {
    writeManifest(row, row.script);
    project.writeAll(home(row), {
      "vite.config.js": "export default {};\n",
      "index.html": '<script type="module" src="/src/main.js"></script>',
      "src/main.js": `import "./own.js";\n${prints("./shared.js")}`,
      "src/own.js": SITE,
      "src/shared.js": SITE,
      ...row.files,
    });
  }
});

test("the product has no code for five of these runners", () => {
  const product = fs
    .readdirSync(path.join(ROOT, "dist"), { recursive: true, encoding: "utf8" })
    .filter((file) => /^(?:project|cli)\b.*\.js$/.test(file))
    .map((file) => fs.readFileSync(path.join(ROOT, "dist", file), "utf8"))
    .join("\n");
  const unheardOf = ROWS.filter(({ name }) => !new RegExp(`\\b${name}`, "i").test(product));
  expect(unheardOf).toEqual(expect.arrayContaining(ROWS.filter(({ isUnheardOf }) => isUnheardOf)));
  expect(ROWS.filter(({ isUnheardOf }) => isUnheardOf)).toHaveLength(5);
});

test.each(ROWS)("before: $name works", async (row) => expect(await runSecond(row)).toMatchObject(WORKS));

describe("after init and convert", () => {
  let summary: string;
  beforeAll(async () => {
    await project.succeed("partial-call init --yes --force");
    summary = await convert();
  });

  test.each(ROWS)("$name still works, and what only Vite loads is converted", async (row) => {
    expect([isConverted(row, "src/own.js"), isConverted(row, "src/shared.js")]).toEqual([true, row.isSetUp === true]);
    expect(await runSecond(row)).toMatchObject(WORKS);
  });

  test("init --check passes", () => project.succeed("partial-call init --check"));

  describe("with the advice followed", () => {
    const advised = ROWS.filter(({ follow }) => follow);
    beforeAll(async () => {
      for (const row of advised) {
        const advice = summary.split(/\n {2}(?=\d)/).find((part) => part.split("\n")[0].includes(`${home(row)}/`));
        const { script, files = {} } = row.follow(advice);
        writeManifest(row, script);
        project.writeAll(home(row), files);
      }
      await convert();
    });

    test.each(advised)("$name runs the converted file", async (row) => {
      expect(isConverted(row, "src/shared.js")).toBe(true);
      expect(await runSecond(row)).toMatchObject(WORKS);
    });
  });

  describe("with the file converted by name, against the advice", () => {
    const held = ROWS.filter(({ follow, isSetUp }) => !follow && !isSetUp);
    let report: { status: number | null; stdout: string };
    beforeAll(async () => {
      await convert(...held.map((row) => `${home(row)}/src/shared.js`));
      report = await project.run("partial-call init --check");
    });

    test.each(held)("$name breaks, and init --check names the chain", async (row) => {
      expect(await runSecond(row)).not.toMatchObject({ status: 0 });
      expect(report).toMatchObject({ status: 1, stdout: expect.stringContaining(`→ ${home(row)}/src/shared.js`) });
    });
  });
});
