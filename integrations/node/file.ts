// A file that Node is about to load. Whatever compiles it must get the expansion in place of the text on disk.
import fs from "node:fs";
import { SCRIPT_FILE } from "../../transform/kinds";
import { withInlineMap } from "../../transform/maps/comment";
import { expandMapped } from "../../transform/maps/expand";

export interface ExpandedFile {
  file: string;
  original: string;
  /** With its source map inline, where Node and compilers find it. */
  expanded: string;
}

const { readFileSync } = fs;

export function expandFile(file: string): ExpandedFile | undefined {
  const bytes = SCRIPT_FILE.test(file) ? read(file) : undefined;
  if (!bytes?.includes("partialCall.macro")) return undefined;
  const original = bytes.toString();
  const expansion = expandMapped(original, file);
  return expansion ? { file, original, expanded: withInlineMap(expansion) } : undefined;
}

/** Another hook may make up a file, and Node has its own words for one that is missing. */
function read(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}
