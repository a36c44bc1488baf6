// Figures as Markdown.
import os from "node:os";
import { versionOf } from "../support/project.mjs";
import { formatValue, type Result, type Row, type Target } from "./figures.mjs";

const ratioOf = ({ ours, against }: Row): number => ours[1] / against[1];
const boundOf = (target: Target): number => ("atMost" in target ? target.atMost : target.below);

export function isMissed(row: Row): boolean {
  if (!row.target) return false;
  return !("atMost" in row.target ? ratioOf(row) <= row.target.atMost : ratioOf(row) < row.target.below);
}

/** A ratio that would round to its bound gets one more digit. */
function formatRatio(row: Row): string {
  const text = ratioOf(row).toFixed(2);
  return row.target && Number(text) === boundOf(row.target) ? ratioOf(row).toFixed(3) : text;
}

/** `110 / 109 ns = 1.01` */
function figures(row: Row): string {
  const ours = formatValue(row.ours[1], row.unit).replace(` ${row.unit}`, "");
  return `${ours} / ${formatValue(row.against[1], row.unit)} = ${formatRatio(row)}${isMissed(row) ? " **missed**" : ""}`;
}

const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;

/** A section's tables have the same rows, and stand side by side. */
export function tables({ tables: columns }: Result): string {
  const rows = (columns[0]?.rows ?? []).map(({ ours, against, target }, index) => {
    const bound = target ? `${"atMost" in target ? "≤" : "<"} ${boundOf(target)}` : "";
    return line([
      ours[0],
      against[0],
      ...columns.flatMap(({ rows }) => rows.slice(index, index + 1).map(figures)),
      bound,
    ]);
  });
  return [
    line(["ours", "against", ...columns.map(({ title }) => title), "target"]),
    line(["---", "---", ...columns.map(() => "--:"), "---"]),
    ...rows,
  ].join("\n");
}

/** The command, the hardware and the versions behind one section's figures. */
export function conditions(name: string, { packages, rounds }: Result, load: number): string {
  const hardware = `${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, ${Math.round(os.totalmem() / 2 ** 30)} GiB, ${os.type()} ${os.arch()}`;
  const versions = [`Node ${process.versions.node}`, ...packages.map((item) => `${item} ${versionOf(item)}`)].join(
    ", ",
  );
  const command = `<code>npm run bench -- ${name}</code>${rounds ? `, ${rounds} rounds` : ""}, ${new Date().toISOString().slice(0, 10)}`;
  return `<sub>${command}. ${hardware}, load ${load.toFixed(1)} at the start. ${versions}.</sub>`;
}
