// Runs the text engine on one file, in any host, and turns its reply into a result or an error.
import { readOptions, type Options, type Output } from "../macro/options";
import { hasTooLongLadder, tooDeep } from "./depth";
import { ExpandError } from "./error";
import type { MaybeMapped, Wanted } from "./expansion";
import { positionAt } from "./frame";
import { FLAGS, type Instance, instantiate, type Reply } from "./instance";
import { mayImportMacro, seemsToImportMacro } from "./mentions";
import { hasTooManyTokens, NO_ADDRESS_SPACE, OUT_OF_MEMORY, TOO_MANY_TOKENS } from "./size";
import { syntaxOf } from "./syntax";

export interface Host {
  /** The compiled Wasm. It is asked for when a file needs it. */
  module(file: string): WebAssembly.Module;
  /** Tries a file again that overflowed the stack. */
  retry?(module: WebAssembly.Module, source: string, flags: number): Reply | undefined;
}

/** An instance that a large file made grow past this is let go. */
const MAX_KEPT_BYTES = 128 << 20;
const NO_MEMORY = /memory allocation of|capacity overflow|out of memory|invalid string length|create a string longer/i;

let instance: Instance | undefined;

function start(module: WebAssembly.Module, file: string): Instance {
  try {
    return instantiate(module);
  } catch (error) {
    if (error instanceof RangeError) throw new ExpandError(NO_ADDRESS_SPACE, file);
    throw error;
  }
}

function dialectOf(file: string): number {
  const { typescript, jsx } = syntaxOf(file);
  return (typescript ? FLAGS.typescript : 0) | (jsx ? FLAGS.jsx : 0) | (/\.cts$/i.test(file) ? FLAGS.mayReturn : 0);
}

/** @param work The flags that say what to do. Those of the file's dialect are added here. */
export function run(host: Host, source: string, file: string, work: number): Reply {
  const [module, flags] = [host.module(file), work | dialectOf(file)];
  const reply = (instance ??= start(module, file)).expand(source, flags);
  if (reply.kind === "trap" || instance.size() > MAX_KEPT_BYTES) instance = undefined;
  return (reply.kind === "trap" && reply.isOverflow && host.retry?.(module, source, flags)) || reply;
}

function outputOf(options: Options | undefined, file: string): Output {
  try {
    return readOptions(options).output;
  } catch (error) {
    throw new ExpandError((error as Error).message, file);
  }
}

function errorOf(reply: Reply & { kind: "mistake" | "trap" }, source: string, file: string): ExpandError {
  if (reply.kind === "mistake")
    return new ExpandError(reply.reason, file, { ...positionAt(source, reply.offset), source });
  if (reply.isOverflow) return tooDeep(source, file);
  if (NO_MEMORY.test(reply.output)) return new ExpandError(OUT_OF_MEMORY, file);
  const cause = reply.output
    .replace(/^note: .*/m, "")
    .replace(/\s+/g, " ")
    .trim();
  return new ExpandError(
    `partial-call: the engine failed on this file (${cause}). That is a bug; partial-call/babel may get past it.`,
    file,
  );
}

export function transformIn(
  host: Host,
  source: string,
  file: string,
  options?: Options,
  wanted?: Wanted,
): MaybeMapped | null {
  const output = outputOf(options, file);
  if (!mayImportMacro(source)) return null;
  if (hasTooManyTokens(source) && seemsToImportMacro(source)) throw new ExpandError(TOO_MANY_TOKENS, file);
  if (hasTooLongLadder(source) && seemsToImportMacro(source)) throw tooDeep(source, file);
  const wantsMap = wanted?.sourceMap !== false;
  const reply = run(host, source, file, (output === "assign" ? FLAGS.assign : 0) | (wantsMap ? FLAGS.map : 0));
  if (reply.kind === "untouched" || reply.kind === "outline") return null;
  if (reply.kind === "expanded") {
    const { code, mappings } = reply;
    return {
      code,
      map: wantsMap ? { version: 3, sources: [file], sourcesContent: [source], names: [], mappings } : null,
    };
  }
  // A file that is none of our business may be in a dialect that the parser does not know, such as Flow.
  const isUnreadable = reply.kind === "trap" || !reply.reason.startsWith("partial-call: ");
  if (isUnreadable && !seemsToImportMacro(source)) return null;
  throw errorOf(reply, source, file);
}
