// Build scripts: programs that hand the project's files to a bundler's API, or load them by name.
import path from "node:path";
import { shown } from "../files/paths";
import type { Configured } from "./configured";
import { filesNamed, namesInFile, NOT_LOADED } from "./names";
import { OVERRULE, type Runner, type SearchedProject } from "./runner";

const OUR_PLUGIN = /^partial-call\/(?:esbuild|rollup|rolldown|vite|webpack|rspack|bun)$/;
const ENTRY_KEY = /(?:^|\.)(?:entry|entryPoints|entrypoints|input)(?:\.|$)/;

/** The runner for the files that a program names. The programs that it starts are found in spawned.ts. */
export function runnerOfProgram(file: string, configs: Configured[], { project, graph }: SearchedProject): Runner[] {
  const home = project.ownerOf(file)?.folder ?? project.root;
  // A server that calls Vite's API gets the plugins of Vite's config.
  const usesConfig = configs.some(
    ({ tool, owner, expands }) =>
      expands && owner.folder === home && tool.name === "Vite" && graph.imports(file, /^vite$/),
  );
  const expands = usesConfig || graph.imports(file, OUR_PLUGIN);
  const named = namesInFile(file)
    .filter(({ keys }) => !NOT_LOADED.test(keys))
    .filter(({ keys }) => ENTRY_KEY.test(keys) || usesConfig || !(expands || graph.scanOf(file).mayStartPrograms))
    .map(({ text, keys }) => ({
      isEntry: ENTRY_KEY.test(keys),
      ...filesNamed(text, [path.dirname(file), home], project),
    }));
  const roots = named.flatMap(({ isEntry, files, matched }) => (isEntry ? [...files, ...matched] : files));
  const guesses = expands ? [] : named.map(({ matched }) => matched);
  if (roots.length + guesses.flat().length === 0) return [];
  return [
    {
      name: `the program ${shown(file)}`,
      expands,
      step: `If it calls a bundler, pass that the plugin from partial-call/esbuild, /rollup, /rolldown, /webpack or /bun. If it does not run these files, ${OVERRULE}.`,
      role: named.some(({ isEntry, files }) => isEntry && files.length > 0) || expands ? "app" : "aside",
      home,
      // A page that a server reads is sent as text.
      roots: roots.filter((root) => root !== file && (expands || !root.endsWith(".html"))),
      guesses,
    },
  ];
}
