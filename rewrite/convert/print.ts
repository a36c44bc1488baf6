// Spells one key with its form, from copies of the source.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isCast, nameOf, type Source } from "../../syntax/read/syntax";
import { commentsBefore, lineBreakOf, stepOf, withAnnotations, withParentheses } from "../../syntax/read/tokens";
import { isTooLong, type Piece } from "../../syntax/write/changes";
import type { Form } from "./form";

const LOOSER_THAN_A_TEST = /^(?:Conditional|Assignment|ArrowFunction|Sequence|Yield|TSAs|TSSatisfies)Expression$/;

export interface Key {
  /** The property in the spread, or the member that a rung assigns. */
  node: t.Property | t.MemberExpression;
  form: Form;
}

export interface Printer {
  source: Source;
  /** The local name of a macro. */
  macro(exported: string): string;
}

/** @param indent That of a broken ternary's first line. Without one, the form stays on its line. */
function printForm(printer: Printer, form: Form, indent?: string): Piece {
  const { source, macro } = printer;
  switch (form.kind) {
    case "absent":
      return macro("absent");
    case "value": {
      const isShorthand = form.value.parent?.type === "Property" && form.value.parent.shorthand;
      return { range: isShorthand ? form.value.range : withAnnotations(source, form.value), indent };
    }
    case "ifDefined":
      return [`${macro("ifDefined")}(`, { range: form.value.range }, ")"];
    case "??":
    case "||": {
      const value: Piece = { range: form.value.range };
      return [isCast(form.value) ? ["(", value, ")"] : value, ` ${form.kind} `, printForm(printer, form.otherwise)];
    }
    case "ternary": {
      const { test, yes, no } = form;
      // Parentheses that `&&` needed and `?:` does not are dropped.
      const isBare =
        !LOOSER_THAN_A_TEST.test(test.type) && commentsBefore(source, withParentheses(source, test)[0]).length === 0;
      const step = stepOf(source);
      const gap = indent === undefined ? " " : lineBreakOf(source) + indent + step;
      const inner = indent === undefined ? undefined : indent + step + (step === "\t" ? step : "  ");
      return [
        { range: isBare ? test.range : withAnnotations(source, test), indent },
        [gap, "? ", printForm(printer, yes, inner)],
        [gap, ": ", printForm(printer, no, inner)],
      ];
    }
  }
}

function printName(source: Source, node: Key["node"]): Piece {
  if (node.type === "MemberExpression")
    return node.property.type === "TemplateLiteral" ? JSON.stringify(nameOf(node)) : { range: node.property.range };
  return node.computed ? ["[", { range: withAnnotations(source, node.key) }, "]"] : { range: node.key.range };
}

/** @param indent That of the key, if it starts a line and so may be broken over several. */
export function printProperty(printer: Printer, { node, form }: Key, indent: string | undefined): Piece {
  const { source } = printer;
  const name = printName(source, node);
  const flat = [name, ": ", printForm(printer, form)];
  if (indent === undefined || form.kind !== "ternary" || !isTooLong(source, flat, indent)) return flat;
  if (!/^(?:Binary|Logical)Expression$/.test(form.test.type)) return [name, ": ", printForm(printer, form, indent)];
  const inner = indent + stepOf(source);
  return [name, ":", lineBreakOf(source), inner, printForm(printer, form, inner)];
}

export function printAttribute(printer: Printer, { node, form }: Key, indent: string | undefined): Piece {
  const { source } = printer;
  const flat = [`${nameOf(node)}={`, printForm(printer, form), "}"];
  if (indent === undefined || form.kind !== "ternary" || !isTooLong(source, flat, indent)) return flat;
  const [lineBreak, inner] = [lineBreakOf(source), indent + stepOf(source)];
  return [`${nameOf(node)}={`, lineBreak + inner, printForm(printer, form, inner), lineBreak + indent, "}"];
}

/** The key with its bare value, for a `compact` to judge. */
export function printBare(source: Source, node: Key["node"], value: t.Node): Piece {
  const copy: Piece = { range: value.range };
  const isShorthand = value.type === "Identifier" && value.name === nameOf(node);
  return isShorthand ? copy : [printName(source, node), ": ", copy];
}
