// `Bun.build`: expands each script, and fails a bundle that still imports the macro.
import { transform, type Options } from "../../transform";
import { SCRIPT_FILE } from "../../transform/kinds";
import { leftoverMessage } from "../../transform/leftover";
import { MACRO_SPECIFIER } from "../../transform/mentions";
import type { Build, Runtime } from "./api";
import { readIfMentioned } from "./read";

declare const Bun: Runtime;

const AS_DATA = "partial-call: imported as data";
const CODE_LOADERS = ["js", "jsx", "ts", "tsx"];

const FOR_A_FILE =
  "List partial-call first in plugins, since only the first plugin that loads a file sees it. " +
  "If the file is no script, move the code that uses the macros into a .js or .ts file, and import that.";

export function expandBundled(build: Build, options: Options): void {
  // Only this hook hears of `with { type: "text" }`, so it marks the file for the next.
  build.onResolve({ filter: SCRIPT_FILE }, ({ path, resolveDir, with: attributes }) =>
    attributes?.type ? { path: Bun.resolveSync(path, resolveDir), pluginData: AS_DATA } : undefined,
  );
  build.onLoad({ filter: SCRIPT_FILE, namespace: "file" }, ({ path, loader = "", pluginData }) => {
    const source = CODE_LOADERS.includes(loader) && pluginData !== AS_DATA ? readIfMentioned(path) : undefined;
    // Bun reads no source map from a plugin. Its own still has the right lines, which the engine never moves.
    const expansion = source === undefined ? null : transform(source, path, options);
    return expansion ? { contents: expansion.code, loader } : undefined;
  });
  build.onResolve({ filter: MACRO_SPECIFIER }, ({ importer }) => {
    throw new Error(leftoverMessage(importer, { file: FOR_A_FILE }));
  });
}
