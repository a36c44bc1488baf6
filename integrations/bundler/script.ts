// One module of a bundler's graph: which ids are scripts, and which parser reads them.
import { transform, type Expansion, type Options } from "../../transform";

/** The extension ends the path, as in `a.ts?worker`, or the query, as in `index.html?html-proxy&index=0.js`. */
export const SCRIPT_ID: RegExp = /\.(?:[cm]?[jt]s|[jt]sx)(?:$|\?)/;

export function expandScript(source: string, id: string, options: Options): Expansion | null {
  const file = id.replace(/\?.*/s, "");
  return transform(source, SCRIPT_ID.test(file) ? file : id, options);
}
