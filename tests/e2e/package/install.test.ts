// The package as a user gets it: installed into an empty folder, from a tarball and from a git URL.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const ROOT = path.resolve(__dirname, "../../..");
const INSTALL = ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"];
const FROM_THE_TEST_RUNNER = /^(?:VITEST|NODE_ENV$|NODE_PATH$|GIT_|npm_(?:package|lifecycle|config_local_prefix))/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_THE_TEST_RUNNER.test(name)));

const PROGRAM =
  "console.log(JSON.stringify([partialCall(Array.of(1, null, undefined)), compact({ a: 1, b: null })]));\n";
const PRINTED = '[[1],{"a":1}]\n';
const FORMATS = {
  mjs: {
    source: `import partialCall, { compact } from "partial-call/partialCall.macro";\n${PROGRAM}`,
    load: (name: string, from: string) => `import ${name} from "${from}";`,
  },
  cjs: {
    source: `const partialCall = require("partial-call/partialCall.macro");\nconst { compact } = require("partial-call/partialCall.macro");\n${PROGRAM}`,
    load: (name: string, from: string) => `const ${name} = require("${from}");`,
  },
};

/** Each entry: the modules that a build script loads, and the call that expands `file`. */
const ENTRIES = {
  "babel-plugin-macros": [{ babel: "@babel/core" }, 'babel.transformFileSync(file, { plugins: ["macros"] })'],
  "partial-call/babel by name": [
    { babel: "@babel/core" },
    'babel.transformFileSync(file, { plugins: [["partial-call/babel", { output: "assign" }]] })',
  ],
  "partial-call/babel as a value": [
    { babel: "@babel/core", plugin: "partial-call/babel" },
    "babel.transformFileSync(file, { plugins: [plugin] })",
  ],
  "partial-call/swc-plugin": [
    { swc: "@swc/core" },
    'swc.transformFileSync(file, { jsc: { target: "es2022", experimental: { plugins: [["partial-call/swc-plugin", {}]], cacheRoot: "node_modules/.cache/swc" } } })',
  ],
} as const;

let scratch: string;

function attempt(cwd: string, [program, ...words]: string[]) {
  return spawnSync(program, words, { cwd, env, encoding: "utf8" });
}

