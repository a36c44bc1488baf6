// The checker's benchmark, held against its targets.
import { LINEAR, type Result, type Row } from "../report/figures.mjs";
import { benchmarkTypes, type TypeFigure } from "../types.mjs";

const [SMALL, LARGE] = [1000, 10_000];
const LABELS: Record<string, string> = { apply: "`partialCall(f, { … })`", compact: "`f(compact({ … }))`" };

export function types(_project: string, quick: boolean): Result {
  const rounds = quick ? 1 : 9;
  const figures = benchmarkTypes({ sizes: [SMALL, LARGE], rounds });

  function rows({ typescript, spelling, milliseconds }: TypeFigure): Row[] {
    const time = (wanted: string, sites: number): number =>
      figures.find((figure) => figure.typescript === typescript && figure.spelling === wanted && figure.sites === sites)?.milliseconds ?? Number.NaN;
    const label = (sites: number): string => `${LABELS[spelling] ?? spelling}, ${sites.toLocaleString("en")} sites`;
    return [
      { ours: [label(SMALL), milliseconds], against: ["hand-written spreads", time("hand", SMALL)], unit: "ms", target: { atMost: 2 } },
      { ours: [label(LARGE), time(spelling, LARGE)], against: [`${SMALL.toLocaleString("en")} sites`, milliseconds], unit: "ms", target: LINEAR },
    ];
  }

  const ours = figures.filter(({ spelling, sites }) => spelling !== "hand" && sites === SMALL);
  const tables = [...new Set(ours.map((figure) => figure.typescript))].map((version) => ({
    title: `TypeScript ${version}`,
    rows: ours.filter((figure) => figure.typescript === version).flatMap(rows),
  }));
  return { tables, packages: [], rounds };
}
