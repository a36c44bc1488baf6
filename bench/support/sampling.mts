// Interleaved rounds, and their medians.

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? Number.NaN) + (sorted[sorted.length >> 1] ?? Number.NaN)) / 2;
}

/** The two samples between which the true median lies with a confidence of about 95%, by the sign test. */
export function medianInterval(values: number[]): [number, number] {
  const sorted = values.toSorted((a, b) => a - b);
  const outside = Math.max(0, Math.floor((values.length - 1.96 * Math.sqrt(values.length) - 1) / 2));
  return [sorted[outside] ?? Number.NaN, sorted.at(-1 - outside) ?? Number.NaN];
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
