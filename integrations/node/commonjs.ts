// Expands what `require` loads. It leans on Node's insides: `Module.prototype.load` and `_compile`. Node's public hooks do
// not see `require` before 22.15, and on no version do they come before tsx's own hook for `require`.
import Module from "node:module";
import path from "node:path";
import { expandFile, isScript } from "./file";
import { answerReads } from "./reads";

interface Loading {
  load(file: string): void;
  _compile(source: string, ...rest: unknown[]): unknown;
}

const prototype = Module.prototype as unknown as Loading;

export function hookRequire(): void {
  const { load, _compile } = prototype;
  if (typeof load !== "function" || typeof _compile !== "function") {
    throw new Error(
      `partial-call: cannot expand what require() loads on Node ${process.version}. Use Node 20, 22 or 24, and report it.`,
    );
  }
  prototype.load = function (file) {
    // `require` runs a file as JavaScript unless its extension has a handler of its own.
    const found = isScript(file) || !(path.extname(file) in require.extensions) ? expandFile(file) : undefined;
    if (!found) return load.call(this, file);
    const restore = answerReads(found);
    Object.defineProperty(this, "_compile", {
      configurable: true,
      writable: true,
      value: (source: string, ...rest: unknown[]) => {
        // The file's own code must see the real `fs`.
        restore();
        // Node may have read the text before we began to answer, to find the file's exports.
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
