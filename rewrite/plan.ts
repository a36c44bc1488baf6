// What converting and ejecting both give: the places that could change, and the text for any choice among them.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type * as Changes from "../syntax/write/changes";

export type { Edit } from "../syntax/write/changes";
export type Change = Changes.Change<Site>;
export type Rewritten = Changes.Rewritten<Site>;

export interface Reason {
  /** One word, by which sites can be counted. */
  code: string;
  /** A clause in lower case, with no full stop. */
  why: string;
}

export interface Note {
  /** The value is tested for truthiness, which also drops `0`, `false` and `""`. */
  kind: "truthiness";
  key: string;
  /** Where that value stands in the original text. */
  range: t.Range;
}

export interface Site {
  /** `spread` and `ladder` are converted. `macro` is ejected. */
  kind: "spread" | "ladder" | "macro";
  /** In the original text. One site may lie inside another. */
  range: t.Range;
  /** Both count from 1. */
  line: number;
  column: number;
  /** The keys that it writes, as far as they are known. */
  keys: string[];
  /** The names of the ways to write it, the best first. Empty when it is left. */
  spellings: string[];
  /** Why it is left as it is. */
  left?: Reason;
  /** The sites that read well only together with this one. If it is taken back, so are they. */
  partners?: Site[];
  notes: Note[];
}

/** For each site that is to change, an index into its `spellings`. Any subset is allowed. */
export type Choices = ReadonlyMap<Site, number>;

export interface Plan {
  /** In the order of the text. */
  sites: Site[];
  /** With no argument, every site takes its first spelling. */
  write(choices?: Choices): Rewritten;
}

export function placeOf({ range, loc }: t.Node): Pick<Site, "range" | "line" | "column"> {
  return { range, line: loc.start.line, column: loc.start.column + 1 };
}

export function firstChoices(sites: Site[]): Choices {
  return new Map(sites.flatMap((site) => (site.spellings.length > 0 ? [[site, 0]] : [])));
}
