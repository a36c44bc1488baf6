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

function verdict(row: Row): string {
  if (!row.target) return "";
  return `${"atMost" in row.target ? "≤" : "<"} ${boundOf(row.target)}: ${isMissed(row) ? "**missed**" : "met"}`;
}

const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;

export function tables(result: Result): string {
  return result.tables
    .map(({ title, rows }) =>
      [
        line([title, "", "against", "", "ratio", "target"]),
        line(["---", "--:", "---", "--:", "--:", "---"]),
        ...rows.map((row) => {
          const figures = [row.ours, row.against].flatMap(([label, value]) => [label, formatValue(value, row.unit)]);
          return line([...figures, formatRatio(row), verdict(row)]);
        }),
      ].join("\n"),
    )
    .join("\n\n");
}

/** The command, the hardware and the versions behind one section's figures. */
export function conditions(name: string, { packages, rounds }: Result, load: number): string {
  const hardware = `${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, ${Math.round(os.totalmem() / 2 ** 30)} GiB, ${os.type()} ${os.arch()}`;
  const versions = [`Node ${process.versions.node}`, ...packages.map((item) => `${item} ${versionOf(item)}`)].join(", ");
  const command = `\`npm run bench -- ${name}\`${rounds ? `, ${rounds} rounds` : ""}, ${new Date().toISOString().slice(0, 10)}`;
  return `<sub>${command}. ${hardware}, load ${load.toFixed(1)} at the start. ${versions}.</sub>`;
}
