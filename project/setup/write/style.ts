// Reads a file's habits (quotes, semicolons, indentation), and writes values that follow them.
import path from "node:path";
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Source } from "../../../syntax/read/source";
import { spansLines, stepOf, tokenBefore } from "../../../syntax/read/tokens";
import { WIDTH } from "../../../syntax/write/changes";
import { localNameOf } from "../read/exports";
import type { ParsedConfig } from "../read/parsed";
import { Code, type Snippet } from "./edits";

export class ConfigStyle {
  /** One step of indentation. */
  readonly step: string;
  readonly semicolon: string;
  readonly width: number;
  private readonly quote: string;
  private readonly quotesKeys: boolean;
  private readonly trailingComma: string;

  constructor(private readonly parsed: ParsedConfig) {
    const { nodes, source, statements, isJson } = parsed;
    const { text } = source;
    const firstString = nodes.find((node) => node.type === "Literal" && typeof node.value === "string");
    this.quote = firstString ? text[firstString.range[0]]! : '"';
    const keys = nodes.flatMap((node) => (node.type === "Property" ? [node.key] : []));
    this.quotesKeys = isJson && keys.every((key) => key.type === "Literal");
    const simple = statements.filter(({ type }) => /^(?:EntryImport|Variable|Expression|ExportDefault)/.test(type));
    this.semicolon = simple.length === 0 || simple.some(({ range }) => text[range[1] - 1] === ";") ? ";" : "";
    this.step = stepOf(source);
    const tall = nodes.filter(
      (node) => node.type === "ObjectExpression" && node.properties.length > 0 && spansLines(source, node.range),
    );
    this.trailingComma =
      !isJson && (tall.length === 0 || tall.some((node) => trailingCommaOf(source, node))) ? "," : "";
    const lists = nodes.filter((node) => node.type === "ArrayExpression" && node.elements.length > 1);
    // A file with longer lines of code is taken to allow them.
    this.width = Math.max(WIDTH, ...lists.map((node) => node.loc.end.column));
  }

  string(value: string): string {
    const inner = JSON.stringify(value).slice(1, -1);
    return this.quote + (this.quote === '"' ? inner : inner.replaceAll("'", "\\'")) + this.quote;
  }

  key(name: string): string {
    return this.quotesKeys || !/^[a-z]\w*$/i.test(name) ? this.string(name) : name;
  }

  /** With an `indent`, a value that does not fit after `column` characters is spread over several lines. */
  literal(value: Snippet, indent?: string, column = 0): string {
    if (value instanceof Code)
      return value.uses
        ? value.text.replaceAll("$", () => localNameOf(this.parsed, value.uses!) ?? this.freeName(value.uses!.name!))
        : value.text;
    if (typeof value !== "object") return typeof value === "string" ? this.string(value) : String(value);
    const isList = Array.isArray(value);
    const parts = (inner?: string): string[] =>
      Object.entries(value).map(([key, part]) => {
        const label = isList ? "" : `${this.key(key)}: `;
        return label + this.literal(part, inner, (inner?.length ?? 0) + label.length);
      });
    const flat = isList ? `[${parts().join(", ")}]` : `{ ${parts().join(", ")} }`.replace("{  }", "{}");
    // Package managers and formatters give each key of a package.json its own line.
    const isTall = !isList && flat !== "{}" && path.basename(this.parsed.name) === "package.json";
    if (indent === undefined || (!isTall && column + flat.length < this.width)) return flat;
    const lines = this.lines(parts(indent + this.step), indent);
    return isList ? `[${lines}]` : `{${lines}}`;
  }

  /** What stands between the brackets of a list that has a line for each item. */
  lines(items: string[], indent: string): string {
    return `${items.map((item) => `\n${indent}${this.step}${item}`).join(",")}${this.trailingComma}\n${indent}`;
  }

  /** Code that is written with double quotes, semicolons and steps of two spaces, as this file would have it. */
  restyle(code: string): string {
    return code
      .replaceAll('"', this.quote)
      .replace(/;$/gm, this.semicolon)
      .replace(/^ +/gm, (spaces) => this.step.repeat(spaces.length / 2));
  }

  /** The first of the names that the file does not use, or else the first with a number after it. */
  freeName(name: string, ...others: string[]): string {
    const taken = new Set(this.parsed.nodes.flatMap((node) => (node.type === "Identifier" ? [node.name] : [])));
    let free = [name, ...others].find((candidate) => !taken.has(candidate)) ?? name;
    for (let number = 2; taken.has(free); number++) free = `${name}${number}`;
    return free;
  }
}

/** The comma before the closing bracket of a list. */
export function trailingCommaOf(source: Source, list: t.Node): t.Token | undefined {
  const token = tokenBefore(source, list.range[1] - 1);
  return token?.value === "," ? token : undefined;
}
