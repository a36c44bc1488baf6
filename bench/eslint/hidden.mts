// How many misspelled keys `no-hidden-key` finds in published code, and what it reports on that code as it is.
//
//   npm run hidden -- [--list] [--pick 0] [package…]
//
// One key of a conditional spread is picked in each outermost literal, and `--pick` moves the choice along. The compiler,
// and not the rule, says whether the key's target is closed: the key is given a value of a type that fits nothing, and
// counts if tsc then finds it incompatible with a declared property. After that the key is misspelled instead.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import ts from "typescript";
import { eslint, type Package, packagesNamed, reportsOf, run, withProject } from "./corpus.mjs";
import { outcomes } from "./count.mjs";

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { list: { type: "boolean" }, pick: { type: "string", default: "0" } },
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

/** Writes the files of the keys anew, and gives the place of each key there as `file:line:column`. */
function plant(folder: string, keys: Key[], rewrite: (key: Key, index: number) => string): string[] {
  const places: string[] = [];
  for (const source of new Set(keys.map((key) => key.getSourceFile()))) {
    let [text, copied] = ["", 0];
    for (const [index, key] of keys.entries()) {
      if (key.getSourceFile() !== source) continue;
      text += source.text.slice(copied, key.getStart());
      places[index] = `${source.fileName}:${text.split("\n").length}:${text.length - text.lastIndexOf("\n")}`;
      text += rewrite(key, index);
      copied = key.end;
    }
    fs.writeFileSync(path.join(folder, source.fileName), text + source.text.slice(copied));
  }
  return places;
}

function haveClosedTargets(folder: string, keys: Key[]): boolean[] {
  plant(folder, keys, ({ name }, index) => `${name.text}: null! as Planted${index}`);
  const classes = keys.map((_, index) => `declare class Planted${index} { private planted${index}: 1 }`);
  fs.writeFileSync(path.join(folder, "src/planted.d.ts"), classes.join("\n"));
  const errors = run(folder, "typescript-7/bin/tsc", ["--pretty", "false"]);
  const refusals = errors.matchAll(
    /(?:Types of property|The types of) '(?:.*\.)?(\w+)' are incompatible.*\n.*?'Planted(\d+)\b/g,
  );
  const refused = new Set([...refusals].map(([, name, index]) => `${name} ${index}`));
  return keys.map(({ name }, index) => refused.has(`${name.text} ${index}`));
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

/** The number of keys, of those with a closed target, of slips and of other names found, and of reports on the untouched code. */
function measure(item: Package): number[] {
  return withProject(item, {}, (folder, files) => {
    const reportsOn = (linted: string[]): Map<string, string> =>
      reportsOf(folder, eslint(folder, "hidden", linted), "no-hidden-key");
    const textOf = (file: string): string => fs.readFileSync(path.join(folder, file), "utf8");
    const keys = files.flatMap((file) => pickKeys(file, textOf(file)));
    const untouched = reportsOn(files.filter((file) => textOf(file).includes("...")));
    if (flags.list) for (const [place, message] of untouched) console.log(`${item.name} ${place} ${message}`);
    const isClosed = haveClosedTargets(folder, keys);

    function countFound(misspell: (name: string, index: number) => string): number {
      const valueOf = (key: Key): string => (ts.isPropertyAssignment(key) ? key.initializer : key.name).getText();
      const places = plant(folder, keys, (key, index) => `${misspell(key.name.text, index)}: ${valueOf(key)}`);
      const reports = reportsOn([...new Set(keys.map((key) => key.getSourceFile().fileName))]);
      const closed = [...keys.keys()].filter((index) => isClosed[index]);
      const missed = closed.filter((index) => !reports.has(places[index]!));
      if (flags.list)
        for (const at of missed) console.log(`${item.name} ${places[at]} missed ${misspell(keys[at]!.name.text, at)}`);
      return closed.length - missed.length;
    }
    return [
      keys.length,
      isClosed.filter(Boolean).length,
      countFound(slip),
      countFound((_, index) => `unlikeAnyOther${index}`),
      untouched.size,
    ];
  });
}

function row(name: string, parts: number[][]): void {
  const [keys, closed, slips, others, reports] = parts.reduce((sums, part) => sums.map((sum, at) => sum + part[at]!));
  const share = (count: number): string => `${count} (${((100 * count) / closed!).toFixed(1)}%)`;
  console.log(`| ${[name, keys, closed, share(slips!), share(others!), reports].join(" | ")} |`);
}

console.log(
  `| package | keys | closed target | slips found | other names found | reports, untouched |\n${"| --- ".repeat(6)}|`,
);
const results = packagesNamed(names).map((item) => {
  const figures = measure(item);
  row(`\`${item.name}\``, [figures]);
  return { figures, isHeldOut: item.isHeldOut };
});
for (const isHeldOut of [false, true]) {
  const parts = results.filter((it) => it.isHeldOut === isHeldOut).map(({ figures }) => figures);
  if (parts.length > 0) row(isHeldOut ? "all held out" : "all seen", parts);
}
