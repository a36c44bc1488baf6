import { readOptions, type Options } from "../../macro/options";
import { MACRO_TEXT } from "../../transform";
import { expandComponent, expandPage } from "../../transform/components/lazy";
import { isComponent, isText, mapForHost, pageOf, type LoaderContext } from "./loader-context";
import { forTsLoader } from "./ts-loader";
import type { AnyMap } from "../../transform/maps/compose";
import { expandMapped, toFirstSource, type MappedCode } from "../../transform/maps/expand";

type EarlierMap = AnyMap | string | null | undefined;

/** The loader for webpack, Rspack and Turbopack. It must see a file before any compiler does, except MDX's. */
function loader(this: LoaderContext, content: string | Buffer, map?: EarlierMap, meta?: unknown): void {
  const options = readOptions(this.getOptions());
  if (isText(this)) return this.callback(null, content, map, meta);
  const source = content.toString().replace(/^\uFEFF/, "");
  const expansion = forTsLoader(this, source, MACRO_TEXT.test(source) ? expand(this, source, options, map) : null);
  if (expansion) this.callback(null, expansion.code, mapForHost(this, expansion.map));
  else this.callback(null, source, map, meta);
}

function expand(context: LoaderContext, source: string, options: Options, map: EarlierMap): MappedCode | null {
  const file = context.resourcePath;
  const page = pageOf(context);
  if (!page && !isComponent(context)) return expandMapped(source, file, options, map);
  const expansion = page ? expandPage(source, page, options, () => map) : expandComponent(source, file, options);
  return expansion && toFirstSource(expansion, map);
}

/** It takes bytes, since decoding would change a file that is imported as an asset. */
loader.raw = true;
// Node finds the names that ESM may import by scanning for this spelling.
exports.raw = true;

export = loader;
