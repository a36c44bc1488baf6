// What `convert` and `eject` make of published code, and how many more misspelled keys the compiler then catches.
//
//   npx tsx bench/convert/results.mts [--exact] [--list] [package…]
import { parseArgs } from "node:util";
import { type Package, packagesNamed } from "../eslint/corpus.mjs";
import { conditionalSpreads } from "../eslint/count.mjs";
import { inProject, newErrors } from "./project.mjs";
import { awkwardSites, countRetested } from "./syntax.mjs";
import { chooseTypos, countCaught } from "./typos.mjs";

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { exact: { type: "boolean" }, list: { type: "boolean" } },
});

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;

/** Prints what should not be there, and gives how many they are. */
function faults(lines: string[]): number {
  for (const line of lines) console.error(line);
  if (lines.length > 0) process.exitCode = 1;
  return lines.length;
}

function measure(item: Package) {
  return inProject(item, { exactOptionalPropertyTypes: flags.exact ?? false }, (project) => {
    const command = (name: string): Map<string, string> => {
      const summary = project.command(name);
      if (flags.list) console.error(summary);
      return project.read();
    };
    const spreadsIn = (texts: Map<string, string>): number =>
      [...texts].flatMap((it) => conditionalSpreads(...it)).length;
    const original = project.read();
    const errors = project.errors();
    const declarations = project.declarations();
    const typos = chooseTypos(original);
    const caughtBefore = countCaught(project, typos, errors);

    const converted = command("convert");
    const changed = project.files.filter((file) => converted.get(file) !== original.get(file));
    const errorsAfter = project.errors();
    const declarationsAfter = project.declarations();
    const caughtAfter = countCaught(project, typos, errorsAfter);

    const ejected = command("eject");
    const sizeOf = (texts: Map<string, string>): number =>
      sum(changed.map((file) => texts.get(file)!.replace(/\s/g, "").length));
    return {
      spreads: spreadsIn(original),
      converted: spreadsIn(original) - spreadsIn(converted),
      awkward: faults(changed.flatMap((file) => awkwardSites(file, converted.get(file)!))),
      retested: sum(changed.map((file) => countRetested(file, converted.get(file)!))),
      errors: faults(newErrors(errors, errorsAfter).map(({ identity }) => `after convert: ${identity}`)),
      declarations: faults(
        [...declarations.keys()].filter((file) => declarations.get(file) !== declarationsAfter.get(file)),
      ),
      size: sizeOf(original),
      growth: sizeOf(ejected) - sizeOf(original),
      ejectFaults: faults([
        ...newErrors(errors, project.errors()).map(({ identity }) => `after eject: ${identity}`),
        ...changed
          .filter((file) => ejected.get(file)!.includes("partialCall.macro"))
          .map((file) => `still has macros: ${file}`),
      ]),
      typos: sum([...typos.values()].map((keys) => keys.length)),
      caughtBefore,
      caughtAfter,
    };
  });
}

type Figures = ReturnType<typeof measure>;

function row(name: string, parts: Figures[]): void {
  const all = (field: keyof Figures): number => sum(parts.map((figures) => figures[field]));
  const share = (field: keyof Figures, whole: keyof Figures): string =>
    `${all(field)} (${percent(all(field), all(whole))})`;
  const cells = [
    name,
    all("spreads"),
    share("converted", "spreads"),
    all("awkward"),
    all("retested"),
    all("errors"),
    all("declarations"),
    `${((100 * all("growth")) / all("size")).toFixed(2)}%`,
    all("ejectFaults"),
    all("typos"),
    share("caughtBefore", "typos"),
    share("caughtAfter", "typos"),
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

console.log(
  "| package | spreads | converted | awkward | value in its test | new errors | changed declarations | longer after eject | faults after eject | misspelled | caught before | caught after |",
);
console.log(`|${" --- |".repeat(12)}`);
const results = packagesNamed(names).map((item) => {
  const figures = measure(item);
  row(`\`${item.name}\``, [figures]);
  return figures;
});
row("all", results);
