// Keys that their target type does not declare, in the places where TypeScript does not look for such keys.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { MACRO_NAME } from "../../macro/specifier";
import { macroAround, type Macros, readMacroCall } from "../../syntax/read/macros";
import { choiceAround, isSpread, nameOf, outcomesOf, type Source, variableOf, wrapped } from "../../syntax/read/syntax";
import type { Check, Finding, Subject } from "../check";
import { typingOf } from "../destinations/typing";
import { findExcused } from "./directives";
import { hiddenKey } from "./hidden";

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

interface Candidate {
  property: t.Property;
  /** A plain key beside or below the unchecked ones is ordinary TypeScript, which allows extra keys. Only a slip counts. */
  needsSlip: boolean;
}

function candidatesIn({ file: { source }, macros, nodes }: Subject): Candidate[] {
  const candidates: Candidate[] = [];
  const looked = new Set<t.Node | undefined>();
  for (const literal of nodes) {
    if (literal.type !== "ObjectExpression") continue;
    const isUnchecked = isSpreadIf(source, macros, literal) || macroAround(macros, literal)?.name === "compact";
    const absent = literal.properties.filter((entry) => mayBeAbsent(macros, entry));
    if (!isUnchecked && absent.length === 0 && !looked.has(outerLiteral(literal))) continue;
    looked.add(literal);
    for (const property of literal.properties)
      if (property.type === "Property")
        candidates.push({ property, needsSlip: !isUnchecked && !absent.includes(property) });
  }
  if (candidates.length === 0) return [];
  const isExcused = findExcused(source);
  return candidates.filter(({ property }) => !isExcused(property.key));
}

function findingOf(source: Source, property: t.Property, nearest: string | undefined): Finding {
  const place = { rule: "no-hidden-key", range: property.key.range } as const;
  const fact = `The target type does not declare ${nameOf(property)}, and TypeScript does not check that here.`;
  if (nearest === undefined) {
    const problem = `${fact} At run time the receiver may ignore the key, or refuse it.`;
    return { ...place, kind: "hidden", problem, mend: "Remove the key, or declare it." };
  }
  return {
    ...place,
    kind: "misspelled",
    problem: `${fact} At run time its value does not arrive as ${nearest}.`,
    mend: `Did you mean ${nearest}?`,
    suggestion: { title: `Rename it to ${nearest}.`, range: place.range, text: renamed(source, property, nearest) },
  };
}

export const hiddenKeys: Check = {
  rule: "no-hidden-key",
  description: "Disallow a key that its target type does not declare, where TypeScript does not check",
  kinds: ["hidden", "misspelled"],
  mayApply: (text) => text.includes("...") || text.includes(MACRO_NAME),
  needsTypes: (subject) => candidatesIn(subject).length > 0,
  run(subject) {
    const candidates = candidatesIn(subject);
    const typing = candidates.length > 0 && typingOf(subject);
    if (!typing) return [];
    return candidates.flatMap(({ property, needsSlip }) => {
      const hidden = hiddenKey(typing, property, needsSlip);
      return hidden ? findingOf(subject.file.source, property, hidden.nearest) : [];
    });
  },
};
