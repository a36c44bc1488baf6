// Scripts that are taken by their address, as with Vite's `?url`. No `transform` hook sees them: a plugin reads the file,
// and either emits it or, if it is small, writes it into a `data:` URL.
import fs from "node:fs";
import type { InputOptions, OutputBundle, Plugin } from "rolldown";
import type { Options } from "../../macro/options";
import type { Expansion } from "../../transform";
import { SCRIPT_FILE } from "../../transform/kinds";
import type * as Splice from "../../transform/maps/splice";
import type * as Asset from "../asset";

/** The extension for each media type that Vite and @rollup/plugin-url give a script. `.ts` passes for a video. */
const EXTENSIONS: Record<string, string> = {
  "text/javascript": "js",
  "application/javascript": "js",
  "application/node": "cjs",
  "text/jsx": "jsx",
  "video/mp2t": "ts",
};

export const SCRIPT_DATA_URL: RegExp = new RegExp(`data:(${Object.keys(EXTENSIONS).join("|")});base64,([\\w+/=]+)`);

const expandAsset: typeof Asset.expandAsset = (...all) => (require("../asset") as typeof Asset).expandAsset(...all);

export function expandAssets(bundle: OutputBundle, options: Options): void {
  for (const output of Object.values(bundle)) {
    if (output.type !== "asset") continue;
    const file = [...(output.originalFileNames ?? []), output.fileName].find((name) => SCRIPT_FILE.test(name));
    const code = file && expandAsset(output.source, file, options);
    if (code) output.source = code;
  }
}

export function expandDataUrls(code: string, id: string, options: Options): Expansion | null {
  const edits = [...code.matchAll(new RegExp(SCRIPT_DATA_URL, "g"))].flatMap(({ index, 0: url, 1: type, 2: data }) => {
    // The script's own name is gone by now.
    const script = expandAsset(Buffer.from(data!, "base64"), `${id}, inlined script.${EXTENSIONS[type!]}`, options);
    if (script === undefined) return [];
    const end = index + url.length;
    return { start: end - data!.length, end, code: Buffer.from(script).toString("base64"), mappings: "" };
  });
  return edits.length === 0 ? null : (require("../../transform/maps/splice") as typeof Splice).splice(code, id, edits);
}

/**
 * Rolldown makes a `data:` URL of a module of the type "dataurl" without showing it to `transform`. So where scripts have
 * that type, one more plugin loads them. It is not there otherwise, since it would slow every module down.
 */
export function loadDataUrls(input: InputOptions, options: Options): InputOptions | null {
  const endings = Object.entries(input.moduleTypes ?? {}).flatMap(([ending, type]) =>
    type === "dataurl" && SCRIPT_FILE.test(`.${ending}`) ? ending : [],
  );
  if (endings.length === 0) return null;
  const loader: Plugin = {
    name: "partial-call:data-urls",
    load(id) {
      const isScript = endings.some((ending) => id.endsWith(ending)) && fs.existsSync(id);
      const script = isScript && expandAsset(fs.readFileSync(id), id, options);
      if (!script) return null;
      const url = `data:text/javascript;base64,${Buffer.from(script).toString("base64")}`;
      return { code: `export default "${url}";`, moduleType: "js" };
    },
  };
  return { ...input, plugins: [input.plugins, loader] };
}
