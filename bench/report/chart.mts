// Draws panels of horizontal bars as one SVG. Each panel has its own linear scale, from zero.
import { formatValue, type Panel } from "./figures.mjs";

const WIDTH = 760;
const MARGIN = 20;
const LABEL_END = 250;
const LONGEST_BAR = 410;
const ROW = 26;
const COLOURS = { ours: "#0b6bcb", theirs: "#aab2bd", text: "#1f2328" };

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}"${attributes}>${content.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</text>`;
}

function drawPanel({ title, unit, bars }: Panel, top: number): string[] {
  const largest = Math.max(...bars.map((bar) => bar.value));
  const rows = bars
    .toSorted((a, b) => a.value - b.value)
    .flatMap(({ label, value, ours }, index) => {
      const y = top + ROW * (index + 1);
      const length = Math.max(1, Math.round((value / largest) * LONGEST_BAR));
      const weight = ours ? ' font-weight="600"' : "";
      return [
        text(LABEL_END, y + 14, label, ` text-anchor="end"${weight}`),
        `<rect x="${LABEL_END + 10}" y="${y}" width="${length}" height="18" rx="2" fill="${ours ? COLOURS.ours : COLOURS.theirs}"/>`,
        text(LABEL_END + 16 + length, y + 14, formatValue(value, unit), weight),
      ];
    });
  return [text(MARGIN, top + 14, title, ' font-size="15" font-weight="600"'), ...rows];
}

export function drawChart(panels: Panel[]): string {
  const parts: string[] = [];
  let height = MARGIN;
  for (const panel of panels) {
    parts.push(...drawPanel(panel, height));
    height += ROW * (panel.bars.length + 1) + MARGIN;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="${COLOURS.text}">`,
    "<title>Run time and build time. Shorter is faster.</title>",
    `<rect width="${WIDTH}" height="${height}" rx="6" fill="#fff"/>`,
    ...parts,
    "</svg>\n",
  ].join("\n");
}
