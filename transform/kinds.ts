// The kinds of file that can hold macros. An id is how a bundler names a module: a path, with or without a query.

export const SCRIPT_EXTENSIONS: string[] = ["js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts"];
/** Their scripts are expanded before the framework's compiler runs. */
const COMPONENT_EXTENSIONS = ["vue", "svelte"];
/** These are expanded after their compiler has made JavaScript of them. */
const PAGE_EXTENSIONS = ["mdx", "astro"];

const filePattern = (extensions: string[]): RegExp => new RegExp(`\\.(?:${extensions.join("|")})$`);
/** The extension ends the path, as in `a.ts?worker`, or the query, as in `index.html?html-proxy&index=0.js`. */
const idPattern = (extensions: string[]): RegExp => new RegExp(`\\.(?:${extensions.join("|")})(?:$|\\?)`);

export const SCRIPT_FILE: RegExp = filePattern(SCRIPT_EXTENSIONS);
export const SCRIPT_ID: RegExp = idPattern(SCRIPT_EXTENSIONS);
export const COMPONENT_FILE: RegExp = filePattern(COMPONENT_EXTENSIONS);
export const COMPONENT_ID: RegExp = idPattern(COMPONENT_EXTENSIONS);
export const PAGE_ID: RegExp = idPattern(PAGE_EXTENSIONS);

/** The query that asks for one block of a component or a page. */
export const BLOCK_QUERY: RegExp = /[?&]type=/;

/** The query that asks for a file as text. */
export const RAW_QUERY: RegExp = /[?&]raw(?:$|[&=])/;

export function fileOf(id: string): string {
  return id.replace(/\?.*/s, "");
}
