// Runs one set of cases through both fronts: the lint rule, and the command's own code. « and » stand around each range
// that must be reported. All the cases of a set share one project for each version of TypeScript.
import fs from "node:fs";
import Module from "node:module";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { TYPESCRIPTS } from "../compiler/support";
import { createFolder, need, plugin, ROOT } from "../eslint/support";
import { programOf } from "../support/program";

export interface Case {
  code: string;
  /** The name of the file that holds `code`. Each case has a folder of its own. */
  file?: string;
  /** Other files in that folder, which may have marks too. */
  files?: Record<string, string>;
  only?: "command" | "lint";
}

export interface CaseSet {
  rule: string;
  cases: (string | Case)[] | Record<string, (string | Case)[]>;
  /** Makes a whole file of a case's code. */
  wrap?: (code: string) => string;
  extension?: string;
  compilerOptions?: object;
  /** Shared by all cases, from the top of the project. A case imports them from `../../`. */
  files?: Record<string, string>;
  /** As ESLint's. The command reads the same from package.json. */
  settings?: { "partial-call"?: object };
  /** The rule's options, which are settings to the command. */
  options?: object;
  /** False runs both fronts with no TypeScript. */
  types?: boolean;
}

const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  module: "preserve",
  moduleDetection: "force",
  jsx: "react-jsx",
  types: [],
};
export const QUIET = { step() {}, count() {} };

const unmarked = (text) => text.replace(/[«»]/g, "");

/** A range may lie within another. */
function withMarks(text, ranges) {
  const marks = ranges.flatMap(([start, end]) => [
    [start, "«"],
    [end, "»"],
  ]);
  return marks
    .toSorted((a, b) => b[0] - a[0] || (a[1] === "«" ? -1 : 1))
    .reduce((result, [offset, mark]) => result.slice(0, offset) + mark + result.slice(offset), text);
}

/** It outlives this module, which each test file loads anew. */
const parsers: Map<string, unknown> = (globalThis.parsersByCompiler ??= new Map());

/** typescript-eslint takes whatever is installed as `typescript`, so each version needs a copy that is told otherwise. */
function parserFor(compiler) {
  if (compiler === "typescript") return need("typescript-eslint").parser;
  if (parsers.has(compiler)) return parsers.get(compiler);
  const loader = Module as unknown as { _load(name: string, ...rest: unknown[]): unknown };
  const loaded = () => Object.keys(need.cache).filter((file) => /@typescript-eslint|ts-api-utils/.test(file));
  const take = () => Object.fromEntries(loaded().map((file) => [file, [need.cache[file], delete need.cache[file]][0]]));
  const before = take();
  const load = loader._load;
  loader._load = (name, ...rest) => load.call(loader, name === "typescript" ? compiler : name, ...rest);
  try {
    return parsers.set(compiler, need("@typescript-eslint/parser")).get(compiler);
  } finally {
    loader._load = load;
    take();
    Object.assign(need.cache, before);
  }
}

/** Each front gives a function from a file's path to the ranges that are reported there. */
const FRONTS = {
  lint(folder, compiler, { rule, settings = {}, options }) {
    const ts = compiler && need(compiler);
    const languageOptions = {
      parser: parserFor(compiler ?? "typescript"),
      parserOptions: ts ? { programs: [programOf(path.join(folder, "tsconfig.json"), ts)] } : {},
    };
    const rules = { [`partial-call/${rule}`]: ["error", ...(options ? [options] : [])] };
    const linter = new (need("eslint").Linter)({ cwd: folder });
    const lintConfig = { files: ["**/*.*"], languageOptions, plugins: { "partial-call": plugin }, rules, settings };
    return (file) =>
      linter.verify(fs.readFileSync(file, "utf8"), lintConfig, file).map((message) => {
        if (message.ruleId === null) throw new Error(message.message);
        const offset = (line, column) => linter.getSourceCode().getIndexFromLoc({ line, column: column - 1 });
        return [offset(message.line, message.column), offset(message.endLine, message.endColumn)];
      });
  },
  command(folder, _compiler, { rule }) {
    const { findings, gaps } = need("./dist/cli/check/inspect.js").inspect([folder], QUIET);
    expect(gaps.filter(({ isFailure }) => isFailure)).toEqual([]);
    return (file) => findings.filter((it) => it.file === file && it.rule === rule).map(({ range }) => range);
  },
};

export function describeCases(title: string, set: CaseSet): void {
  const { wrap = (code) => code, extension = "tsx", types = true } = set;
  const cases = Object.entries(Array.isArray(set.cases) ? { "": set.cases } : set.cases)
    .flatMap(([group, list]) => list.map((it) => ({ group, ...(typeof it === "string" ? { code: it } : it) })))
    .map(({ group, code, file = `case.${extension}`, files, only }: Case & { group: string }, index) => ({
      name: group ? `${group}: ${code}` : code,
      only,
      files: Object.entries({ [file]: wrap(code), ...files }).map(([name, text]) => [`cases/${index}/${name}`, text]),
    }));

  function projectWith(compiler) {
    const { folder, write } = createFolder();
    beforeAll(() => {
      if (compiler)
        fs.symlinkSync(path.join(ROOT, "node_modules", compiler), `${folder}/node_modules/typescript`, "junction");
      const allowJs = cases.some(({ files }) => files.some(([name]) => /\.[cm]?jsx?$/.test(name)));
      const compilerOptions = { ...COMPILER_OPTIONS, allowJs, ...set.compilerOptions };
      write("tsconfig.json", JSON.stringify({ compilerOptions }));
      write("package.json", JSON.stringify({ "partial-call": { ...set.settings?.["partial-call"], ...set.options } }));
      for (const [name, text] of [...Object.entries(set.files ?? {}), ...cases.flatMap(({ files }) => files)])
        write(name, unmarked(text));
    });
    return folder;
  }

  describe.each(types ? Object.keys(TYPESCRIPTS) : ["none"])(`${title}, TypeScript %s`, (version) => {
    const compiler = TYPESCRIPTS[version];
    const folder = projectWith(compiler);
    // typescript-eslint cannot work with TypeScript 7.
    for (const front of version === "7" ? ["command"] : ["lint", "command"]) {
      let rangesIn;
      // It holds a program, and the worker keeps this file's tests.
      afterAll(() => void (rangesIn = undefined));
      for (const { name, files } of cases.filter(({ only = front }) => only === front))
        test(`${front}: ${name}`, () => {
          rangesIn ??= FRONTS[front](folder, compiler, set);
          for (const [file, text] of files.filter(([it]) => !it.endsWith(".json")))
            expect(withMarks(unmarked(text), rangesIn(path.join(folder, file)))).toBe(text);
        });
    }
  });
}
