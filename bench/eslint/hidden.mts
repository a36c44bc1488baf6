// How many misspelled keys the check for hidden keys finds in published code on each version of TypeScript, and what it
// reports on that code as it is.
//
//   npm run hidden -- [--list] [--unlike] [--pick 0] [package…]
//
// One key of a conditional spread is picked in each outermost literal, and `--pick` moves the choice along. The compiler,
// and not the check, says whether the key's target is closed: the key is given a value of a type that fits nothing, and
// counts if TypeScript 7 then finds it incompatible with a declared property. After that the key is misspelled instead:
// by one slip or, with `--unlike`, as a name that is unlike any other.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import ts from "typescript";
import { subjectOf } from "../../checks/check.js";
import { hiddenKeys } from "../../checks/hidden-keys/index.js";
import { type Compiler, loadCompiler, type Program } from "../../compiler/index.js";
import { typesIn } from "../../compiler/types/open.js";
import { parse } from "../../syntax/parse/index.js";
import { type Package, packagesNamed, ROOT, withProject } from "./corpus.mjs";
import { outcomes } from "./count.mjs";

const COMPILERS = ["typescript", "typescript-6", "typescript-7"].map(
  (name) => loadCompiler(path.join(ROOT, "node_modules", name)) as Compiler,
);

/** Each of these takes minutes, and is measured only when it is named. */
const LARGE = ["@patternfly/react-core", "viem", "effect"];

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { list: { type: "boolean" }, unlike: { type: "boolean" }, pick: { type: "string", default: "0" } },
});

type Key = (ts.PropertyAssignment | ts.ShorthandPropertyAssignment) & { name: ts.Identifier };

function pickKeys(file: string, text: string): Key[] {
  const groups = new Map<ts.Node, Key[]>();
  function visit(node: ts.Node, outermost?: ts.Node): void {
    if (ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node)) outermost ??= node;
    const all = ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node) ? outcomes(node.expression) : [];
    for (const literal of all.length > 1 ? all : []) {
      const keys = (literal && ts.isObjectLiteralExpression(literal) ? [...literal.properties] : []).filter(
        (it): it is Key =>
          (ts.isPropertyAssignment(it) || ts.isShorthandPropertyAssignment(it)) && ts.isIdentifier(it.name),
      );
      groups.set(outermost!, [...(groups.get(outermost!) ?? []), ...keys]);
    }
    node.forEachChild((child) => visit(child, outermost));
  }
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  return [...groups.values()].flatMap((keys) => keys[Number(flags.pick) % keys.length] ?? []);
}

interface Planting {
  texts: Map<string, string>;
  /** The place of each key, as `placeOf` gives it. */
  places: string[];
}

const placeOf = (file: string, before: string): string =>
  `${file}:${before.split("\n").length}:${before.length - before.lastIndexOf("\n")}`;

function plant(keys: Key[], rewrite: (key: Key, index: number) => string): Planting {
  const planting: Planting = { texts: new Map(), places: [] };
  for (const source of new Set(keys.map((key) => key.getSourceFile()))) {
    let [text, copied] = ["", 0];
    for (const [index, key] of keys.entries()) {
      if (key.getSourceFile() !== source) continue;
      text += source.text.slice(copied, key.getStart());
      planting.places[index] = placeOf(source.fileName, text);
      text += rewrite(key, index);
      copied = key.end;
    }
    planting.texts.set(source.fileName, text + source.text.slice(copied));
  }
  return planting;
}

function withProgram<Result>(compiler: Compiler, folder: string, work: (program: Program) => Result): Result {
  const program = compiler.open(compiler.readConfig(path.join(folder, "tsconfig.json")));
  try {
    return work(program);
  } finally {
    program.close();
  }
}

