// Finds the <script> blocks of a Vue or Svelte file.
import type { Component, Script } from "./framework";
import { readSvelte } from "./svelte";
import { readVue } from "./vue";

export type { Script };

/** @param file A path that ends in `.vue` or `.svelte`. The framework's compiler is looked up from its folder. */
export function readComponent(source: string, file: string): Component {
  return (file.endsWith(".vue") ? readVue : readSvelte)(source, file);
}

/**
 * The component's own blocks that hold JavaScript or TypeScript, in source order.
 *
 * @throws {ExpandError} For a Vue file, when Vue is not installed.
 */
export function scriptsOf(source: string, file: string): Script[] {
  const { scripts, isOwn } = readComponent(source, file);
  return scripts.filter(isOwn);
}
