// Which declared name a misspelled key was meant to be.

/** Case and separators do not count, so `max_tokens` is as near to `maxTokens` as can be. */
const fold = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");

/** How many letters must be added, dropped, changed or swapped with a neighbour to turn one name into the other. */
function distance(first: string, second: string): number {
  const [a, b] = [fold(first), fold(second)];
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const [row, above] = [[i], rows[i - 1]!];
    for (let j = 1; j <= b.length; j++) {
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2]![j - 2]! + 1 : Infinity;
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, above[j - 1]! + Number(a[i - 1] !== b[j - 1]), swapped));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

/** The closest of `names`, unless more than a third of the key would have to change. */
export function nearestName(key: string, names: string[]): string | undefined {
  let [nearest, least]: [string | undefined, number] = [undefined, Math.floor(key.length / 3) + 1];
  for (const name of names) {
    const edits = Math.abs(fold(name).length - fold(key).length) < least ? distance(key, name) : least;
    if (edits < least) [nearest, least] = [name, edits];
  }
  return nearest;
}

/** Whether a single slip of the finger explains the difference. */
export const isSlip = (key: string, name: string): boolean => distance(key, name) <= 1;
