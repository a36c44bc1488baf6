// What a section of the benchmark hands to the report.

export type Unit = "ns" | "ms" | "bytes" | "kB" | "MB";

/** A bound on ours divided by theirs. */
export type Target = { atMost: number } | { below: number };

export const FASTER: Target = { below: 1 };
/** For ten times the input. */
export const LINEAR: Target = { atMost: 12 };

export type Figure = [label: string, value: number];

export interface Row {
  ours: Figure;
  against: Figure;
  unit: Unit;
  target?: Target;
}

export interface Table {
  /** The heading of its column. */
  title: string;
  rows: Row[];
}

/** One set of bars in the chart. */
export interface Panel {
  title: string;
  unit: Unit;
  bars: { label: string; value: number; ours: boolean }[];
}

export interface Result {
  tables: Table[];
  /** The packages whose versions the figures depend on. */
  packages: string[];
  rounds?: number;
  panel?: Panel;
}

/** Measures in the folder `project`, where the package is installed. */
export type Section = (project: string, quick: boolean) => Result;

export function formatValue(value: number, unit: Unit): string {
  const digits = value < 1 ? 2 : value < 100 ? 1 : 0;
  return `${value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits })} ${unit}`;
}
