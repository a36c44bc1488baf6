// A file that Node is about to load. Whatever compiles it must get the expansion in place of the text on disk.
import fs from "node:fs";
import path from "node:path";
import { SCRIPT_FILE } from "../../transform/kinds";
import { MACRO_NAME } from "../../transform/mentions";
import { asUrls, withInlineMap } from "../../transform/maps/comment";
import type { AnyMap } from "../../transform/maps/compose";
import { expandMapped } from "../../transform/maps/expand";

export interface ExpandedFile {
  file: string;
  original: string;
  /** With its source map inline, where Node and compilers find it. */
  expanded: string;
  map: AnyMap;
}

/** Taken now, since reads.ts replaces it at times. */
const { readFileSync } = fs;

/** A command's script often has no extension. */
export function isScript(file: string): boolean {
  return SCRIPT_FILE.test(file) || path.extname(file) === "";
}

export function expandFile(file: string): ExpandedFile | undefined {
  const bytes = read(file);
  if (!bytes?.includes(MACRO_NAME)) return undefined;
  const original = bytes.toString();
  const expansion = expandMapped(original, file);
  if (!expansion) return undefined;
  const map = asUrls(expansion.map);
  return { file, original, expanded: withInlineMap({ code: expansion.code, map }), map };
}

/** Another hook may make up a file, and Node has its own words for one that is missing. */
function read(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}
