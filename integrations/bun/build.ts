// `Bun.build`: expands each script, and fails a bundle that still imports the macro.
import { transform, type Options } from "../../transform";
import { SCRIPT_FILE } from "../../transform/kinds";
import { leftoverMessage, LIST_IT_FIRST } from "../../transform/leftover";
import { MACRO_SPECIFIER } from "../../transform/mentions";
import type { Build, Runtime } from "./api";
import { readIfMentioned } from "./read";

declare const Bun: Runtime;

/** With "file", a script is copied beside the bundle, to be run from there. */
const CODE_LOADERS = ["js", "jsx", "ts", "tsx", "file"];

export function expandBundled(build: Build, options: Options): void {
  // Only this hook hears of `with { type: "text" }`, so it passes that on to the next.
  build.onResolve({ filter: SCRIPT_FILE }, ({ path, resolveDir, with: attributes }) =>
    attributes?.type
      ? { path: Bun.resolveSync(path, resolveDir), pluginData: { importedAs: attributes.type } }
      : undefined,
  );
  build.onLoad({ filter: SCRIPT_FILE, namespace: "file" }, ({ path, loader: byExtension = "", pluginData }) => {
    const loader = pluginData?.importedAs ?? byExtension;
    const source = CODE_LOADERS.includes(loader) ? readIfMentioned(path) : undefined;
    // Bun reads no source map from a plugin. Its own still has the right lines, which the engine never moves.
    const expansion = source === undefined ? null : transform(source, path, options, { sourceMap: false });
    return expansion ? { contents: expansion.code, loader } : undefined;
  });
  build.onResolve({ filter: MACRO_SPECIFIER }, ({ importer }) => {
    throw new Error(leftoverMessage(importer, { file: LIST_IT_FIRST }));
  });
}
