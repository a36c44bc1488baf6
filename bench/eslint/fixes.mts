// How many conditional spreads `prefer-absent` reports and fixes in published code, and whether the result compiles.
//
//   npm run fixes -- [--exact] [--list] [package…]
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { eslint, type Package, packagesNamed, reportsOf, run, withProject } from "./corpus.mjs";
import { conditionalSpreads } from "./count.mjs";

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { exact: { type: "boolean" }, list: { type: "boolean" } },
});

interface Figures {
  spreads: number;
  reported: number;
  fixed: number;
  errorsBefore: number;
  newErrors: string[];
  reasons: string[];
}

/** A fix moves lines, and changes how a type is printed. So an error is known by its file, its code and the word that it points at. */
function errorsOf(folder: string): string[][] {
  const wordAt = (file: string, line: number, column: number): string | undefined =>
    /\w+|./.exec(
      fs
        .readFileSync(path.resolve(folder, file), "utf8")
        .split("\n")
        [line - 1]!.slice(column - 1),
    )?.[0];
  return ["typescript", "typescript-7"].map((compiler) =>
    [
      ...run(folder, `${compiler}/bin/tsc`, ["--pretty", "false"]).matchAll(
        /^(?:(\S+)\((\d+),(\d+)\): )?error (TS\d+)(.*)/gm,
      ),
    ].map(([all, file, line, column, code]) => {
      // After a fault in the options or the syntax, tsc checks no types.
      if (!file || file.endsWith(".json") || /^TS1(?:00|1[02])\d$/.test(code!)) throw new Error(all);
      return `${compiler}: ${file}: ${code} at ${wordAt(file, Number(line), Number(column))}`;
    }),
  );
}

function without(all: string[], known: string[]): string[] {
  const left = [...known];
  return all.filter((error) => !left.includes(error) || !left.splice(left.indexOf(error), 1));
}

function measure(item: Package): Figures {
  return withProject(item, { exactOptionalPropertyTypes: flags.exact ?? false }, (folder, sources) => {
    const spreadsIn = (file: string): string[] =>
      conditionalSpreads(file, fs.readFileSync(path.join(folder, file), "utf8"));
    const files = sources.filter((file) => spreadsIn(file).length > 0);
    const spreads = files.flatMap(spreadsIn);
    const before = errorsOf(folder);
    const reported = reportsOf(folder, eslint(folder, "recommended", files), "prefer-absent");
    const left = reportsOf(folder, eslint(folder, "recommended", ["--fix", ...files]), "prefer-absent");
    if (flags.list)
      for (const [place, message] of left) console.log(`${item.name} ${place} ${message.replace(/.*fix: /, "")}`);
    return {
      spreads: spreads.length,
      reported: spreads.filter((place) => reported.has(place)).length,
      fixed: spreads.length - files.flatMap(spreadsIn).length,
      errorsBefore: before[0]!.length,
      newErrors: without(errorsOf(folder).flat(), before.flat()),
      reasons: [...left.values()].map((message) => message.replace(/.*fix: /, "")),
    };
  });
}

function row(name: string, parts: Figures[]): void {
  const sum = (read: (figures: Figures) => number): number =>
    parts.reduce((total, figures) => total + read(figures), 0);
  const spreads = sum((it) => it.spreads);
  const share = (count: number): string => `${count} (${((100 * count) / spreads).toFixed(1)}%)`;
  console.log(
    `| ${[name, spreads, share(sum((it) => it.reported)), share(sum((it) => it.fixed)), sum((it) => it.errorsBefore), sum((it) => it.newErrors.length)].join(" | ")} |`,
  );
}

console.log(
  "| package | spreads | reported | fixed | errors before | new errors |\n| --- | --- | --- | --- | --- | --- |",
);
const results = packagesNamed(names).map((item) => {
  const figures = measure(item);
  row(`\`${item.name}\``, [figures]);
  return { ...figures, isHeldOut: item.isHeldOut };
});
for (const isHeldOut of [false, true]) {
  const parts = results.filter((figures) => figures.isHeldOut === isHeldOut);
  if (parts.length > 0) row(isHeldOut ? "all held out" : "all seen", parts);
}

console.log("\n| left | why |\n| --- | --- |");
const reasons = results.flatMap((figures) => figures.reasons);
const counted = [...new Set(reasons)].map((reason) => ({
  reason,
  count: reasons.filter((other) => other === reason).length,
}));
for (const { reason, count } of counted.toSorted((a, b) => b.count - a.count)) console.log(`| ${count} | ${reason} |`);
for (const error of results.flatMap((figures) => figures.newErrors)) {
  console.error(error);
  process.exitCode = 1;
}
