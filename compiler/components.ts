// Gives the compiler the scripts of a Vue or Svelte file, which it cannot read by itself.
import path from "node:path";
import type { Script } from "../syntax/read/source";

/** A component's scripts as one module, each at its own offsets. The import brings globals such as `defineProps`. */
export function scriptsAsModule(file: string, text: string, scripts: Script[]): { name: string; text: string } {
  const languages = scripts.map(({ language }) => language).join();
  const extension = `${languages.includes("ts") ? "ts" : "js"}${languages.includes("x") ? "x" : ""}`;
  const blank = (start: number, end: number): string => text.slice(start, end).replace(/./g, " ");
  // The semicolon stands where the closing tag starts, and keeps one script from continuing the other.
  const code = scripts.reduce((before, it) => `${before}${blank(before.length, it.start)}${it.code};`, "");
  // A `Name.svelte.ts` may be a file of the user's.
  return { name: `${file}.script.${extension}`, text: `${code}\nimport "${path.extname(file).slice(1)}";\n` };
}
