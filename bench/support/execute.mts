// Runs compiled modules in memory, to compare what they do.
import path from "node:path";
import { compileFunction } from "node:vm";
import { transformSync } from "@swc/core";
import type { Files } from "./project.mjs";

export type Exports = Record<string, unknown>;

/** `files` holds ES modules, in JavaScript, under the names of their sources. They import only each other. */
export function execute(files: Files, entry: string): Exports {
  const loaded = new Map<string, Exports>();
  function load(file: string): Exports {
    const known = loaded.get(file);
    if (known) return known;
    const source = files[file];
    if (source === undefined) throw new Error(`There is no module ${file}`);
    const exports: Exports = {};
    loaded.set(file, exports);
    const { code } = transformSync(source, { swcrc: false, module: { type: "commonjs" }, jsc: { target: "esnext" } });
    const require = (specifier: string): Exports => load(path.posix.join(path.posix.dirname(file), `${specifier}.ts`));
    compileFunction(code, ["exports", "require"])(exports, require);
    return exports;
  }
  return load(entry);
}
