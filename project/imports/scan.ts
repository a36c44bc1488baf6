// Finds what one file loads, as it is written there. resolve.ts turns that into files.
import fs from "node:fs";
import type { TSESTree as t } from "@typescript-eslint/utils";
import { pathOf } from "../../syntax/read/paths";
import { nodesIn } from "../../syntax/read/walk";
import { SCRIPT_FILE } from "../../transform/kinds";
import { calleeName, programOf, spelling, textOf, withoutUnknownStart } from "./code";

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
}

export interface Scan {
  imports: Import[];
  hasShebang: boolean;
  /** Whether it may start a process or a thread. */
  mayStartPrograms: boolean;
}

const STARTS_PROGRAMS =
  /["'](?:node:)?(?:child_process|worker_threads|execa|zx|shelljs|cross-spawn|tinyexec|nano-spawn|piscina|tinypool)["']|\bBun\.(?:spawn|\$)|\bDeno\.Command/;
/** Every import holds one of these. They also match in comments and strings, so they only say where the parser may stop. */
const SIGN_OF_IMPORT = /\b(?:from\s*["'/]|import\s*(?:["'(/]|\.meta\.(?:glob|url))|require(?:Actual)?\s*[(.]).*/g;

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
    hasShebang: text.startsWith("#!"),
    mayStartPrograms: STARTS_PROGRAMS.test(text),
  };
}

/** Most files have their imports at the top. If the text up to the last sign of one parses, the rest need not be read. */
function importsInScript(text: string, name: string): Import[] {
  const last = [...text.matchAll(SIGN_OF_IMPORT)].at(-1);
  if (!last) return [];
  const program = programOf(text.slice(0, last.index + last[0].length), name) ?? programOf(text, name);
  if (!program) return importsInUnparsed(text);
  return nodesIn(program, ({ type }) => type !== "ImportDeclaration").flatMap(importsAt);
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
  const [specifier = "", query = ""] = withoutUnknownStart(written).split(/\?(?!\()/);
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
function importsInUnparsed(text: string): Import[] {
  const loads = text.matchAll(/\b(?:from|import|require)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g);
  return [...loads].map(([, specifier]) => importOf(specifier!));
}
