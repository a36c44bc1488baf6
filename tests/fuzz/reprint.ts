// Reads what the engines give. oxc takes the types off: no engine uses it, and it needs a sixth of SWC's time.
import { minifySync, transformSync } from "rolldown/utils";
import { runSwc, withoutEmptyExport } from "../support/engines";

function oxc(file, code, jsx) {
  const result = transformSync(file, code, {
    tsconfig: false,
    jsx,
    sourceType: "module",
    typescript: { onlyRemoveTypeImports: true },
  });
  if (result.errors.length > 0) throw new SyntaxError(result.errors[0].message);
  return result.code;
}

/** Enums and the like go to SWC, which has lowered them already in what its plugin gives. */
function untype(code, engine, syntax, isLowered) {
  // SWC prints JavaScript, in which `a < b, c > (d)` is two comparisons.
  if (engine.startsWith("swc")) return code;
  try {
    if (!isLowered) return oxc(`case.${syntax}`, code, "preserve");
  } catch (error) {
    // Babel's printer drops the parentheses of `(<p />)!` and `(a as T) ? +b : c`, in hand-written code too. Only oxc and tsc mind.
    if (engine === "text") throw error;
  }
  // Without comments, since SWC's printer turns `</ /* a */ p>` into a line comment.
  return runSwc(code, syntax, { minify: PLAIN.minify });
}

const PLAIN = {
  parser: { syntax: "ecmascript", jsx: true },
  minify: { compress: false, mangle: false, format: { comments: false } },
};

/**
 * SWC's own passes rename variables and tidy sequences, so every engine's code goes through the same ones.
 * oxc then prints it with one kind of quote. SWC's compact printer would too, but it gives `<p a b />` as `<p ab/>`.
 */
const respell = (code) => oxc("case.jsx", runSwc(code, "tsx", PLAIN), "preserve");

/** What `engine` gave: `untyped`, and `spelled` in one way for code that differs only in layout, comments and types. */
export function read(code, engine, syntax, isLowered) {
  const untyped = untype(code, engine, syntax, isLowered);
  let spelled;
  return {
    engine,
    untyped,
    get spelled() {
      return (spelled ??= withoutEmptyExport(respell(untyped)));
    },
  };
}

/** Where two engines spell their code differently, if anywhere. */
export function contrast(...both) {
  if (both[0].spelled === both[1].spelled) return undefined;
  // One pass leaves a pair of parentheses in `a && ((b) && c)`.
  const texts = both.map(({ spelled }) => respell(spelled));
  if (texts[0] === texts[1]) return undefined;
  const at = texts[0].split("").findIndex((letter, i) => letter !== texts[1][i]);
  return both.map(({ engine }, i) => `${engine}: ${texts[i].slice(Math.max(0, at - 120), at + 200)}`).join("\n");
}

/** The body of a function, with no comments, and with JSX as calls to `h`. */
export function toScript({ untyped }) {
  const { code } = minifySync("case.jsx", untyped, { module: true, compress: false, mangle: false });
  const script = oxc("case.jsx", code, { runtime: "classic", pragma: "h", throwIfNamespace: false, pure: false });
  return `"use strict";\n${script.replace(/^export /gm, "")}`;
}
