// Reads the counts out of the summary that `convert` prints, which is all that a user has to go by.

export interface Sites {
  converted: number;
  /** Left because a runner of their file would not expand a macro. */
  runner: number;
  /** Left because the compiler refused each spelling. */
  compiler: number;
  filter: number;
  /** Left because they have no short form, would read no better, or cannot be rewritten faithfully. */
  choice: number;
}

const numberIn = (text: string, pattern: RegExp): number => Number(pattern.exec(text)?.[1] ?? 0);

function kindOf(reason: string): "compiler" | "filter" | "choice" {
  if (/^It would (?:cause|change)/.test(reason)) return "compiler";
  return /\bfilter\b/.test(reason) ? "filter" : "choice";
}

/** Throws if the counts do not add up, as when the summary has changed its shape. */
export function readSummary(text: string): Sites {
  const sites: Sites = {
    converted: numberIn(text, /^Converted (\d+) of/m),
    runner: numberIn(text, /^Left (\d+) sites? where a macro would not be expanded:/m),
    compiler: 0,
    filter: 0,
    choice: 0,
  };
  const left = /^Left \d+ sites?:\n((?: .*\n)*)/m.exec(text)?.[1] ?? "";
  // A reason is followed by a count, or by one line for each site.
  for (const [, reason, count, places] of left.matchAll(/^ {2}(\S.*):(?: (\d+) sites?)?\n((?: {4}.*\n)*)/gm))
    sites[kindOf(reason!)] += count ? Number(count) : places!.split("\n").length - 1;
  const total = /^Converted \d+ of (\d+)/m.exec(text)?.[1];
  if (Object.values(sites).reduce((sum, count) => sum + count) !== Number(total))
    throw new Error(`The counts in this summary do not add up:\n${text}`);
  return sites;
}
