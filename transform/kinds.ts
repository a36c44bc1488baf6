// The kinds of file that can hold macros. An id is a path, with or without a query.

export const SCRIPT_FILE: RegExp = /\.(?:[cm]?[jt]s|[jt]sx)$/;
/** The extension ends the path, as in `a.ts?worker`, or the query, as in `index.html?html-proxy&index=0.js`. */
export const SCRIPT_ID: RegExp = /\.(?:[cm]?[jt]s|[jt]sx)(?:$|\?)/;

/** Their scripts are expanded before their compiler runs. */
export const COMPONENT_FILE: RegExp = /\.(?:vue|svelte)$/;
export const COMPONENT_ID: RegExp = /\.(?:vue|svelte)(?:$|\?)/;

/** These are expanded after their compiler has run. */
export const PAGE_ID: RegExp = /\.(?:mdx|astro)(?:$|\?)/;

/** The query that asks for one block of a component or a page. */
export const BLOCK_QUERY: RegExp = /[?&]type=/;

/** The query that asks for a file as text. */
export const RAW_QUERY: RegExp = /[?&]raw(?:$|[&=])/;

export function fileOf(id: string): string {
  return id.replace(/\?.*/s, "");
}
