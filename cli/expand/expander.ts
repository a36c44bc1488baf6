// Expands one file's bytes with the chosen engine.
import { mayImportMacro, seemsToImportMacro } from "../../transform/mentions";
import { SOURCE_FILE } from "../../transform/syntax";
import { transform, type Expansion, type Options } from "../../transform";
import type { Engine } from "./request";
import { loadBabelTransform } from "./babel";
import { decode, skim } from "../../project/files/decode";

/** Gives `null` for a file that stays as it is. */
export type Expander = (bytes: Buffer, file: string) => Expansion | null;

const DECLARATION_FILE = /\.d\.[cm]?ts$/i;
const COMPONENT_FILE = /\.(?:vue|svelte|astro)$/i;

/** Whether the file's content matters. Any other is only ever copied. */
export function mayHoldMacros(file: string): boolean {
  return (SOURCE_FILE.test(file) && !DECLARATION_FILE.test(file)) || COMPONENT_FILE.test(file);
}

export function loadExpander(engine: Engine, options: Options): Expander {
  const run = engine === "swc" ? transform : loadBabelTransform();
  return (bytes, file) => {
    const skimmed = skim(bytes);
    if (!mayHoldMacros(file) || !mayImportMacro(skimmed)) return null;
    if (!COMPONENT_FILE.test(file)) return run(decode(bytes), file, options);
    if (!seemsToImportMacro(skimmed)) return null;
    throw new Error(
      "the command expands only JavaScript and TypeScript files. For Vue and Svelte, use partial-call/vite.",
    );
  };
}
