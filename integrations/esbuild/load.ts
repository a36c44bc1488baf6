// esbuild has no step between loading a file and parsing it, so the plugin loads the files that it expands.
import fs from "node:fs/promises";
import path from "node:path";
import type { BuildOptions, Loader, OnLoadResult, PluginBuild } from "esbuild";
import type { Options } from "../../macro/options";
import { ExpandError, transform } from "../../transform";
import { expandPage } from "../../transform/components/lazy";
import { RAW_QUERY, SCRIPT_FILE } from "../../transform/kinds";
import { asUrls, readMapOf, withInlineMap, withoutMapComment } from "../../transform/maps/comment";
import { expandMapped, toFirstSource, type MappedCode } from "../../transform/maps/expand";
import { MACRO_NAME } from "../../transform/mentions";
import { expandAsset } from "../asset";

const CODE_LOADERS: Loader[] = ["default", "js", "jsx", "ts", "tsx"];
/** These give the importer the script's address. */
const ASSET_LOADERS: Loader[] = ["file", "copy", "dataurl"];

export function expandScripts({ initialOptions, onLoad }: PluginBuild, options: Options): void {
  onLoad({ filter: SCRIPT_FILE, namespace: "file" }, async ({ path: file, suffix, with: attributes }) => {
    const loader = loaderOf(file, initialOptions.loader);
    const isAsset = ASSET_LOADERS.includes(loader);
    if (!(isAsset || CODE_LOADERS.includes(loader)) || attributes?.type || RAW_QUERY.test(suffix)) return undefined;
    // A plugin may have resolved to a file that only it can load.
    const bytes = await fs.readFile(file).catch(() => undefined);
    if (!bytes?.includes(MACRO_NAME)) return undefined;
    return loaded({ loader }, () =>
      isAsset ? expandAsset(bytes, file, options) : expandScript(bytes.toString(), file, options, initialOptions),
    );
  });
}

/** No hook loads `stdin`, so its text is replaced in the options. */
export function expandStdin({ initialOptions, onStart }: PluginBuild, options: Options): void {
  const { stdin } = initialOptions;
  if (!stdin || !CODE_LOADERS.includes(stdin.loader ?? "js")) return;
  // The engine takes the language from the extension, and esbuild from `loader`.
  const name = path.resolve(stdin.resolveDir ?? ".", stdin.sourcefile ?? "<stdin>");
  const extension = stdin.loader === "default" ? "" : `.${stdin.loader ?? "js"}`;
  const file = name.endsWith(extension) ? name : name + extension;
  const source = Buffer.from(stdin.contents).toString();
  const { contents, errors } = loaded({}, () => expandScript(source, file, options, initialOptions)) ?? {};
  if (contents !== undefined) initialOptions.stdin = { ...stdin, contents };
  if (errors) onStart(() => ({ errors }));
}

/** Sets up MDX's plugin ahead of its turn, with an `onLoad` that expands what it loads. */
export function expandMdx(build: PluginBuild, options: Options): void | Promise<void> {
  const onLoad: PluginBuild["onLoad"] = (filter, compile) =>
    build.onLoad(filter, async (request) => {
      const page = await compile(request);
      const code = page?.contents;
      if (typeof code !== "string" || !code.includes(MACRO_NAME)) return page;
      const expand = (): string | undefined => {
        const map = readMapOf(code, request.path);
        const expansion = expandPage(withoutMapComment(code), request.path, options, () => map);
        return expansion ? withMap(toFirstSource(expansion, map)) : undefined;
      };
      return loaded(page!, expand) ?? page;
    });
  return build.initialOptions.plugins?.find(({ name }) => name === "@mdx-js/esbuild")?.setup({ ...build, onLoad });
}

function expandScript(source: string, file: string, options: Options, { sourcemap }: BuildOptions): string | undefined {
  if (!sourcemap) return transform(source, file, options, { sourceMap: false })?.code;
  const expansion = expandMapped(source, file, options);
  return expansion ? withMap(expansion) : undefined;
}

const withMap = ({ code, map }: MappedCode): string => withInlineMap({ code, map: asUrls(map) });

/** `result` with the expansion as its contents. A mistake is returned, since a thrown one would point into this plugin. */
function loaded(result: OnLoadResult, expand: () => string | undefined): OnLoadResult | undefined {
  try {
    const contents = expand();
    return contents === undefined ? undefined : { ...result, contents };
  } catch (error) {
    if (!(error instanceof ExpandError)) throw error;
    return { errors: [{ text: error.message }] };
  }
}

/** The longest extension wins, as in `{ ".raw.js": "text" }`. */
function loaderOf(file: string, loaders: Record<string, Loader> = {}): Loader {
  const [extension] = Object.keys(loaders)
    .filter((key) => key !== "" && file.endsWith(key))
    .toSorted((a, b) => b.length - a.length);
  return extension === undefined ? "default" : loaders[extension]!;
}
