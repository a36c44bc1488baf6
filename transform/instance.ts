// One instance of the text engine. swc-plugin/text/src/lib.rs is the other side.

/** Bits of `flags`. */
export const FLAGS = { typescript: 1, jsx: 2, mayReturn: 4, assign: 8, map: 16, outline: 32 } as const;

export type Reply =
  | { kind: "untouched" }
  | { kind: "expanded"; code: string; mappings: string }
  | { kind: "outline"; json: string }
  | { kind: "mistake"; reason: string; offset: number }
  /** The instance stopped, and its memory is in doubt. `output` is what it last printed, or else the host's words. */
  | { kind: "trap"; isOverflow: boolean; output: string };

export interface Instance {
  expand(source: string, flags: number): Reply;
  /** Bytes of memory. It never shrinks. */
  size(): number;
}

interface Exports {
  memory: WebAssembly.Memory;
  /** The engine's statics lie between these two addresses. */
  __global_base: { value: number };
  __data_end: { value: number };
  reserve(capacity: number): number;
  expand(length: number, flags: number): number;
}

/** It names nothing outside itself, so that its text can be run in a worker thread. */
export function instantiate(module: WebAssembly.Module): Instance {
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder("utf-8", { ignoreBOM: true })];
  const bytes = (at: number, length: number): Uint8Array => new Uint8Array(wasm.memory.buffer, at >>> 0, length);
  const numbers = (at: number, length: number): Uint32Array => new Uint32Array(wasm.memory.buffer, at >>> 0, length);
  let output = "";

  // Rust's standard library asks for these, to report a panic. There is no environment, and standard error is `output`.
  const system = {
    environ_get: (): number => 0,
    environ_sizes_get: (count: number, size: number): number => (numbers(count, 1)[0] = numbers(size, 1)[0] = 0),
    fd_write(_file: number, buffers: number, _count: number, written: number): number {
      const [at = 0, length = 0] = numbers(buffers, 2);
      output += decoder.decode(bytes(at, length));
      numbers(written, 1)[0] = length;
      return 0;
    },
    proc_exit(status: number): never {
      throw new Error(`exit ${status}`);
    },
  };
  const wasm = new WebAssembly.Instance(module, { wasi_snapshot_preview1: system }).exports as unknown as Exports;
  const staticsAt = wasm.__global_base.value;
  const statics = bytes(staticsAt, wasm.__data_end.value - staticsAt).slice();

  /** With its first statics back, the engine is as good as new, and all the memory of the last file is free. */
  function reserve(capacity: number): Uint8Array {
    bytes(staticsAt, statics.length).set(statics);
    return bytes(wasm.reserve(capacity), capacity);
  }

  function run(source: string, flags: number): Reply {
    // Most files are ASCII, or nearly so. One unit is three bytes at most.
    const write = (capacity: number): { read: number; written: number } =>
      encoder.encodeInto(source, reserve(capacity));
    let input = write(source.length + 1024);
    if (input.read < source.length) input = write(input.written + 3 * (source.length - input.read));
    const header = numbers(wasm.expand(input.written, flags), 8);
    const [status, offset = 0, textAt = 0, textLength = 0, rangesAt = 0, rangesLength = 0, mapAt = 0, mapLength = 0] =
      header;
    if (status === 0) return { kind: "untouched" };
    const text = decoder.decode(bytes(textAt, textLength));
    if (status === 2) return { kind: "mistake", reason: text, offset };
    if (status === 3) return { kind: "outline", json: text };
    const [all, ranges] = [source + text, numbers(rangesAt, rangesLength)];
    let code = "";
    for (let index = 0; index < rangesLength; index += 2) code += all.slice(ranges[index], ranges[index + 1]);
    return { kind: "expanded", code, mappings: decoder.decode(bytes(mapAt, mapLength)) };
  }

  return {
    size: () => wasm.memory.buffer.byteLength,
    expand(source, flags) {
      try {
        return run(source, flags);
      } catch (error) {
        // The host's call stack, in the words of each browser, or the data stack, which ends at address 0.
        const isOverflow = output === "" && /call stack|too much recursion|out of bounds/i.test(String(error));
        return { kind: "trap", isOverflow, output: output || String(error) };
      }
    },
  };
}
