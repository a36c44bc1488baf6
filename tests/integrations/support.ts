import { createRequire } from "node:module";
import path from "node:path";

export const ROOT = path.resolve(__dirname, "../..");
/** Loads the built package, by its public names. */
export const need = createRequire(path.join(ROOT, "package.json"));
export const IMPORT = 'import { compact } from "partial-call/partialCall.macro";';

/** Runs an expansion, and gives its variable `value`. */
export const valueOf = (code: string): unknown =>
  new Function(`${code.replace(/^export \{ ?\};$/m, "")}\nreturn value;`)();
