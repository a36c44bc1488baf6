// Without `--out-dir`: prints the expansions.
import { buffer } from "node:stream/consumers";
import { SOURCE_FILE } from "../../transform/syntax";
import { ExpandError } from "../../transform";
import { STDIN } from "./request";
import { decode, readScript } from "../../project/files/decode";
import { mayHoldMacros, type Expander } from "./expander";
import { UsageError, type Failures } from "../../project/failures";
import { isFolder } from "../../project/files/paths";
import { writeOut } from "../shared/output";
import { listFiles } from "./inputs";

const STDIN_NAME = "<stdin>";

/** A file that is named is always printed. Of a folder, only the files that use the macro are. */
export async function print(inputs: string[], expand: Expander, failures: Failures): Promise<void> {
  if (inputs[0] === STDIN) {
    const bytes = await buffer(process.stdin);
    failures.attempt(STDIN_NAME, () => writeOut(expandNameless(bytes, expand) ?? decode(bytes)));
    return;
  }

  const named = new Set(inputs.filter((input) => !isFolder(input)));
  for (const file of named) {
    if (SOURCE_FILE.test(file)) continue;
    throw new UsageError(
      `${JSON.stringify(file)} is not a .js, .jsx, .mjs, .cjs, .ts, .tsx, .mts or .cts file. Pass other text on standard input, with -.`,
    );
  }
  const withHeadings = inputs.length > 1 || named.size === 0;
  let gap = "";
  for (const file of listFiles(inputs, failures)) {
    if (!named.has(file) && !mayHoldMacros(file)) continue;
    failures.attempt(file, () => {
      const bytes = readScript(file);
      const code = expand(bytes, file)?.code ?? (named.has(file) ? decode(bytes) : undefined);
      if (code === undefined) return;
      writeOut(withHeadings ? `${gap}// ${file}\n${code}` : code);
      gap = "\n";
    });
  }
}

/** Standard input has no extension, so each grammar gets a try. The error is that of the one that read furthest. */
function expandNameless(bytes: Buffer, expand: Expander): string | undefined {
  const errors: ExpandError[] = [];
  for (const extension of ["tsx", "cts", "js"]) {
    try {
      return expand(bytes, `${STDIN_NAME}.${extension}`)?.code;
    } catch (error) {
      if (!(error instanceof ExpandError)) throw error;
      error.message = error.message.replace(error.file, STDIN_NAME);
      if (error.reason.startsWith("partial-call: ")) throw error;
      errors.push(error);
    }
  }
  throw errors.toSorted((a, b) => (b.line ?? 0) - (a.line ?? 0) || (b.column ?? 0) - (a.column ?? 0))[0];
}
