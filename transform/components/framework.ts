// What the expansion of a component asks of Vue and of Svelte. Each answers with the user's own compiler.
import { createRequire } from "node:module";
import path from "node:path";
import { ExpandError } from "../error";
import type { Node, Reference } from "./scope";

export interface Script {
  code: string;
  /** Where `code` starts in the file. */
  start: number;
  /** `js`, `jsx`, `ts` or `tsx`. */
  language: string;
  /** An `instance` script runs for each component that is made: Vue's `<script setup>`, or Svelte's plain `<script>`. */
  kind: "module" | "instance";
}

export interface Component {
  scripts: Script[];
  /** False for a <script> element in the markup, which is no part of the component's code. */
  isOwn(script: Script): boolean;
  /** The top-level statements of a script. */
  statements(script: Script): Node[];
  /** The first place where the template reads one of these names from the scripts. `expanded` is the whole result. */
  findReference(names: string[], expanded: string): Reference | undefined;
}

/** `lang` is the block's attribute. A block in another language gives no script. */
export function scriptIn(code: string, start: number, kind: Script["kind"], lang = "js"): Script[] {
  const language = lang.replace("typescript", "ts").replace("javascript", "js");
  return /^[jt]sx?$/.test(language) ? [{ code, start, language, kind }] : [];
}

export function loadCompiler(name: string, file: string): unknown {
  const need = createRequire(path.resolve(file));
  let entry: string;
  try {
    entry = need.resolve(name, { paths: [path.dirname(file), process.cwd(), __dirname] });
  } catch {
    throw new ExpandError(
      `partial-call: reading this file needs ${name}, which cannot be found from its folder. Install it in this package.`,
      file,
    );
  }
  return need(entry);
}
