// Makes a program for the playground from an example in the docs. tests/docs/examples.test.ts runs the same examples.
import { importOf, isMacro } from "../playground/page/macros";

/** The one name that the docs' examples share without declaring it. */
const LIST = "const list = (...values: unknown[]) => values;";

/**
 * An example can run if it gives the values of its lines, as `expression; // => value`, and imports only the macro.
 * Each of those lines becomes one that logs its value.
 */
export function programOf(example: string): string | undefined {
  if (!example.includes("; // => ") || /^import (?!.*partialCall\.macro)/m.test(example)) return undefined;
  const macros = [...new Set(example.replace(/\/\/ .*/g, "").match(/\w+/g))].filter(isMacro);
  const body = example
    .replace(/^(.*); \/\/ => throws (\w+)$/gm, "try { $1; } catch (error) { console.log(error); } // throws $2")
    .replace(/^(.*); \/\/ => /gm, "console.log($1); // => ");
  const needsImport = macros.length > 0 && !example.includes("partialCall.macro");
  const needsList = /\blist\b/.test(example) && !/\b(?:const|let|function) list\b/.test(example);
  return `${[needsImport && importOf(macros), needsList && LIST, body].filter(Boolean).join("\n\n")}\n`;
}
