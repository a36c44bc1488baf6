// A Svelte file. Svelte's parser fails on a block in a preprocessor's language, such as SCSS. So the blocks are found by
// their tags, as Svelte's own `preprocess` finds them, and the parser reads the markup with the blocks emptied.
import type * as Svelte from "svelte/compiler";
import { ExpandError } from "../error";
import { loadCompiler, scriptIn, type Component } from "./framework";
import { freeReferences, type Node } from "./scope";

/** The parts of the tree that Svelte 4 and 5 share. Svelte 5 declares no type for it. */
interface Tree {
  html: Node;
  instance?: ScriptNode;
  module?: ScriptNode;
}

interface ScriptNode {
  start: number;
  end: number;
  content: { body: Node[] };
}

/** A comment, or a <script> or <style> element with its tag, attributes and content. */
const BLOCK = /<!--[^]*?-->|<(script|style)(?=[\s>])((?:[^>"']|"[^"]*"|'[^']*')*)(?<!\/)>([^]*?)<\/\1\s*>/dg;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

export function readSvelte(source: string, file: string): Component {
  const scripts = [...source.matchAll(BLOCK)].flatMap((match) => {
    const [, tag, attributes = "", code = ""] = match;
    const isData = /json|importmap/.test(attribute(attributes, "type") ?? "");
    if (tag !== "script" || isData) return [];
    const isModule = attribute(attributes, "module") !== undefined || attribute(attributes, "context") === "module";
    return scriptIn(code, match.indices![3]![0], isModule ? "module" : "instance", attribute(attributes, "lang"));
  });

  const parse = (text: string): Tree => (loadCompiler("svelte/compiler", file) as typeof Svelte).parse(text) as Tree;

  // An emptied block keeps its length and its tags, since `lang="ts"` decides how the markup is read.
  const markup = source.replace(BLOCK, (block, tag, _attributes, code: string = "") => {
    const end = block.lastIndexOf("</");
    return tag ? block.slice(0, end - code.length) + code.replace(/[^\n]/g, " ") + block.slice(end) : block;
  });

  return {
    scripts,
    isOwn({ start, code }) {
      // With no markup before it, a script cannot lie inside an element or a string.
      const [before = ""] = source
        .slice(0, start + code.length)
        .replace(BLOCK, "")
        .trimStart()
        .split("<script");
      if (before === "") return true;
      try {
        const { instance, module } = parse(markup);
        return [instance, module].some((node) => node && node.start < start && start < node.end);
      } catch {
        // The markup is in a preprocessor's language, or Svelte is not installed. Then the tags are all that we know.
        return true;
      }
    },
    statements: ({ code, language }) => parse(`<script lang="${language}">${code}</script>`).instance!.content.body,
    findReference(names) {
      const words = new Set(markup.match(/[\p{ID_Continue}$]+/gu));
      const mentioned = names.filter((name) => words.has(name));
      if (mentioned.length === 0) return undefined;
      try {
        const [reference] = freeReferences(parse(markup).html, mentioned);
        return reference && { ...reference, offset: markup.indexOf(reference.name, reference.offset) };
      } catch (error) {
        const { message, start } = error as Error & { start?: { line: number; column: number } };
        if (!start) throw error;
        const reason = `partial-call: Svelte cannot read this markup (${message.split("\n")[0]}). If a preprocessor reads it, import ${mentioned[0]} under a name that the markup does not hold.`;
        throw new ExpandError(reason, file, { line: start.line, column: start.column + 1, source });
      }
    },
  };
}

/** The value of one attribute of a tag. It is empty for a bare attribute. */
function attribute(attributes: string, name: string): string | undefined {
  const match = [...attributes.matchAll(ATTRIBUTE)].find(([, found]) => found === name);
  return match && (match[2] ?? match[3] ?? match[4] ?? "");
}
