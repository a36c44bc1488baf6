// A Vue file, read by the project's own Vue compiler.
import fs from "node:fs";
import path from "node:path";
import type * as Sfc from "vue/compiler-sfc";
import { loadCompiler, scriptIn, type Component } from "./framework";
import type { Node, Reference } from "./scope";
import { checkReads, readsIn } from "./vue-reads";

type Block = Sfc.SFCBlock;
type Descriptor = Sfc.SFCDescriptor;
type Syntax = NonNullable<Sfc.CompilerOptions["expressionPlugins"]>;

/** Vue 2's compiler has no `version`, takes its source among the options, and gives a block a plain `start`. */
type ParseInVue2 = (options: { source: string; sourceMap: boolean }) => Descriptor;

const startOf = (block: Block): number => block.loc?.start.offset ?? (block as Block & { start: number }).start;
const camel = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
const pascal = (name: string): string => camel(`-${name}`);

function syntaxOf(language: string): Syntax {
  const jsx: Syntax = language === "ts" ? [] : ["jsx"];
  return language.startsWith("ts") ? ["typescript", "decorators-legacy", ...jsx] : jsx;
}

export function readVue(source: string, file: string): Component {
  const compiler = loadCompiler("vue/compiler-sfc", file) as typeof Sfc;
  const parse = (text: string): Descriptor => compiler.parse(text, { filename: file, sourceMap: false }).descriptor;
  const descriptor = compiler.version
    ? parse(source)
    : (compiler.parse as unknown as ParseInVue2)({ source, sourceMap: false });
  const { script, scriptSetup, template, cssVars } = descriptor;
  const scripts = [script, scriptSetup].flatMap((block) =>
    block ? scriptIn(block.content, startOf(block), block === scriptSetup ? "instance" : "module", block.lang) : [],
  );

  function compile(text: string, preprocessLang?: string) {
    const compilerOptions = { hoistStatic: false, expressionPlugins: syntaxOf(scripts[0]?.language ?? "js") };
    return compiler.compileTemplate({ source: text, filename: file, id: file, preprocessLang, compilerOptions }).ast;
  }

  /** Offsets count from the start of `text`. */
  function referencesIn(text: string, names: string[], preprocessLang?: string): Reference[] {
    // Compiling is slow, so first look for the names in any spelling: `vTidy` may stand there as `v-tidy`.
    const folded = text.replaceAll("-", "").toLowerCase();
    if (!names.some((name) => folded.includes(name.replace(/^v(?=[A-Z])/, "").toLowerCase()))) return [];
    checkReads(compile, file);
    const ast = compile(text, preprocessLang);
    if (!ast) return [];
    const tags = ast.components
      .map((tag) => tag.split(".")[0]!)
      .flatMap((tag) => [camel(tag), pascal(tag)].map((name) => ({ name, offset: text.indexOf(`<${tag}`) + 1 })));
    const directives = ast.directives.map((name) => ({ name: `v${pascal(name)}`, offset: text.indexOf(`v-${name}`) }));
    return [...readsIn(ast), ...tags, ...directives].filter(({ name }) => names.includes(name));
  }

  function inTemplate(block: Block, names: string[]): Reference[] {
    const external = block.src && path.resolve(file, "..", block.src);
    const lang = block.lang === "html" ? undefined : block.lang;
    const references = referencesIn(
      external && fs.existsSync(external) ? fs.readFileSync(external, "utf8") : block.content,
      names,
      lang,
    );
    // Vue's offsets count in the HTML that it compiled, which is not in this file if it came from `src` or from Pug.
    return references.map(({ name, offset }) => ({
      name,
      offset: startOf(block) + (external || lang ? Math.max(0, block.content.indexOf(name)) : offset),
    }));
  }

  /** Whether the name is also a prop, or a member of the Options API. That shows once the macro's import is gone. */
  function isComponentsOwn(name: string, expanded: string): boolean {
    try {
      return Object.hasOwn(compiler.compileScript(parse(expanded), { id: file }).bindings ?? {}, name);
    } catch {
      return false;
    }
  }

  return {
    scripts: scripts.toSorted((a, b) => a.start - b.start),
    isOwn: () => true,
    statements: ({ code, language }) =>
      compiler.babelParse(code, { sourceType: "module", plugins: syntaxOf(language) }).program
        .body as unknown as Node[],
    findReference(names, expanded) {
      if (!compiler.version) return undefined;
      const inStyles = cssVars.flatMap((code) =>
        referencesIn(`{{${code}}}`, names).map(({ name, offset }) => ({
          name,
          offset: source.lastIndexOf(code) + offset - 2,
        })),
      );
      return [...(template ? inTemplate(template, names) : []), ...inStyles]
        .toSorted((a, b) => a.offset - b.offset)
        .find(({ name }) => !isComponentsOwn(name, expanded));
    },
  };
}
