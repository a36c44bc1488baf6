// The plugins that Rollup, Rolldown and Vite share. Their filters let a host skip each file that has no macro, and the
// code that expands is loaded only when one has.
import type { Plugin, TransformPluginContext } from "rolldown";
import type { Options } from "../../macro/options";
import type { MaybeMapped } from "../../transform";
import { COMPONENT_ID, PAGE_ID, RAW_QUERY, SCRIPT_ID } from "../../transform/kinds";
import type { AnyMap } from "../../transform/maps/compose";
import { MACRO_TEXT } from "../../transform/mentions";
import { expandAssets, expandDataUrls, loadDataUrls, SCRIPT_DATA_URL } from "./assets";
import type * as Expand from "./expand";
import { locate } from "./locate";
import type * as Maps from "./maps";

/** How a host departs from Rollup. */
export interface Host {
  /** Whether to write source maps. Rollup and Rolldown decide that only after every module is transformed. */
  wantsMaps?(context: TransformPluginContext): boolean;
  /** May change an expansion before it is returned. Vite uses it to repair the options of workers. */
  finish?(source: string, file: string, expansion: MaybeMapped): MaybeMapped;
}

type Handler = (context: TransformPluginContext, source: string, id: string) => MaybeMapped | null;

/** Rolldown's types of module that hold code. */
const CODE_TYPES = ["js", "jsx", "ts", "tsx"];

const expand = (): typeof Expand => require("./expand");

/** Expands scripts and components, before any compiler. */
export function sourcePlugin(options: Options, { wantsMaps, finish }: Host = {}) {
  /** The source map that each expanded file brought with it, by the file's path. */
  const namedMaps = new Map<string, AnyMap>();

  const hook = transformHook([SCRIPT_ID, COMPONENT_ID], (context, source, id) => {
    const expansion = expand().expandSource(source, id, options, wantsMaps?.(context) === false ? null : namedMaps);
    return expansion && finish ? finish(source, id, expansion) : expansion;
  });
  return {
    name: "partial-call",
    transform: { ...hook, order: "pre" },
    generateBundle: {
      order: "post",
      handler(output, bundle) {
        if (namedMaps.size > 0) (require("./maps") as typeof Maps).followMaps(namedMaps, output, bundle);
      },
    },
  } satisfies Plugin;
}

/** Expands MDX and Astro, after their compilers. */
export function pagePlugin(options: Options, order?: "post") {
  const hook = transformHook([PAGE_ID], (context, code, id) =>
    expand().expandCompiledPage(code, id, options, () => context.getCombinedSourcemap() as AnyMap),
  );
  return { name: "partial-call:pages", transform: { ...hook, order } } satisfies Plugin;
}

/** Expands the scripts that other plugins emit as files or write into `data:` URLs. */
export function assetPlugin(options: Options) {
  return {
    name: "partial-call:assets",
    options: (input) => loadDataUrls(input, options),
    transform: {
      order: "post",
      filter: { code: SCRIPT_DATA_URL },
      handler: (code, id) => (RAW_QUERY.test(id) ? null : expandDataUrls(code, id, options)),
    },
    generateBundle: { order: "pre", handler: (_output, bundle) => expandAssets(bundle, options) },
  } satisfies Plugin;
}

/** A list of plugins that also passes for its first one, so that it can be spread or typed as one plugin. */
export function asOne(first: { name: string }, ...others: { name: string }[]): { name: string } {
  return Object.assign([first, ...others], first);
}

function transformHook(ids: RegExp[], handle: Handler) {
  return {
    filter: { id: ids, code: MACRO_TEXT },
    handler(
      this: TransformPluginContext,
      source: string,
      id: string,
      { moduleType = "js" }: { moduleType?: string } = {},
    ) {
      // An older host ignores `filter`.
      if (!ids.some((pattern) => pattern.test(id)) || !MACRO_TEXT.test(source)) return null;
      if (RAW_QUERY.test(id) || !CODE_TYPES.includes(moduleType) || hasTypeAttribute(this, id)) return null;
      try {
        return handle(this, source, id);
      } catch (error) {
        throw locate(error);
      }
    },
  };
}

/** As in `with { type: "text" }`. Vite's dev server throws when a member that it lacks is read, hence the `in`. */
function hasTypeAttribute(context: TransformPluginContext | undefined, id: string): boolean {
  const info = context?.getModuleInfo?.(id);
  return Boolean(info && "attributes" in info && (info.attributes as { type?: string } | undefined)?.type);
}
