// The texts of a project's sources, each read once.
import { decode, readScript, skim } from "../../project/files/decode";
import { scriptsOf } from "../../transform/components/scripts";
import { COMPONENT_FILE, SCRIPT_FILE } from "../../transform/kinds";
import type { Script } from "../../syntax/read/source";

const NOT_WRITTEN_BY_HAND = /\.(?:d\.(?:\w+\.)?[cm]?ts|min\.[cm]?js)$/;

export const isSource = (file: string): boolean =>
  (SCRIPT_FILE.test(file) || COMPONENT_FILE.test(file)) && !NOT_WRITTEN_BY_HAND.test(file);

export interface Text {
  /** With its own line endings and no byte-order mark, so that its offsets are the compiler's. */
  text: string;
  /** Why it cannot be read. Only the ASCII characters in `text` are right then, if it has any. */
  error?: unknown;
}

export class Texts {
  private readonly known = new Map<string, Text>();

  read(file: string): Text {
    if (!this.known.has(file)) this.known.set(file, readText(file));
    return this.known.get(file)!;
  }

  /**
   * The scripts of a Vue or Svelte file, and undefined for any other.
   *
   * @throws {ExpandError} Where Vue is not installed.
   */
  scriptsOf(file: string): Script[] | undefined {
    return COMPONENT_FILE.test(file) ? scriptsOf(this.read(file).text, file) : undefined;
  }
}

function readText(file: string): Text {
  let bytes: Buffer | undefined;
  try {
    bytes = readScript(file);
    return { text: decode(bytes).replace(/^\uFEFF/, "") };
  } catch (error) {
    return { text: bytes ? skim(bytes) : "", error };
  }
}
