// Turns a file's bytes into text, or says why it cannot.
import { constants, isUtf8 } from "node:buffer";
import fs from "node:fs";

const MEND = "Save it as UTF-8.";

/** No string is longer, so no larger file could be expanded. */
export function readScript(file: string): Buffer {
  if (fs.statSync(file).size <= constants.MAX_STRING_LENGTH) return fs.readFileSync(file);
  throw new Error(
    `this script is larger than ${constants.MAX_STRING_LENGTH.toLocaleString("en")} bytes, the most that Node can hold as text. Split it.`,
  );
}

/** Reads UTF-8, and UTF-16 that starts with a byte-order mark. It never guesses. */
export function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 4);
  if (mark === "fffe0000" || mark === "0000feff") throw new Error(`this is UTF-32, which cannot be read. ${MEND}`);
  const order = utf16Order(bytes);
  if (order) return decodeUtf16(bytes, order);
  // Source code starts with an ASCII character, and that is never NUL.
  if (bytes[0] === 0 || bytes[1] === 0)
    throw new Error(`this looks like UTF-16 or UTF-32 without a byte-order mark. ${MEND}`);
  if (isUtf8(bytes)) return bytes.toString("utf8");
  const line =
    bytes
      .toString("latin1")
      .split("\n")
      .findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
  throw new Error(`line ${line} is not valid UTF-8. The file may be in a code page such as Windows-1252. ${MEND}`);
}

/** The text in the encoding of `model`, with a byte-order mark if that has one. */
export function encodeLike(model: Buffer, text: string): Buffer {
  const order = utf16Order(model);
  if (!order) return Buffer.from(model.toString("hex", 0, 3) === "efbbbf" ? `\uFEFF${text}` : text);
  const bytes = Buffer.from(`\uFEFF${text}`, "utf16le");
  return order === "LE" ? bytes : bytes.swap16();
}

function utf16Order(bytes: Buffer): "LE" | "BE" | undefined {
  const mark = bytes.toString("hex", 0, 2);
  return mark === "fffe" ? "LE" : mark === "feff" ? "BE" : undefined;
}

function decodeUtf16(bytes: Buffer, order: "LE" | "BE"): string {
  try {
    return new TextDecoder("utf-16le", { fatal: true }).decode(order === "LE" ? bytes : Buffer.from(bytes).swap16());
  } catch {
    throw new Error(`this starts like UTF-16${order} but is not valid UTF-16. ${MEND}`);
  }
}

/** The ASCII characters of the text, whatever its encoding. Enough to look for the macro's name. */
export function skim(bytes: Buffer): string {
  return bytes.toString("latin1").replaceAll("\0", "");
}
