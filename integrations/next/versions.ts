// What each version of Next.js can do. No other file compares versions.

/** The first version that has each trait and, if it was lost again, the first that lacks it. */
const TRAITS = {
  /** Turbopack reads a loader's output in the language of the file. Before, it read it as JavaScript. */
  keepsLanguage: ["15"],
  /** Turbopack's settings stand under `turbopack`. Before, they stood under `experimental.turbo`. */
  turbopackKey: ["15.3"],
  /** In dev, a loader on `middleware.ts` makes every page fail. See top-level-issues.ts. */
  failsOnLoaderHints: ["15.4", "16"],
  /** A rule can match on a file's text through `turbopack.conditions`. */
  conditionsTable: ["15.5", "16"],
  /** A rule has a `condition` of its own, which can match on a file's text and leave files out. */
  ruleConditions: ["16"],
  /** Turbopack prints the chain of imports that led to an error, in dev. */
  tracesImportsInDev: ["15.5"],
  /** It does that in a build too. */
  tracesImportsInBuild: ["16"],
  /** Turbopack runs unless a flag asks for webpack. */
  turbopackByDefault: ["16"],
  /** Its SWC can run our plugin. An older one fails on every file. */
  runsSwcPlugin: ["16.5"],
} satisfies Record<string, [from: string, until?: string]>;

export type Trait = keyof typeof TRAITS;

/** A version that is not known counts as the newest. */
export function hasTrait(version: string | undefined, trait: Trait): boolean {
  const [from, until] = TRAITS[trait] as [string, string?];
  const reaches = (other: string): boolean =>
    version === undefined || version.localeCompare(other, "en", { numeric: true }) >= 0;
  return reaches(from) && !(until !== undefined && reaches(until));
}
