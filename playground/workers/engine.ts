// Expands the macros.
import { ExpandError, start, transform } from "partial-call/transform";
import { importOf } from "../page/macros";
import type { EngineMethods, Expansion, File, Input, Mistake } from "./messages";
import { serve } from "./serve";
import { inPlainWords } from "./wording";

/** The engine parses only a file that imports the macro, so this stands before the first line of any other. */
const PROBE = `${importOf([])}\n`;

function expandAs(name: File["name"], { source, output }: Input): Expansion | Mistake {
  let addedLines = 0;
  try {
    const text = transform(source, name, { output })?.code;
    if (text !== undefined) {
      const ignoresOutput = output === "assign" && text === transform(source, name)?.code;
      return { name, text, importsMacro: true, ignoresOutput };
    }
    addedLines = 1;
    transform(PROBE + source.replace(/^#!/, "//"), name);
    return { name, text: source, importsMacro: false, ignoresOutput: false };
  } catch (error) {
    if (!(error instanceof ExpandError)) throw error;
    return { reason: error.reason, line: error.line && error.line - addedLines, column: error.column };
  }
}

const isSyntaxError = (answer: Expansion | Mistake): answer is Mistake =>
  "reason" in answer && !answer.reason.startsWith("partial-call: ");

const comesLater = ({ line = 0, column = 0 }: Mistake, other: Mistake): boolean =>
  (line - (other.line ?? 0) || column - (other.column ?? 0)) > 0;

/** Pasted code may come from a .ts file, where `<T>(x: T) => x` is no JSX. */
function expand(input: Input): Expansion | Mistake {
  const withJsx = expandAs("playground.tsx", input);
  if (!isSyntaxError(withJsx)) return withJsx;
  const withoutJsx = expandAs("playground.ts", input);
  if (!isSyntaxError(withoutJsx)) return withoutJsx;
  // The reading that gets further is the one that was meant.
  const mistake = comesLater(withoutJsx, withJsx) ? withoutJsx : withJsx;
  return { ...mistake, reason: inPlainWords(mistake.reason), isSyntaxError: true };
}

serve<EngineMethods>(
  start("transform.wasm").then(
    () => ({ expand }),
    (error: Error) => {
      throw new Error(`transform.wasm: ${error.message.replace(/^partial-call: .*transform\.wasm/, "the server")}`);
    },
  ),
);
