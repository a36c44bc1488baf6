// The plugin, loaded by its published name, in the real ESLint.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { afterAll } from "vitest";
import { errorsOf } from "../support/program";

export const ROOT = path.resolve(__dirname, "../..");
export const need = createRequire(path.join(ROOT, "package.json"));
export const plugin = need("partial-call/eslint");
export const FROM = '"partial-call/partialCall.macro"';
export const IMPORT = `import { absent } from ${FROM};`;
export const IMPORT_ALL = `import partialCall, { absent, compact, partial, when, keep, spreadIf, lazy, named, _ } from ${FROM};`;

/** A `.ts` or `.tsx` file gets typescript-eslint's parser, and any other the default one. */
function configOf({ rule, options = [], file, config = {}, parserOptions }) {
  const parser = /\.[cm]?tsx?$/.test(file) ? { parser: need("typescript-eslint").parser } : {};
  const base = {
    files: [`**/*${path.extname(file)}`],
    languageOptions: { ...parser, parserOptions: { ecmaFeatures: { jsx: true }, ...parserOptions } },
  };
  const rules = rule
    ? { plugins: { "partial-call": plugin }, rules: { [`partial-call/${rule}`]: ["error", ...options] } }
    : plugin.configs.recommended;
  return [base, rules, config];
}

function call(method, source, { eslint = "eslint", file = "src/app.js", cwd = ROOT, ...rest }) {
  const result = new (need(eslint).Linter)({ cwd })[method](
    source,
    configOf({ file, ...rest }),
    path.resolve(cwd, file),
  );
  const fault = (result.messages ?? result).find(({ ruleId }) => ruleId === null);
  if (fault) throw new Error(`${fault.message}\n${result.output ?? source}`);
  return result;
}

export const lint = (source, settings = {}) => call("verify", source, settings);
export const fix = (source, settings = {}) => call("verifyAndFix", source, settings);
export const applyFix = (source, { range, text }) => source.slice(0, range[0]) + text + source.slice(range[1]);

/** The source text that each message points at. */
export function marked(source, messages) {
  const lines = source.split("\n");
  return messages.map(({ line, column, endLine, endColumn }) =>
    lines[line - 1].slice(column - 1, endLine === line ? endColumn - 1 : undefined),
  );
}

/** A folder with the package and React's types installed, which lasts until the file's tests end. */
export function createFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-eslint-")));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  fs.mkdirSync(path.join(folder, "node_modules/@types"), { recursive: true });
  fs.symlinkSync(ROOT, path.join(folder, "node_modules/partial-call"), "junction");
  fs.symlinkSync(
    path.join(ROOT, "node_modules/@types/react"),
    path.join(folder, "node_modules/@types/react"),
    "junction",
  );
  const write = (file, text) => {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), text);
  };
  const run = (tool, ...args) =>
    spawnSync(process.execPath, [path.resolve(ROOT, "node_modules", tool), ...args], {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
  return { folder, write, run, read: (file) => fs.readFileSync(path.join(folder, file), "utf8") };
}

/** A strict TypeScript project of one file, `app.tsx`, and of any that are written beside it. */
export function createProject(options = {}) {
  const project = createFolder();
  // typescript-eslint keeps each project's program for as long as the worker lives.
  afterAll(() => need("@typescript-eslint/parser").clearCaches());
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2022",
    module: "preserve",
    jsx: "react-jsx",
    types: [],
    ...options,
  };
  project.write("tsconfig.json", JSON.stringify({ compilerOptions }));
  project.write("app.tsx", "");
  const parserOptions = {
    project: "tsconfig.json",
    tsconfigRootDir: project.folder,
    disallowAutomaticSingleRunInference: true,
  };
  return {
    ...project,
    settings: { cwd: project.folder, file: "app.tsx", parserOptions },
    /** Each as `[line, words]`. */
    errorsIn(source, compiler = "typescript") {
      project.write("app.tsx", source);
      const printed = errorsOf(compiler, path.join(project.folder, "tsconfig.json")).matchAll(
        /^(?:\S+\((\d+),\d+\): )?error (.*)/gm,
      );
      return [...printed].map(([, line, words]) => [Number(line), words]);
    },
  };
}
