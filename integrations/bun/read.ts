import fs from "node:fs";
import { MACRO_TEXT } from "../../transform";

/** The text of a file that names the macro. Another plugin may have resolved to a file that only it can load. */
export function readIfMentioned(file: string): string | undefined {
  const source = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
  return MACRO_TEXT.test(source) ? source : undefined;
}
