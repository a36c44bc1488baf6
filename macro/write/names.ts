// Chooses generated names: `_hint`, `_hint2`, …

/** A hint that is not a plain ASCII word gives `_item`. */
export const wordOf = (hint: string | undefined): string => /^_*([A-Za-z$][\w$]*)$/.exec(hint ?? "")?.[1] ?? "item";

/** The first numbered name after `count` that is free. */
export function nextName(
  word: string,
  count: number,
  isUsed: (name: string) => boolean,
): [name: string, count: number] {
  for (let next = count + 1; ; next++) {
    const name = next === 1 ? `_${word}` : `_${word}${next}`;
    if (!isUsed(name)) return [name, next];
  }
}

/** The names in one block. An inner block starts anew, since no expansion reads the variables of another. */
export class Names {
  private readonly used = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly log: [name: string, word: string, countBefore: number][] = [];

  get size(): number {
    return this.log.length;
  }

  add(hint: string | undefined, taken: ReadonlySet<string>): string {
    const word = wordOf(hint);
    const before = this.counts.get(word) ?? 0;
    const [name, count] = nextName(word, before, (it) => taken.has(it) || this.used.has(it));
    this.used.add(name);
    this.counts.set(word, count);
    this.log.push([name, word, before]);
    return name;
  }

  /** Frees the names that were added after there were `size`. */
  truncate(size: number): void {
    for (const [name, word, before] of this.log.splice(size).toReversed()) {
      this.used.delete(name);
      this.counts.set(word, before);
    }
  }
}
