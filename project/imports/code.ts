// Reads the code of any file that can load another: a script, a component, an MDX document or an HTML page.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { parse, ParseError } from "../../syntax/parse";
import { pathOf } from "../../syntax/read/paths";
import { SCRIPT_FILE } from "../../transform/kinds";
import { UNKNOWN } from "../commands";
import { readScript, skim } from "../files/decode";
import { readTextFile } from "../files/text-file";

const MARKUP_FILE = /\.(?:vue|svelte|astro|mdx|html)$/;
const DECLARATIONS = /\.d\.(?:\w+\.)?[cm]?ts$/;

/** Whether a runner could load the file as code. */
export function isCode(file: string): boolean {
  return (SCRIPT_FILE.test(file) && !DECLARATIONS.test(file)) || MARKUP_FILE.test(file);
}

/** A file in an unknown encoding gives its ASCII, which is enough to find paths. One that cannot be read is empty. */
export function textOf(file: string): string {
  let bytes: Buffer = Buffer.alloc(0);
  try {
    bytes = readScript(file);
    return readTextFile(file, bytes).text;
  } catch {
    return skim(bytes);
  }
}

/** Gives `undefined` for text that does not parse. */
export function programOf(text: string, name: string): t.Program | undefined {
  try {
    return parse(text, name).source.ast as t.Program;
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** The last name in a callee: `join` for `path.join`. */
export function calleeName({ callee }: t.CallExpression | t.NewExpression): string {
  const last = callee.type === "MemberExpression" ? callee.property : callee;
  return last.type === "Identifier" ? last.name : "";
}

/**
 * The text of an expression that builds a string or a path, with `UNKNOWN` for each part that is not written out.
 * `path.join(__dirname, "jobs", name)` gives `./jobs/…`.
 */
export function spelling(node: t.Node): string {
  switch (node.type) {
    case "Literal":
      return typeof node.value === "string" ? node.value : UNKNOWN;
    case "TemplateLiteral":
      return node.quasis
        .map(({ value }, at) => (at > 0 ? spelling(node.expressions[at - 1]!) : "") + value.cooked)
        .join("");
    case "BinaryExpression":
      return node.operator === "+" ? spelling(node.left) + spelling(node.right) : UNKNOWN;
    case "Identifier":
    case "MemberExpression":
      return /^(?:__dirname|import\.meta\["dir(?:name)?"\])$/.test(pathOf(node) ?? "") ? "." : UNKNOWN;
    case "CallExpression":
      return /^(?:join|resolve)$/.test(calleeName(node)) ? node.arguments.map(spelling).join("/") : UNKNOWN;
    default:
      return UNKNOWN;
  }
}

/** A path that starts with an unknown part is taken to start at a folder that the caller knows, as `process.cwd()` does. */
export function withoutUnknownStart(spelled: string): string {
  return spelled.replace(/^(?:…\/+)+/, "./");
}
