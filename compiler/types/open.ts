import type { Types } from ".";
import type { Program } from "../compiler";
import { classicTypes } from "./classic";
import { nativeTypes } from "./native";

/**
 * The types of a file in an open project, which are good until its next `overlay`. Nothing if the file is not in it.
 * @param text What the nodes that will be asked about were parsed from.
 */
export function typesIn(program: Program, file: string, text: string): Types | undefined {
  const raw = program.raw();
  return raw.api === "classic" ? classicTypes(raw.program, file, text) : nativeTypes(raw.project, file, text);
}
