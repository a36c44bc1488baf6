import { minify_sync as minify } from "terser";
import type { Output } from "../../macro/options.js";
import { babelWith, swcWith } from "./compilers.mjs";
import { assertAllEqual } from "./equal.mjs";

/** The JavaScript that the SWC engine makes of a module, once the Babel engine is seen to make the same. */
export function expand(project: string, source: string, output: Output): string {
  const swc = swcWith(project, "partial-call/swc-plugin", { output })(source, "module.ts");
  const babel = babelWith(project, "partial-call/babel", { output })(source, "module.ts");
  const reprint = (code: string): string | undefined => minify(code, { module: true, compress: false }).code;
  assertAllEqual({ swc: reprint(swc), babel: reprint(babel) });
  return swc;
}
