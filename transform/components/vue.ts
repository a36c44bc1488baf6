// A Vue file. Vue's compiler writes each name that a template reads from outside as `_ctx.name`.
import fs from "node:fs";
import path from "node:path";
import { loadCompiler, scriptIn, type Component, type Reference } from "./framework";
import type { Node } from "./scope";

interface Block {
  content: string;
  lang?: string;
  src?: string;
  /** Vue 2 has `start` in its place. */
  loc?: { start: { offset: number } };
  start?: number;
}

interface Descriptor {
  script: Block | null;
  scriptSetup: Block | null;
  template: Block | null;
  cssVars: string[];
}

interface Compiler {
  /** Vue 2 has none. */
  version?: string;
  parse(source: string | object, options?: object): { descriptor: Descriptor };
  babelParse(code: string, options: object): { program: { body: Node[] } };
  compileScript(descriptor: Descriptor, options: object): { bindings?: Record<string, string> };
  compileTemplate(options: object): { ast?: { components: string[]; directives: string[] } };
}

const startOf = (block: Block): number => block.loc?.start.offset ?? block.start!;
const camel = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
const pascal = (name: string): string => camel(`-${name}`);

export function readVue(source: string, file: string): Component {
  const compiler = loadCompiler("vue/compiler-sfc", file) as Compiler;
  const parse = (text: string): Descriptor => compiler.parse(text, { filename: file, sourceMap: false }).descriptor;
  const descriptor = compiler.version
    ? parse(source)
    : (compiler.parse({ source, sourceMap: false }) as unknown as Descriptor);
  const { script, scriptSetup, template, cssVars } = descriptor;
  const scripts = [script, scriptSetup].flatMap((block) =>
    block ? scriptIn(block.content, startOf(block), block === scriptSetup ? "instance" : "module", block.lang) : [],
  );
  const syntax = (language: string): string[] => [
    ...(language.startsWith("ts") ? ["typescript", "decorators-legacy"] : []),
    ...(language === "ts" ? [] : ["jsx"]),
  ];

  /** Offsets count from the start of `text`. */
  function referencesIn(text: string, names: string[], preprocessLang?: string): Reference[] {
    const folded = text.replaceAll("-", "").toLowerCase();
    if (!names.some((name) => folded.includes(name.replace(/^v(?=[A-Z])/, "").toLowerCase()))) return [];
    const compilerOptions = { hoistStatic: false, expressionPlugins: syntax(scripts[0]?.language ?? "js") };
    const { ast } = compiler.compileTemplate({
      source: text,
      filename: file,
      id: file,
      preprocessLang,
      compilerOptions,
    });
    if (!ast) return [];
    const tags = ast.components
      .map((tag) => tag.split(".")[0]!)
      .flatMap((tag) => [camel(tag), pascal(tag)].map((name) => ({ name, offset: text.indexOf(`<${tag}`) + 1 })));
    const directives = ast.directives.map((name) => ({ name: `v${pascal(name)}`, offset: text.indexOf(`v-${name}`) }));
    return [...contextReads(ast), ...tags, ...directives].filter(({ name }) => names.includes(name));
  }

  function inTemplate(block: Block, names: string[]): Reference[] {
    const external = block.src && path.resolve(file, "..", block.src);
    const lang = block.lang === "html" ? undefined : block.lang;
    const references = referencesIn(
      external && fs.existsSync(external) ? fs.readFileSync(external, "utf8") : block.content,
      names,
      lang,
    );
    // Vue's offsets are those of the HTML that it compiled.
    return references.map(({ name, offset }) => ({
      name,
      offset: startOf(block) + (external || lang ? Math.max(0, block.content.indexOf(name)) : offset),
    }));
  }

  /** A prop, or a member of the Options API, that has the name once the import is gone. */
  function isComponentsOwn(name: string): boolean {
    try {
      const withoutImport = source.replace(/\bimport\s[^;"']*["'][^"']*partialCall\.macro[.\w]*["']/g, "void 0");
      return Object.hasOwn(compiler.compileScript(parse(withoutImport), { id: file }).bindings ?? {}, name);
    } catch {
      return false;
    }
  }

  return {
    scripts: scripts.toSorted((a, b) => a.start - b.start),
    statements: ({ code, language }) =>
      compiler.babelParse(code, { sourceType: "module", plugins: syntax(language) }).program.body,
    findReference(names) {
      if (!compiler.version) return undefined;
      const inStyles = cssVars.flatMap((code) =>
        referencesIn(`{{${code}}}`, names).map(({ name, offset }) => ({
          name,
          offset: source.lastIndexOf(code) + offset - 2,
        })),
      );
      return [...(template ? inTemplate(template, names) : []), ...inStyles]
        .toSorted((a, b) => a.offset - b.offset)
        .find(({ name }) => !isComponentsOwn(name));
    },
  };
}

function* contextReads(value: unknown, seen = new Set<unknown>()): Generator<Reference> {
  if (typeof value !== "object" || value === null || seen.has(value)) return;
  seen.add(value);
  const { content, isStatic, loc } = value as {
    content?: unknown;
    isStatic?: boolean;
    loc: { start: { offset: number } };
  };
  if (isStatic === false && typeof content === "string" && content.startsWith("_ctx."))
    yield { name: content.slice(5), offset: loc.start.offset };
  for (const member of Object.values(value)) yield* contextReads(member, seen);
}
