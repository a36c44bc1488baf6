import type { Example } from "../build/examples";

/** The build fills this in. */
declare const BUILT_EXAMPLES: [Example, ...Example[]];

export const EXAMPLES = BUILT_EXAMPLES;
