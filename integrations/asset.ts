// A script that is taken by its address, as in `new URL("./worklet.js", import.meta.url)`. A bundler copies it as an
// asset and never reads its imports, so nothing would notice a macro that is left in it.
import { isUtf8 } from "node:buffer";
import type { Options } from "../macro/options";
import { MACRO_NAME } from "../transform/mentions";
import { transform } from "../transform";

/** The expanded text, or nothing if the file stays as it is. Bytes that are not UTF-8 would not survive decoding. */
export function expandAsset(content: string | Uint8Array, file: string, options: Options): string | undefined {
  const bytes = Buffer.from(content);
  if (!bytes.includes(MACRO_NAME) || !isUtf8(bytes)) return undefined;
  return transform(bytes.toString(), file, options, { sourceMap: false })?.code;
}
