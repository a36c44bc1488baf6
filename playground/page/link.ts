// Shared links. The manual has the format, and every later release must open each version of it.
import { readSheet, type Sheet } from "./sheet";

const VERSION = 2;
const MAX_BYTES = 100_000;
/** Room for a source of that size that does not compress. */
const MAX_FRAGMENT = 140_000;
/** A chunk inflates all at once, to as much as a thousand times its size. */
const CHUNK_BYTES = 256;

const LIMIT = `A link holds up to ${MAX_BYTES / 1000} kB of source.`;
const DAMAGED = "This link is damaged, so it was not opened. It may have been cut short when it was copied.";
const OVERSIZED = `This link is too large, so it was not opened. ${LIMIT}`;

/** Its message is for the reader. */
export class LinkError extends Error {}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let [offset, size, text] = [0, 0, ""];
  const chunks = new ReadableStream<BufferSource>({
    pull: (stream) =>
      offset < bytes.length ? stream.enqueue(bytes.subarray(offset, (offset += CHUNK_BYTES))) : stream.close(),
  });
  const reader = chunks.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if ((size += chunk.value.length) > MAX_BYTES) throw new LinkError(OVERSIZED);
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

/** Gives the fragment, without its `#`. */
export async function writeLink({ source, output, view, exactOptionalPropertyTypes }: Sheet): Promise<string> {
  const blob = new Blob([source]);
  if (blob.size > MAX_BYTES) throw new LinkError(`This source is too large to share. ${LIMIT}`);
  const bytes = new Uint8Array(
    await new Response(blob.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer(),
  );
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const data = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const settings = (view === "expansion" ? "" : `&view=${view}`) + (exactOptionalPropertyTypes ? "&exact=true" : "");
  // The output comes last, so a link always ends in a letter, and whatever follows that is not part of it.
  return `v=${VERSION}&source=${data}${settings}&output=${output}`;
}

export async function readLink(fragment: string): Promise<Sheet> {
  const version = Number(/^v=(\d{1,9})(?:&|$)/.exec(fragment)?.[1]);
  if (version > VERSION)
    throw new LinkError(
      `This link has format ${version}, and this page reads format ${VERSION}. Open it in a newer playground.`,
    );
  if (fragment.length > MAX_FRAGMENT) throw new LinkError(OVERSIZED);
  const { source, output, view, exact } = Object.fromEntries(new URLSearchParams(fragment));
  const packed = readSheet({
    source,
    // A link that is copied from a sentence often brings a full stop or a bracket with it.
    output: /^([a-z]+)[^\p{L}\p{N}]*$/u.exec(output ?? "")?.[1],
    view: view === "converted" ? view : "expansion",
    exactOptionalPropertyTypes: version > 1 && exact === "true",
  });
  if (!version || !source || !packed) throw new LinkError(DAMAGED);
  try {
    const binary = atob(source.replaceAll("-", "+").replaceAll("_", "/"));
    return { ...packed, source: await inflate(Uint8Array.from(binary, (character) => character.charCodeAt(0))) };
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
}
