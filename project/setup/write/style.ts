// Reads a file's habits (quotes, semicolons, indentation), and writes values that follow them.
import type { Node } from "@babel/types";
import { localNameOf } from "../read/scope";
import type { Script } from "../read/script";
import { Code, type Literal } from "./changes";

/** Prettier's default. A file with longer lines of code is taken to allow them. */
const USUAL_WIDTH = 80;

export class Style {
  /** One step of indentation. */
  readonly step: string;
  readonly semicolon: string;
  readonly width: number;
  private readonly quote: string;
  private readonly quotesKeys: boolean;
  private readonly trailingComma: string;

  constructor(private readonly script: Script) {
    const { nodes, text, statements, isJson } = script;
    const firstString = nodes.find((node) => node.type === "StringLiteral");
    this.quote = firstString ? text[firstString.start!]! : '"';
    const keys = nodes.flatMap((node) => (node.type === "ObjectProperty" ? [node.key] : []));
    this.quotesKeys = isJson && keys.every((key) => key.type === "StringLiteral");
    const simple = statements.filter(({ type }) => /^(?:Import|Variable|Expression|ExportDefault)/.test(type));
    this.semicolon = simple.length === 0 || simple.some(({ end }) => text[end! - 1] === ";") ? ";" : "";
    const indented = nodes.find((node) => startsLine(text, node.start!) && indentAt(text, node.start!));
    this.step = indented ? indentAt(text, indented.start!) : "  ";
    const tall = nodes.filter(
      (node) => node.type === "ObjectExpression" && node.properties.length > 0 && script.textOf(node).includes("\n"),
    );
    this.trailingComma = !isJson && (tall.length === 0 || tall.some(hasTrailingComma)) ? "," : "";
    const lists = nodes.filter((node) => node.type === "ArrayExpression" && node.elements.length > 1);
    this.width = Math.max(USUAL_WIDTH, ...lists.map((node) => node.loc!.end.column));
  }

  string(value: string): string {
    const inner = JSON.stringify(value).slice(1, -1);
    return this.quote + (this.quote === '"' ? inner : inner.replaceAll("'", "\\'")) + this.quote;
  }

  key(name: string): string {
    return this.quotesKeys || !/^[a-z]\w*$/i.test(name) ? this.string(name) : name;
  }

  /** With an `indent`, a value that does not fit after `column` characters is spread over several lines. */
  literal(value: Literal, indent?: string, column = 0): string {
    if (value instanceof Code)
      return value.uses
        ? value.text.replaceAll("$", () => localNameOf(this.script, value.uses!) ?? this.freeName(value.uses!.name!))
        : value.text;
    if (typeof value !== "object") return typeof value === "string" ? this.string(value) : String(value);
    const isList = Array.isArray(value);
    const parts = (inner?: string): string[] =>
      Object.entries(value).map(([key, part]) => {
        const label = isList ? "" : `${this.key(key)}: `;
        return label + this.literal(part, inner, (inner?.length ?? 0) + label.length);
      });
    const flat = isList ? `[${parts().join(", ")}]` : `{ ${parts().join(", ")} }`.replace("{  }", "{}");
    if (indent === undefined || column + flat.length < this.width) return flat;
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
    const taken = new Set(this.script.nodes.flatMap((node) => (node.type === "Identifier" ? [node.name] : [])));
    let free = [name, ...others].find((candidate) => !taken.has(candidate)) ?? name;
    for (let number = 2; taken.has(free); number++) free = `${name}${number}`;
    return free;
  }
}

export function hasTrailingComma(list: Node): boolean {
  return list.extra?.trailingComma !== undefined;
}

export function lineStart(text: string, position: number): number {
  return position === 0 ? 0 : text.lastIndexOf("\n", position - 1) + 1;
}

export function indentAt(text: string, position: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, position)))![0];
}

export function startsLine(text: string, position: number): boolean {
  return text.slice(lineStart(text, position), position).trim() === "";
}

/** `position`, or the end of the comments that follow the node on its last line if that comes later. */
export function afterRemarks(node: Node, position: number = node.end!): number {
  const remarks = (node.trailingComments ?? []).filter(({ loc }) => loc!.start.line === node.loc!.end.line);
  return Math.max(position, ...remarks.map(({ end }) => end!));
}
