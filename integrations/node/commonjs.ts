// Expands what `require` loads. tsx reads a file by itself and never asks the hook before it, so we answer the read.
import fs from "node:fs";
import Module from "node:module";
import { expandFile, type ExpandedFile } from "./file";

interface Loading {
  load(file: string): void;
  _compile(source: string, ...rest: unknown[]): unknown;
}

const prototype = Module.prototype as unknown as Loading;

export function hookRequire(): void {
  const { load } = prototype;
  prototype.load = function (file) {
    const found = expandFile(file);
    if (!found) return load.call(this, file);
    const restore = answerReads(found);
    // The file's own code sees the real `fs`. Node may have read the text already, to find its exports.
    Object.defineProperty(this, "_compile", {
      configurable: true,
      writable: true,
      value: (source: string, ...rest: unknown[]) => {
        restore();
        return prototype._compile.call(this, source === found.original ? found.expanded : source, ...rest);
      },
    });
    try {
      load.call(this, file);
    } finally {
      restore();
    }
  };
}

/** Until the function that it returns is called, reading the file as text gives the expansion. */
export function answerReads({ file, original, expanded }: ExpandedFile): () => void {
  const { readFileSync } = fs;
  const answering = (...parameters: Parameters<typeof readFileSync>): string | Buffer => {
    const content = readFileSync(...parameters);
    return isOpen && parameters[0] === file && content === original ? expanded : content;
  };
  let isOpen = true;
  fs.readFileSync = answering as typeof readFileSync;
  return () => {
    isOpen = false;
    if (fs.readFileSync === answering) fs.readFileSync = readFileSync;
  };
}
