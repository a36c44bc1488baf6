// Puts generated text between its markers in bench/RESULTS.md, and the chart beside the performance page.
import { readFileSync, writeFileSync } from "node:fs";

const PAGE = new URL("../RESULTS.md", import.meta.url);
const CHART = new URL("../../docs/performance.svg", import.meta.url);

/** The conditions follow the closing marker, on its line. */
export function writeSection(name: string, table: string, conditions: string): void {
  const page = readFileSync(PAGE, "utf8");
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start === -1 || end < start) throw new Error(`bench/RESULTS.md needs the markers ${open} and ${close}`);
  writeFileSync(
    PAGE,
    `${page.slice(0, start)}${open}\n${table}\n${close}${conditions}${page.slice(page.indexOf("\n", end))}`,
  );
}

export function writeChart(svg: string): void {
  writeFileSync(CHART, svg);
}