function run(cwd: string, command: string[]): string {
  const { status, stdout, stderr } = attempt(cwd, command);
  if (status !== 0) throw new Error(`${command.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

const filesOf = (folder: string): string[] => fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).toSorted();

function tarball(): string {
  run(ROOT, ["npm", "pack", "--ignore-scripts", "--pack-destination", scratch]);
  return path.join(
    scratch,
    fs.readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
}

/** A repository of the working tree, so that what is tested need not be committed yet. It has no dist: npm builds that. */
function gitUrl(): string {
  const repository = path.join(scratch, "repository");
  for (const name of run(ROOT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0")) {
    if (name && fs.existsSync(path.join(ROOT, name))) fs.cpSync(path.join(ROOT, name), path.join(repository, name));
  }
  run(repository, ["git", "init"]);
  run(repository, ["git", "add", "."]);
  run(repository, [
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-m",
    "Snapshot",
  ]);
  return `git+${pathToFileURL(repository)}`;
}

beforeAll(() => {
  scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-install-")));
  // An install that reached for Rust would meet these first, and fail.
  fs.mkdirSync(path.join(scratch, "bin"));
  for (const tool of ["cargo", "rustc"])
    fs.writeFileSync(path.join(scratch, "bin", tool), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
  env.PATH = `${path.join(scratch, "bin")}${path.delimiter}${env.PATH}`;
});
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

describe.each(Object.entries({ "npm pack": tarball, "a git URL": gitUrl }))(
  "installed from %s",
  (_origin, specifier) => {
    let app: string;
    const command = (...words: string[]) => ["npx", "--no", "--", "partial-call", ...words];

    /** Runs an expansion where the package cannot be found. */
    function execute(code: string, extension: string): string {
      fs.writeFileSync(path.join(scratch, `expanded.${extension}`), code);
      return run(scratch, ["node", `expanded.${extension}`]);
    }

    beforeAll(() => {
      app = fs.mkdtempSync(path.join(scratch, "my app "));
      fs.writeFileSync(path.join(app, "package.json"), "{}");
      for (const [extension, { source }] of Object.entries(FORMATS))
        fs.writeFileSync(path.join(app, `source.${extension}`), source);
      run(app, [...INSTALL, specifier()]);
    });

    describe("alone", () => {
      test.each(Object.keys(FORMATS))("the command expands .%s, and leaves nothing behind", (extension) => {
        const before = filesOf(app);
        expect(execute(run(app, command("expand", `source.${extension}`)), extension)).toBe(PRINTED);
        expect(filesOf(app)).toEqual(before);
      });

      test("it brings no native code, no install script and no SWC", () => {
        expect(filesOf(app).filter((file) => /\.(?:node|so|dylib|dll|exe)$|@swc|@babel.core/.test(file))).toEqual([]);
        const { packages } = JSON.parse(fs.readFileSync(path.join(app, "package-lock.json"), "utf8"));
        expect(Object.keys(packages).filter((name) => packages[name].hasInstallScript || packages[name].cpu)).toEqual(
          [],
        );
      });

      test("it expands where Node allows no writing, no child process and no addon", () => {
        const permission = process.version.startsWith("v20.") ? "--experimental-permission" : "--permission";
        const script =
          'console.log(require("partial-call/transform").transform(fs.readFileSync("source.mjs", "utf8"), "source.mjs").code)';
        expect(execute(run(app, ["node", permission, "--allow-fs-read=*", "-e", script]), "mjs")).toBe(PRINTED);
      });

      test("the command knows its version", () => {
        expect(run(app, command("--version")).trim()).toBe(
          JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8")).version,
        );
      });

      test("each missing peer is named with its install command", () => {
        expect(attempt(app, command("expand", "source.mjs", "--engine", "babel"))).toMatchObject({
          status: 2,
          stderr: expect.stringContaining("npm install --save-dev @babel/core"),
        });
        expect(attempt(app, ["node", "node_modules/partial-call/partialCall.macro.js"]).stderr).toContain(
          "npm install --save-dev babel-plugin-macros",
        );
      });

      test.each(Object.keys(FORMATS))(".%s that no engine has expanded says how to set one up", (extension) => {
        expect(attempt(app, ["node", `source.${extension}`])).toMatchObject({
          status: 1,
          stderr: expect.stringMatching(/partial-call: [^]*partial-call\/vite/),
        });
      });
    });

    describe("with its peers", () => {
      beforeAll(() => void run(app, [...INSTALL, "@babel/core@7", "babel-plugin-macros@3", "@swc/core@1.16"]));

      describe.each(Object.entries(FORMATS))("from .%s", (extension, { load }) => {
        test("the command runs the Babel engine", () => {
          expect(execute(run(app, command("expand", `source.${extension}`, "--engine", "babel")), extension)).toBe(
            PRINTED,
          );
        });

        test.each(Object.entries(ENTRIES))("%s works", (_entry, [modules, call]) => {
          const loads = Object.entries(modules).map(([name, from]) => load(name, from));
          fs.writeFileSync(
            path.join(app, `build.${extension}`),
            `${loads.join("\n")}\nconst file = "source.${extension}";\nconsole.log(${call}.code);`,
          );
          expect(execute(run(app, ["node", `build.${extension}`]), extension)).toBe(PRINTED);
        });
      });
    });
  },
);

test("it installs and expands beside an older @swc/core, Babel and babel-plugin-macros, which keep their versions", () => {
  const app = fs.mkdtempSync(path.join(scratch, "older-"));
  const older = { "@swc/core": "1.3.107", "@babel/core": "7.12.3", "babel-plugin-macros": "2.8.0" };
  fs.writeFileSync(path.join(app, "package.json"), JSON.stringify({ devDependencies: older }));
  fs.writeFileSync(path.join(app, "source.mjs"), FORMATS.mjs.source);
  run(app, [...INSTALL, "--ignore-scripts"]);
  run(app, [...INSTALL, "--ignore-scripts", tarball()]);

  const { packages } = JSON.parse(fs.readFileSync(path.join(app, "package-lock.json"), "utf8"));
  const versionsOf = (name: string): string[] =>
    Object.keys(packages)
      .filter((key) => key.endsWith(`node_modules/${name}`))
      .map((key) => packages[key].version);
  expect(Object.keys(older).map(versionsOf)).toEqual(Object.values(older).map((version) => [version]));
  run(app, ["npx", "--no", "--", "partial-call", "expand", "source.mjs", "--out-dir", "out"]);
  expect(run(app, ["node", "out/source.mjs"])).toBe(PRINTED);
});
