// The plugins that Rollup, Rolldown and Vite share. Each hook has a filter, and repeats it for a host that reads none.
import path from "node:path";
import type { Options } from "../../macro/options";
import { MACRO_TEXT, transform, type Expansion } from "../../transform";
import { readMapOf, withoutMapComment } from "../../transform/maps/comment";
import type { AnyMap } from "../../transform/maps/compose";
import { BLOCK_QUERY, COMPONENT_ID, fileOf, PAGE_ID, RAW_QUERY, SCRIPT_ID } from "../../transform/kinds";
import { expandComponent, expandPage } from "../../transform/components/lazy";
import { locate } from "./locate";
import { followMaps } from "./maps";

interface Plugin {
  name: string;
}

interface Context {
  getModuleInfo?(id: string): { attributes?: { type?: string } } | null;
  getCombinedSourcemap(): AnyMap;
}

type Expand = (context: Context, source: string, id: string) => Expansion | null;

const CODE_TYPES = ["js", "jsx", "ts", "tsx"];

/** Expands scripts and components, before any compiler. `finish` has the last word on each expansion. */
export function sourcePlugin(
  options: Options,
  finish = (_source: string, expansion: Expansion): Expansion => expansion,
) {
  const namedMaps = new Map<string, AnyMap>();

  function expand(source: string, id: string): Expansion | null {
    const file = fileOf(id);
    if (!SCRIPT_ID.test(id)) return BLOCK_QUERY.test(id) ? null : expandComponent(source, file, options);
    const map = readMapOf(source, file);
    if (map) namedMaps.set(path.resolve(file), map);
    else namedMaps.delete(path.resolve(file));
    return transform(withoutMapComment(source), SCRIPT_ID.test(file) ? file : id, options);
  }

  const hook = transformHook([SCRIPT_ID, COMPONENT_ID], (_context, source, id) => {
    const expansion = expand(source, id);
    return expansion && finish(source, expansion);
  });
  return { name: "partial-call", transform: { ...hook, order: "pre" }, generateBundle: followMaps(namedMaps) };
}

/** For Vite's pre-bundling, which may inline a variable into a macro's arguments. Its scan of the app is left alone. */
export function dependencyPlugin(options: Options) {
  const { name, transform: hook } = sourcePlugin(options);
  return { name, transform: { ...hook, filter: { id: /[\\/]node_modules[\\/]/, code: MACRO_TEXT } } };
}

/** Expands MDX and Astro, after their compilers. */
export function pagePlugin(options: Options, order?: "post") {
  const hook = transformHook([PAGE_ID], (context, code, id) =>
    BLOCK_QUERY.test(id) ? null : expandPage(code, fileOf(id), options, () => context.getCombinedSourcemap()),
  );
  return { name: "partial-call:pages", transform: { ...hook, order } };
}

/** A list of plugins that also passes for its first one, so that it can be spread or typed as one plugin. */
export function asOne(first: Plugin, ...others: Plugin[]): Plugin {
  return Object.assign([first, ...others], first);
}

function transformHook(ids: RegExp[], expand: Expand) {
  return {
    filter: { id: ids, code: MACRO_TEXT },
    handler(
      this: Context,
      source: string,
      id: string,
      { moduleType = "js" }: { moduleType?: string } = {},
    ): Expansion | null {
      if (!ids.some((pattern) => pattern.test(id)) || !MACRO_TEXT.test(source)) return null;
      if (RAW_QUERY.test(id) || !CODE_TYPES.includes(moduleType) || hasTypeAttribute(this, id)) return null;
      try {
        return expand(this, source, id);
      } catch (error) {
        throw locate(error);
      }
    },
  };
}

/** As in `with { type: "text" }`. Vite's dev server throws at any member of a module's info that it lacks. */
function hasTypeAttribute(context: Context | undefined, id: string): boolean {
  const info = context?.getModuleInfo?.(id);
  return Boolean(info && "attributes" in info && info.attributes?.type);
}
