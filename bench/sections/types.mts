// The checker's benchmark, held against its targets.
import { LINEAR, type Result, type Row } from "../report/figures.mjs";
import { benchmarkTypes, type Spelling } from "../types.mjs";

const [SMALL, LARGE] = [1000, 10_000];
/** `atMost` bounds the time against that of hand-written spreads. */
const OURS: [spelling: Spelling, label: string, atMost: number][] = [
  ["absent", "`f({ key: value ?? absent })`", 1.2],
  ["apply", "`partialCall(f, { … })`", 2],
  ["compact", "`f(compact({ … }))`", 2],
];

export function types(_project: string, quick: boolean): Result {
  const rounds = quick ? 1 : 9;
  const figures = benchmarkTypes({ sizes: [SMALL, LARGE], rounds });

  function rows(typescript: string): Row[] {
    const time = (spelling: Spelling, sites: number): number =>
      figures.find(
        (figure) => figure.typescript === typescript && figure.spelling === spelling && figure.sites === sites,
      )?.milliseconds ?? Number.NaN;
    const count = (sites: number): string => `${sites.toLocaleString("en")} sites`;
    return OURS.flatMap(([spelling, label, atMost]): Row[] => [
      {
        ours: [`${label}, ${count(SMALL)}`, time(spelling, SMALL)],
        against: ["hand-written spreads", time("hand", SMALL)],
        unit: "ms",
        target: { atMost },
      },
      {
        ours: [`${label}, ${count(LARGE)}`, time(spelling, LARGE)],
        against: [count(SMALL), time(spelling, SMALL)],
        unit: "ms",
        target: LINEAR,
      },
    ]);
  }

  const versions = [...new Set(figures.map((figure) => figure.typescript))];
  return {
    tables: versions.map((version) => ({ title: `TypeScript ${version}`, rows: rows(version) })),
    packages: [],
    rounds,
  };
}
