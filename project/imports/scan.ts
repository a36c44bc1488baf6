// Finds what one file loads, as it is written there. resolve.ts turns that into files.
import fs from "node:fs";
import type { TSESTree as t } from "@typescript-eslint/utils";
import { pathOf } from "../../syntax/read/paths";
import { nodesIn } from "../../syntax/read/walk";
import { SCRIPT_FILE } from "../../transform/kinds";
import { calleeName, programOf, spelling, textOf } from "./code";

/**
 * - `code`: the same runner loads it.
 * - `types`: nothing loads it.
 * - `maybe`: every name in the import is marked `type`, which some compilers drop and others keep.
 * - `address`: it is loaded by its URL, so a build copies it as it is.
 * - `text`: it is loaded as a string, so a change to it shows.
 */
export type ImportKind = "code" | "types" | "maybe" | "address" | "text";

export interface Import {
  /** Without a query. It may be a glob, or have unknown parts. */
  specifier: string;
  kind: ImportKind;
  /** What it takes from the module, if it takes only things by name. */
  names?: string[];
}

export interface Scan {
  imports: Import[];
  /** The names that it exports as types and as nothing else. */
  typeNames: string[];
  hasShebang: boolean;
  /** Whether it may start a process or a thread. */
  mayStartPrograms: boolean;
}

