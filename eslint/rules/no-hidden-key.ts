import type { TSESLint, TSESTree as t } from "@typescript-eslint/utils";
import { findMacros, macroAround, type Macros, readMacroCall } from "../../syntax/read/macros";
import { choiceAround, isSpread, nameOf, outcomesOf, type Source, variableOf, wrapped } from "../../syntax/read/syntax";
import { fileOf } from "../read/file";
import { hiddenKey } from "../types/keys";
import { typingOf } from "../types/typing";

/** Whether an object is spread under a condition: in place, in `when`, or by way of a variable. */
function isSpreadIf(source: Source, macros: Macros, node: t.Node, hasCondition = false): boolean {
  const value = choiceAround(node);
  const parent = value.parent!;
  hasCondition ||= value !== wrapped(node);
  if (isSpread(parent)) return hasCondition;
  if (readMacroCall(macros, parent)?.name === "when") return isSpreadIf(source, macros, parent, true);
  if (node.type !== "ObjectExpression" || parent.type !== "VariableDeclarator") return false;
  const references = variableOf(source, parent.id)?.references ?? [];
  return references.some((it) => it.isRead() && isSpreadIf(source, macros, it.identifier, hasCondition));
}

/** Whether `absent` or `ifDefined` may leave the key out. */
function mayBeAbsent(macros: Macros, entry: t.Node): boolean {
  const isAbsent = (it: t.Node): boolean =>
    macros.references.get(it) === "absent" || readMacroCall(macros, it)?.name === "ifDefined";
  return macros.references.size > 0 && entry.type === "Property" && outcomesOf(entry.value).some(isAbsent);
}

/** The object literal that holds this one as a key's value or in a list there. */
function outerLiteral(node: t.Node): t.Node | undefined {
  const parent = choiceAround(node).parent;
  if (parent?.type === "ArrayExpression") return outerLiteral(parent);
  return parent?.type === "Property" ? parent.parent : undefined;
}

/** The property's key, spelled as `name`. */
function renamed(source: Source, { key, shorthand }: t.Property, name: string): string {
  const isWord = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
  const text = isWord && key.type === "Identifier" ? name : JSON.stringify(name);
  return shorthand ? `${text}: ${source.getText(key)}` : text;
}

export const noHiddenKey: TSESLint.RuleModule<"hidden" | "misspelled" | "rename"> = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a key that its target type does not declare, where TypeScript does not check" },
    hasSuggestions: true,
    schema: [],
    messages: {
      hidden:
        "The target type does not declare {{key}}, and TypeScript does not check that here. Remove the key, or declare it.",
      misspelled:
        "The target type does not declare {{key}}, and TypeScript does not check that here. Did you mean {{nearest}}?",
      rename: "Rename it to {{nearest}}.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    if (!source.parserServices?.program) return {};
    const literals: t.ObjectExpression[] = [];

    function report(property: t.Property, nearest: string | undefined): void {
      const node = property.key;
      const data = { key: nameOf(property), nearest };
      if (nearest === undefined) return context.report({ node, messageId: "hidden", data });
      const fix: TSESLint.ReportFixFunction = (fixer) => fixer.replaceText(node, renamed(source, property, nearest));
      context.report({ node, messageId: "misspelled", data, suggest: [{ messageId: "rename", data, fix }] });
    }

    return {
      ObjectExpression: (literal) => void literals.push(literal),
      "Program:exit"(): void {
        const macros = findMacros(source);
        const typing = literals.length > 0 && typingOf(fileOf(context), macros);
        if (!typing) return;
        const checked = new Set<t.Node | undefined>();
        for (const literal of literals) {
          const isUnchecked = isSpreadIf(source, macros, literal) || macroAround(macros, literal)?.name === "compact";
          const absent = literal.properties.filter((entry) => mayBeAbsent(macros, entry));
          if (!isUnchecked && absent.length === 0 && !checked.has(outerLiteral(literal))) continue;
          checked.add(literal);
          for (const property of literal.properties) {
            if (property.type !== "Property") continue;
            // A plain key beside or below those is ordinary TypeScript, which allows extra keys. Only a slip counts.
            const hidden = hiddenKey(typing, property, !isUnchecked && !absent.includes(property));
            if (hidden) report(property, hidden.nearest);
          }
        }
      },
    };
  },
};
