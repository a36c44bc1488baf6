// A user's file as text that is easy to edit, and the way back to bytes in the file's own encoding and line endings.
import path from "node:path";
import { decode, encodeLike, readScript } from "./decode";

export interface TextFile {
  /** Absolute. */
  file: string;
  bytes: Buffer;
  /** With no byte-order mark. Lines end in LF, unless the file mixes line endings: then all stay as they are. */
  text: string;
  encode(text: string): Buffer;
}

/** Throws for a file that cannot be read or decoded. */
export function readTextFile(file: string, bytes: Buffer = readScript(file)): TextFile {
  const raw = decode(bytes).replace(/^\uFEFF/, "");
  const endings = new Set(raw.match(/\r\n?|\n/g));
  const [ending = "\n"] = endings.size === 1 ? endings : [];
  return {
    file: path.resolve(file),
    bytes,
    text: raw.replaceAll(ending, "\n"),
    encode: (text) => encodeLike(bytes, endings.size > 1 ? text : text.replace(/\r\n?|\n/g, ending)),
  };
}
