// A Svelte file. Its parser knows no preprocessor's language, so the blocks are found as Svelte's preprocessors find them.
import { ExpandError } from "../index";
import { loadCompiler, scriptIn, type Component } from "./framework";
import { freeReferences, type Node } from "./scope";

interface Compiler {
  /** The tree that Svelte 4 and 5 share. */
  parse(source: string): { html: Node; instance: { content: { body: Node[] } } };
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

  function parse(text: string): ReturnType<Compiler["parse"]> {
    const compiler = loadCompiler("svelte/compiler", file) as Compiler;
    return compiler.parse(text);
  }

  return {
    scripts,
    statements: ({ code, language }) => parse(`<script lang="${language}">${code}</script>`).instance.content.body,
    findReference(names) {
      // An element keeps its tags, since `lang="ts"` decides how the markup is read.
      const markup = source.replace(BLOCK, (block, tag, _attributes, code: string = "") => {
        const end = block.lastIndexOf("</");
        return tag ? block.slice(0, end - code.length) + code.replace(/[^\n]/g, " ") + block.slice(end) : block;
      });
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
