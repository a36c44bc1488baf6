import { readOptions, type Options } from "../../macro/options";
import { transform } from "../../transform";
import { expandComponent, expandPage } from "../../transform/components/lazy";
import { SCRIPT_FILE } from "../../transform/kinds";
import { withoutMapComment } from "../../transform/maps/comment";
import type { AnyMap } from "../../transform/maps/compose";
import { expandMapped, toFirstSource, type MaybeMappedCode } from "../../transform/maps/expand";
import { MACRO_NAME } from "../../transform/mentions";
import { expandAsset } from "../asset";
import { isCacheUnversioned } from "./cache";
import { importedAs, isComponent, mapForHost, pageOf, type LoaderContext } from "./loader-context";
import { forTsLoader } from "./ts-loader";

type EarlierMap = AnyMap | string | null | undefined;

/** The loader for webpack, Rspack and Turbopack. It must see a file before any compiler does, except MDX's. */
function loader(this: object, content: string | Buffer, map?: unknown, meta?: unknown): void {
  const context = this as LoaderContext;
  const finish = context.callback.bind(context, null) as (code: string | Buffer, map?: unknown, meta?: unknown) => void;
  // Next's rules add `cacheKey`, only so that Turbopack's cache sees it.
  const { cacheKey: _, ...given } = context.getOptions() as { cacheKey?: string };
  const options = readOptions(given);
  const role = importedAs(context);
  const mayHoldMacro = role !== "text" && content.includes(MACRO_NAME);
  if (mayHoldMacro && context._compiler && isCacheUnversioned(context._compiler, options)) context.cacheable?.(false);

  if (role !== "module") {
    const isScript = mayHoldMacro && SCRIPT_FILE.test(context.resourcePath);
    return finish((isScript ? expandAsset(content, context.resourcePath, options) : undefined) ?? content, map, meta);
  }
  const source = content.toString().replace(/^\uFEFF/, "");
  const expansion = forTsLoader(
    context,
    source,
    mayHoldMacro ? expand(context, source, options, map as EarlierMap) : null,
  );
  if (expansion) finish(expansion.code, expansion.map ? mapForHost(context, expansion.map) : undefined);
  else finish(source, map, meta);
}

function expand(context: LoaderContext, source: string, options: Options, map: EarlierMap): MaybeMappedCode | null {
  const file = context.resourcePath;
  const page = pageOf(context);
  if (page || isComponent(context)) {
    const expansion = page ? expandPage(source, page, options, () => map) : expandComponent(source, file, options);
    return expansion && toFirstSource(expansion, map);
  }
  // Next 14's Turbopack does not say whether it wants a map.
  return context.sourceMap === false
    ? transform(withoutMapComment(source), file, options, { sourceMap: false })
    : expandMapped(source, file, options, map);
}

/** It takes bytes, since decoding would change a file that is imported as an asset. */
loader.raw = true;
// Node finds the names that ESM may import by scanning for this spelling.
exports.raw = true;

export = loader;
