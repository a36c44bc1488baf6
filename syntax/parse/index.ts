// Text to a `Source`, with @babel/parser, for callers that have no ESLint.
import { parse as parseWithBabel, parseExpression, type ParserPlugin } from "@babel/parser";
import type { TSESTree as t } from "@typescript-eslint/utils";
import { syntaxOf } from "../../transform/syntax";
import type { File, Script, Source } from "../read/source";
import { childrenOf, nodesIn } from "../read/walk";
import { findScopes } from "./scopes";

export class ParseError extends Error {
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;

  constructor(reason: string, line: number, column: number) {
    super(reason);
    this.name = "ParseError";
    this.line = line;
    this.column = column;
  }
}

interface BabelToken extends Pick<t.Token, "loc"> {
  /** A string for a comment. */
  type: string | { label: string };
  start: number;
  end: number;
}

interface BabelComment {
  type: string;
  value: string;
  start?: number | null;
  end?: number | null;
  loc?: unknown;
}

const TOKEN_TYPES: Record<string, string> = { string: "String", template: "Template", jsxText: "JSXText" };
/**
 * TypeScript accepts these, or leaves them to its checker. A script of a component may export the other's names,
 * and a file that is no module may use `with`.
 */
const HARMLESS =
  /^(?:UnsupportedParameterDecorator|ModuleExportUndefined|VarRedeclaration|DuplicateExport|StrictWith)$/;

/** @param code A script, with blanks for whatever stands before it in its file. */
function parseScript(code: string, name: string, hasTokens = true): Source["ast"] {
  const { typescript, jsx } = syntaxOf(name);
  const plugins: ParserPlugin[] = [
    ["estree", { classFeatures: true }],
    "decorators",
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
    "deprecatedImportAssert",
    "sourcePhaseImports",
  ];
  if (typescript) plugins.push(["typescript", { dts: /\.d\.(?:\w+\.)?[cm]?ts$/.test(name) }]);
  if (jsx) plugins.push("jsx");
  const {
    program,
    tokens = [],
    comments,
    errors,
  } = parseWithBabel(code, {
    sourceType: "unambiguous",
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
    attachComment: false,
    errorRecovery: true,
    ranges: true,
    tokens: hasTokens,
    plugins,
  });
  const error = errors?.find(({ reasonCode }) => !HARMLESS.test(reasonCode));
  if (error) throw error;
  const { interpreter, body, loc } = program;
  return programOf(code, { body, loc }, [...(interpreter ? [interpreter] : []), ...comments!], tokens as BabelToken[]);
}

function programOf(code: string, parts: object, comments: BabelComment[], tokens: BabelToken[]): Source["ast"] {
  return {
    type: "Program",
    // A file with no import may still be a module. Only `require` and its like show that it is not.
    sourceType: "module",
    ...parts,
    range: [0, code.length],
    comments: comments.map(({ type, value, start, end, loc }) => ({
      type: type === "InterpreterDirective" ? "Shebang" : type.replace("Comment", ""),
      value,
      range: [start, end],
      loc,
    })),
    tokens: tokens.flatMap(({ type, start, end, loc }) =>
      typeof type === "string" || start === end || type.label === "#!..."
        ? []
        : { type: TOKEN_TYPES[type.label] ?? "Other", value: code.slice(start, end), range: [start, end], loc },
    ),
  } as unknown as Source["ast"];
}

/** The scripts of a component as one program, since each sees the names of the other. */
function parseScripts(text: string, scripts: Script[]): Source["ast"] {
  const programs = scripts
    .toSorted((a, b) => a.start - b.start)
    .map(({ code, start, language }) =>
      parseScript(text.slice(0, start).replace(/./g, " ") + code, `script.${language}`),
    );
  return {
    ...parseScript("", "script.js"),
    range: [0, text.length],
    body: programs.flatMap(({ body }) => body),
    tokens: programs.flatMap(({ tokens }) => tokens),
    comments: programs.flatMap(({ comments }) => comments),
  };
}

/**
 * @param name Its extension picks the language: JavaScript or TypeScript, with JSX where that is allowed.
 * @throws {ParseError}
 */
export function parse(text: string, name: string, facts: Pick<File, "scripts" | "packageType"> = {}): File {
  const read = (): Source["ast"] => (facts.scripts ? parseScripts(text, facts.scripts) : parseScript(text, name));
  return { ...facts, name, source: sourceOf(text, read) };
}

/**
 * As `parse`, for a caller that seldom reads tokens. They are a good part of the work, so they wait until they are read.
 *
 * @throws {ParseError}
 */
export function parseLightly(text: string, name: string, scripts?: Script[]): File {
  if (scripts) return parse(text, name, { scripts });
  let tokens: t.Token[] | undefined;
  // It must not be enumerable, or a walk of the tree would read it.
  const later = { enumerable: false, get: () => (tokens ??= parseScript(text, name).tokens) };
  return { name, source: sourceOf(text, () => Object.defineProperty(parseScript(text, name, false), "tokens", later)) };
}

/**
 * JSON, with or without comments, as a program whose only statement is that value.
 *
 * @throws {ParseError}
 */
export function parseJson(text: string, name: string): File {
  const source = sourceOf(text, () => {
    const expression = parseExpression(text, { attachComment: false, ranges: true, tokens: true, plugins: ["estree"] });
    const { loc, range, comments, tokens } = expression as typeof expression & {
      comments: BabelComment[];
      tokens: BabelToken[];
    };
    return programOf(text, { body: [{ type: "ExpressionStatement", expression, loc, range }], loc }, comments, tokens);
  });
  return { name, source };
}

function sourceOf(text: string, read: () => Source["ast"]): Source {
  let ast: Source["ast"];
  try {
    ast = read();
  } catch (error) {
    // A stack overflow has no place.
    const { message, loc = { line: 1, column: 0 } } = error as Error & { loc?: t.Position };
    throw new ParseError(message.replace(/ \(\d+:\d+\)$/, ""), loc.line, loc.column + 1);
  }
  const nodes = nodesIn(ast);
  for (const node of nodes) for (const child of childrenOf(node)) child.parent = node;
  // Most files have nothing to rewrite, and are never asked about their scopes.
  let found: ReturnType<typeof findScopes> | undefined;
  const scopes = (): ReturnType<typeof findScopes> => (found ??= findScopes(nodes));
  return {
    text,
    ast,
    get scopeManager() {
      return scopes().scopeManager;
    },
    getText: ({ range }) => text.slice(...range),
    getScope: (node) => scopes().getScope(node),
    getDeclaredVariables: (node) => scopes().getDeclaredVariables(node),
  };
}
