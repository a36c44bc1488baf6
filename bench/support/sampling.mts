// Interleaved rounds, and their averages.

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? Number.NaN) + (sorted[sorted.length >> 1] ?? Number.NaN)) / 2;
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

export const geometricMean = (values: number[]): number => Math.exp(mean(values.map(Math.log)));

/** Where the true geometric mean lies, with a confidence of about 95% for ten values or more. */
export function geometricInterval(values: number[]): [number, number] {
  const [centre, freedom] = [geometricMean(values), values.length - 1];
  const standardError = Math.sqrt(mean(values.map((value) => Math.log(value / centre) ** 2)) / freedom);
  // Close to Student's t.
  const factor = Math.exp((1.96 + 2.7 / freedom) * standardError);
  return [centre / factor, centre * factor];
}

export function mapValues<Name extends string, From, To>(
  record: Record<Name, From>,
  change: (value: From, name: Name) => To,
): Record<Name, To> {
  const entries = Object.entries(record) as [Name, From][];
  return Object.fromEntries(entries.map(([name, value]) => [name, change(value, name)])) as Record<Name, To>;
}

/** The order for one round. It is reversed in every other one, so that drift in the machine favours nobody. */
export function turns<T>(contenders: T[], round: number): T[] {
  return round % 2 === 0 ? contenders : contenders.toReversed();
}

/** Takes one sample of each contender in each round. */
export function interleave<Name extends string, Sample>(
  contenders: Record<Name, () => Sample>,
  rounds: number,
): Record<Name, Sample[]> {
  const samples = mapValues(contenders, (): Sample[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const name of turns(Object.keys(contenders) as Name[], round)) samples[name].push(contenders[name]());
  }
  return samples;
}

export function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