function haveClosedTargets(program: Program, folder: string, keys: Key[]): boolean[] {
  const { texts } = plant(keys, ({ name }, index) => `${name.text}: null! as Planted${index}`);
  const classes = keys.map((_, index) => `declare class Planted${index} { private planted${index}: 1 }`);
  const declarations = path.join(folder, "src/planted.d.ts");
  program.overlay(texts.set(declarations, classes.join("\n")), [declarations]);
  const refusals = program
    .errorsIn([...program.config.files])
    .flatMap(({ message }) => [
      ...message.matchAll(
        /(?:Types of property|The types of) '(?:.*\.)?(\w+)' are incompatible.*\n.*?'Planted(\d+)\b/g,
      ),
    ]);
  const refused = new Set(refusals.map(([, name, index]) => `${name} ${index}`));
  return keys.map(({ name }, index) => refused.has(`${name.text} ${index}`));
}

/** What the check says of these texts, each under its place. */
function reportsOn(program: Program, texts: Map<string, string>): Map<string, string> {
  program.overlay(texts);
  const reports = new Map<string, string>();
  for (const [file, text] of texts) {
    const subject = subjectOf(parse(text, file), { openTypes: () => typesIn(program, file, text) });
    for (const { range, problem } of hiddenKeys.run(subject))
      reports.set(placeOf(file, text.slice(0, range[0])), problem);
  }
  return reports;
}

/** In turn: drops a letter, doubles one, and swaps two. */
function slip(name: string, index: number): string {
  const at = Math.floor(name.length / 2);
  const [before, rest] = [name.slice(0, at), name.slice(at)];
  const slips = [
    before + rest.slice(1),
    before + rest[0] + rest,
    before.slice(0, -1) + rest[0] + before.slice(-1) + rest.slice(1),
  ];
  return [slips[index % 3]!, slips[1]!].find((it) => it !== name && it.length > 1)!;
}

const misspelled = ({ name }: Key, index: number): string =>
  flags.unlike ? `unlikeAnyOther${index}` : slip(name.text, index);
const valueOf = (key: Key): string => (ts.isPropertyAssignment(key) ? key.initializer : key.name).getText();

/** For each compiler: the keys, those with a closed target, those of them that are found, and the reports on the untouched code. */
function measure(item: Package): number[][] {
  return withProject(item, {}, (folder, files) => {
    const texts = files
      .map((name) => path.join(folder, name))
      .map((file) => [file, fs.readFileSync(file, "utf8")] as const);
    const untouched = new Map(texts.filter(([, text]) => hiddenKeys.mayApply(text)));
    const keys = [...untouched].flatMap(([file, text]) => pickKeys(file, text));
    const isClosed = withProgram(COMPILERS.at(-1)!, folder, (program) => haveClosedTargets(program, folder, keys));
    const closed = [...keys.keys()].filter((index) => isClosed[index]);
    const planted = plant(keys, (key, index) => `${misspelled(key, index)}: ${valueOf(key)}`);

    return COMPILERS.map((compiler) =>
      withProgram(compiler, folder, (program) => {
        function list(place: string, words: string): void {
          if (flags.list) console.log(`${compiler.version} ${item.name} ${path.relative(folder, place)} ${words}`);
        }
        const reports = reportsOn(program, untouched);
        for (const [place, problem] of reports) list(place, problem);
        const found = reportsOn(program, planted.texts);
        const missed = closed.filter((index) => !found.has(planted.places[index]!));
        for (const index of missed) list(planted.places[index]!, `missed ${misspelled(keys[index]!, index)}`);
        return [keys.length, closed.length, closed.length - missed.length, reports.size];
      }),
    );
  });
}

/** @param results What `measure` gave for each package that the rows sum up. */
function printRows(name: string, results: number[][][]): void {
  for (const [at, { version }] of COMPILERS.entries()) {
    const [keys, closed, found, reports] = results
      .map((result) => result[at]!)
      .reduce((sums, part) => sums.map((sum, column) => sum + part[column]!));
    const share = `${found} (${((100 * found!) / closed!).toFixed(1)}%)`;
    console.log(`| ${[name, version, keys, closed, share, reports].join(" | ")} |`);
  }
}

console.log(`| package | TypeScript | keys | closed target | found | reports, untouched |\n${"| --- ".repeat(6)}|`);
const chosen = packagesNamed(names).filter(({ name }) => names.length > 0 || !LARGE.includes(name));
const results = chosen.map((item) => {
  const result = measure(item);
  printRows(`\`${item.name}\``, [result]);
  return result;
});
printRows("all", results);