const STARTS_PROGRAMS =
  /["'](?:node:)?(?:child_process|worker_threads|execa|zx|shelljs|cross-spawn|tinyexec|nano-spawn|piscina|tinypool)["']|\bBun\.(?:spawn|\$)|\bDeno\.Command/;
/** Every import holds one of these. They also match in comments and strings, so they only say where the parser may stop. */
const SIGN_OF_IMPORT =
  /\b(?:(?<!["'-]|\w\/)(?:from\s*(?:["']|\/[/*])|import\s*(?:["'(]|\/[/*]|\.meta\.(?:glob|url)))|require(?:Actual|\.context)?\s*\().*/g;

/** An editor keeps the lint rules loaded for hours, so a file is parsed again only once it has changed. */
const scans = new Map<string, { stamp: string; scan: Scan }>();

export function scanFile(file: string): Scan {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  const stamp = `${stats?.ctimeMs} ${stats?.size}`;
  if (scans.get(file)?.stamp !== stamp) scans.set(file, { stamp, scan: scanText(textOf(file), file) });
  return scans.get(file)!.scan;
}

export function scanText(text: string, name: string): Scan {
  const imports = SCRIPT_FILE.test(name) ? importsInScript(text, name) : importsInMarkup(text, name);
  return {
    // A slice of a string keeps the whole of it in memory, and a copy does not.
    imports: structuredClone(imports),
    typeNames: structuredClone(typeNamesIn(text)),
    hasShebang: text.startsWith("#!"),
    mayStartPrograms: STARTS_PROGRAMS.test(text),
  };
}

/**
 * One piece of the head of a file: blanks, a comment, a directive, or an import in its usual form. Read from the very
 * start, these cannot be mistaken for anything else. They are most of all imports, and so most files need no parser.
 */
const HEAD =
  /\s+|(?:\/\/|#!).*|\/\*[^]*?\*\/|["'][\w -]+["'](?:;|(?=\n))|(?:import\s*(?:([\w$\s{},*]+?)\s*from\s*)?|export\s*((?:type\s*)?(?:\*|\{[\w$\s,]*\}))\s*from\s*)["']([^"'\\\n]+)["'](?:;|(?=\n))/gy;

function importsInScript(text: string, name: string): Import[] {
  const pieces = [...text.matchAll(HEAD)];
  const atHead = pieces.flatMap(([, imported, exported, specifier]) =>
    specifier ? importWith(imported ?? exported ?? "", specifier) : [],
  );
  const last = pieces.at(-1);
  return [...atHead, ...importsInBody(text.slice(last ? last.index + last[0].length : 0), name)];
}

/** @param clause What stands between `import` or `export` and `from`. */
function importWith(clause: string, specifier: string): Import {
  if (/^type\b\s*[\w${*]/.test(clause)) return importOf(specifier, "types");
  const items =
    /^\{([^]*)\}$/
      .exec(clause)?.[1]!
      .split(",")
      .map((item) => item.trim())
      .filter(Boolean) ?? [];
  const values = items.filter((item) => !/^type\s+(?!as\s)/.test(item)).map((item) => item.split(/\s/)[0]!);
  if (items.length === 0) return importOf(specifier);
  return values.length === 0 ? importOf(specifier, "maybe") : { ...importOf(specifier), names: values };
}

/** If the text up to the last sign of an import parses, the rest need not be read. */
export function importsInBody(text: string, name: string): Import[] {
  const last = [...text.matchAll(SIGN_OF_IMPORT)].at(-1);
  if (!last) return [];
  const program = programOf(text.slice(0, last.index + last[0].length), name) ?? programOf(text, name);
  if (!program) return importsInUnparsed(text);
  return nodesIn(program, ({ type }) => type !== "ImportDeclaration").flatMap(importsAt);
}

/** A name that is also declared, destructured or exported in any other way may be a value too. */
function typeNamesIn(text: string): string[] {
  const types = [...text.matchAll(/^export (?:type|interface) ([\w$]+)/gm)].map(([, name]) => name!);
  if (types.length === 0 || /^export \*/m.test(text)) return [];
  const others = text.matchAll(
    /\b(?:const|let|var|function\*?|class|enum|namespace|as) ([\w$]+)|^export (?:const )?\{([^}]*)/gm,
  );
  const values = new Set([...others].flatMap(([, name, list]) => name ?? list!.split(/[^\w$]+/)));
  return types.filter((name) => !values.has(name));
}

function importsAt(node: t.Node): Import[] {
  switch (node.type) {
    case "ImportDeclaration":
    case "ExportNamedDeclaration":
    case "ExportAllDeclaration": {
      if (!node.source) return [];
      const names: t.Node[] = "specifiers" in node ? node.specifiers : [];
      const kind = isType(node) ? "types" : names.length > 0 && names.every(isType) ? "maybe" : "code";
      return [importOf(node.source.value, kind)];
    }
    case "TSImportEqualsDeclaration":
      return node.moduleReference.type === "TSExternalModuleReference"
        ? [importOf(spelling(node.moduleReference.expression), isType(node) ? "types" : "code")]
        : [];
    case "ImportExpression":
      return [importOf(spelling(node.source))];
    case "CallExpression":
      return importsInCall(node);
    case "NewExpression": {
      const [address, base] = node.arguments;
      if (calleeName(node) !== "URL" || !address || !base || pathOf(base) !== 'import.meta["url"]') return [];
      // Bundlers build what `new Worker(new URL(…))` names.
      const isWorker = node.parent.type === "NewExpression" && calleeName(node.parent).endsWith("Worker");
      return [importOf(spelling(address).replace(/^(?=\w)/, "./"), isWorker ? "code" : "address")];
    }
    default:
      return [];
  }
}

function isType(node: t.Node): boolean {
  return ("importKind" in node && node.importKind === "type") || ("exportKind" in node && node.exportKind === "type");
}

function importsInCall({ callee, arguments: [first, options] }: t.CallExpression): Import[] {
  if (!first) return [];
  switch ((callee.type as string) === "Import" ? "require" : pathOf(callee)) {
    case "require":
    case 'jest["requireActual"]':
      return [importOf(spelling(first))];
    case 'require["context"]':
      return [importOf(`${spelling(first)}/**`)];
    case 'import.meta["glob"]': {
      const query = (options ? nodesIn(options) : []).map(spelling).find((text) => /^\??(?:raw|url)$/.test(text));
      const patterns = first.type === "ArrayExpression" ? first.elements : [first];
      return patterns.flatMap((one) => (one ? importOf(`${spelling(one)}?${query?.replace("?", "") ?? ""}`) : []));
    }
    default:
      return [];
  }
}

function importOf(written: string, kind: ImportKind = "code"): Import {
  const [specifier = "", query = ""] = written.replace(/^…\/(?=\w)/, "./").split(/\?(?!\()/);
  const flags = query.split("&");
  if (flags.includes("raw")) return { specifier, kind: "text" };
  // With `?worker&url`, the address is that of a bundle.
  const isCopied = flags.includes("url") && !flags.some((flag) => flag.endsWith("worker"));
  return { specifier, kind: isCopied ? "address" : kind };
}

const SCRIPT_ELEMENT = /<!--[^]*?-->|<script(?=[\s>])((?:[^>"']|"[^"]*"|'[^']*')*?)(?:\/>|>([^]*?)<\/script\s*>)/gi;
const FRONT_MATTER = /^\s*---\n([^]*?)\n---/;
const CODE_FENCE = /^(```+)[^]*?^\1/gm;

/** The framework's compiler may not be installed, so scripts are found by their tags and then parsed. */
function importsInMarkup(text: string, name: string): Import[] {
  if (name.endsWith(".mdx")) return importsInUnparsed(text.replace(CODE_FENCE, ""));
  const imports: Import[] = [];
  const markup = text.replace(SCRIPT_ELEMENT, (_element, attributes: string = "", code: string = "") => {
    const language = /\blang=["']?([jt]sx)/.exec(attributes)?.[1] ?? "ts";
    imports.push(...importsInScript(code, `script.${language}`));
    const source = /(?:^|\s)src\s*=\s*["']?([^"'\s>]+)/.exec(attributes)?.[1];
    // A bundler leaves a classic script as it is.
    const isCopied = name.endsWith(".html")
      ? !/\btype\s*=\s*["']?module/.test(attributes)
      : /is:inline/.test(attributes);
    if (source) imports.push(importOf(source.replace(/^(?=\w[^:]*$)/, "./"), isCopied ? "address" : "code"));
    return "";
  });
  const [whole = "", frontMatter = ""] = name.endsWith(".astro") ? (FRONT_MATTER.exec(markup) ?? []) : [];
  return [...imports, ...importsInScript(frontMatter, "script.ts"), ...importsInUnparsed(markup.slice(whole.length))];
}

/** For what no parser here reads, such as Flow or a template. It may find too much, but misses no import. */
export function importsInUnparsed(text: string): Import[] {
  const loads = text.matchAll(/\b(?:from|import|require)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g);
  return [...loads].map(([, specifier]) => importOf(specifier!));
}
