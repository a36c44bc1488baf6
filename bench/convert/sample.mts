// Draws random sites from a diff that `convert` printed, for a reader to label as better, the same or worse. It prints each
// hunk that holds one, with the site's number before its line. The same diff and seed give the same sites.
//
//   npx partial-call convert --dry-run --forms short > converted.diff
//   npx tsx bench/convert/sample.mts converted.diff [--seed 1] [--count 100]
import { createHash } from "node:crypto";
import fs from "node:fs";
import { parseArgs } from "node:util";
import { parsePatch } from "diff";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" }, count: { type: "string", default: "100" } },
});
if (positionals.length !== 1) throw new Error("Name one file that holds the diff.");

/** A site is one key that gets a macro. */
const MACRO = /(?:\?\?|\|\||[?:]|^\+)\s+absent\b|\bifDefined\(/g;

const hunks = parsePatch(fs.readFileSync(positionals[0]!, "utf8")).flatMap(({ newFileName, hunks: own }) =>
  own.map((hunk) => ({ place: `${newFileName?.replace(/^b\//, "")}:${hunk.newStart}`, lines: hunk.lines })),
);
const sites = hunks.flatMap((hunk) =>
  hunk.lines.flatMap((line, row) =>
    [...(line.startsWith("+") ? line.matchAll(MACRO) : [])].map(({ index }) => {
      const lot = createHash("sha256").update(`${values.seed} ${hunk.place} ${row} ${index}`).digest("hex");
      return { hunk, row, lot };
    }),
  ),
);
const chosen = new Set(sites.toSorted((a, b) => (a.lot < b.lot ? -1 : 1)).slice(0, Number(values.count)));
const sample = sites.filter((site) => chosen.has(site));

for (const hunk of new Set(sample.map((site) => site.hunk))) {
  console.log(`\n${hunk.place}`);
  for (const [row, line] of hunk.lines.entries()) {
    const numbers = sample.flatMap((site, index) => (site.hunk === hunk && site.row === row ? [index + 1] : []));
    console.log(`${numbers.join().padStart(3)} ${line}`);
  }
}
console.log(`\n${sample.length} of ${sites.length} sites, with the seed ${values.seed}.`);
