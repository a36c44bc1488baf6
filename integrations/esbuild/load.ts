// esbuild has no step between loading a file and parsing it, so the plugin loads the files that it expands.
import fs from "node:fs/promises";
import type { Options } from "../../macro/options";
import { ExpandError, MACRO_TEXT } from "../../transform";
import { readMapOf, withInlineMap, withoutMapComment } from "../../transform/maps/comment";
import { expandMapped, toFirstSource, type MappedCode } from "../../transform/maps/expand";
import { RAW_QUERY, SCRIPT_FILE } from "../../transform/kinds";
import { expandPage } from "../../transform/components/lazy";

interface Request {
  path: string;
  suffix: string;
  with?: { type?: string };
}

interface Loaded {
  contents?: string;
  loader?: string;
  errors?: object[];
}

export interface Build {
  initialOptions: {
    loader?: Record<string, string>;
    plugins?: { name: string; setup(build: Build): void | Promise<void> }[];
  };
  onLoad(
    options: { filter: RegExp; namespace?: string },
    load: (request: Request) => Promise<Loaded | undefined>,
  ): void;
}

const CODE_LOADERS = ["default", "js", "jsx", "ts", "tsx"];

export function expandScripts(build: Build, options: Options): void {
  build.onLoad({ filter: SCRIPT_FILE, namespace: "file" }, async (request) => {
    const loader = loaderOf(request.path, build.initialOptions.loader);
    if (!CODE_LOADERS.includes(loader) || request.with?.type || RAW_QUERY.test(request.suffix)) return undefined;
    // A plugin may have resolved to a file that only it can load.
    const source = await fs.readFile(request.path, "utf8").catch(() => "");
    return load(source, { loader }, () => expandMapped(source, request.path, options));
  });
}

/** Sets up MDX's plugin ahead of its turn, to expand what it loads. */
export function expandMdx(build: Build, options: Options): void | Promise<void> {
  const onLoad: Build["onLoad"] = (filter, compile) =>
    build.onLoad(filter, async (request) => {
      const page = await compile(request);
      const code = page?.contents ?? "";
      const expand = (): MappedCode | null => {
        const map = readMapOf(code, request.path);
        const expansion = expandPage(withoutMapComment(code), request.path, options, () => map);
        return expansion && toFirstSource(expansion, map);
      };
      return load(code, page, expand) ?? page;
    });
  return build.initialOptions.plugins?.find(({ name }) => name === "@mdx-js/esbuild")?.setup({ ...build, onLoad });
}

function load(source: string, result: Loaded | undefined, expand: () => MappedCode | null): Loaded | undefined {
  try {
    const expansion = MACRO_TEXT.test(source) && expand();
    return expansion ? { ...result, contents: withInlineMap(expansion) } : undefined;
  } catch (error) {
    if (!(error instanceof ExpandError)) throw error;
    // A thrown error would point into this plugin.
    return { errors: [{ text: error.message }] };
  }
}

/** The longest extension wins, as in `{ ".raw.js": "text" }`. */
function loaderOf(file: string, loaders: Record<string, string> = {}): string {
  const [extension] = Object.keys(loaders)
    .filter((key) => key !== "" && file.endsWith(key))
    .toSorted((a, b) => b.length - a.length);
  return extension === undefined ? "default" : loaders[extension]!;
}
