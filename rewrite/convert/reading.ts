// Whether a key would read worse with `absent` than it does now. Converting one key never changes the answer for
// another, so a second run finds nothing new.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { pathOf } from "../../syntax/read/paths";
import { isFunction, nameOf, type Source, unwrap } from "../../syntax/read/syntax";
import { nodesIn } from "../../syntax/read/walk";
import { type Form, formsIn, readCheck } from "./form";

export const WORSE = {
  repeats: "it has no short form, so the value would be repeated",
  nested: "it would nest one ternary in another",
  long: "the value is so long that absent would trail far below its condition",
  ternary: 'it has no short form, and "forms" is "short"',
  asserts: 'it would cast the value before it is tested, and "forms" is "short"',
  apart: 'the conditions around it stay, and "forms" is "short"',
} as const;

const PART = /^(?:Property|JSXAttribute|(?:Expression|Return|Throw)Statement|VariableDeclaration)$/;

/** About how many lines a value takes once it is formatted. Its real lines would change as the keys in it are converted. */
function heightOf(value: t.Node): number {
  const linesOf = (node: t.Node): number =>
    isFunction(node) && node.body.type === "BlockStatement" ? 3 : Number(PART.test(node.type));
  return nodesIn(value).reduce((sum, node) => sum + linesOf(node), 0);
}

/** The greatest height of a value, by what held its condition. A ternary had its empty branch just as far down. */
const MAX_HEIGHTS: Record<string, number> = { ConditionalExpression: Infinity, LogicalExpression: 6, IfStatement: 1 };

/** A ternary inside braces or a function stands apart, and is easy to tell from one around it. */
function showsTernary(node: t.Node): boolean {
  const isInline = (inner: t.Node): boolean => !isFunction(inner) && !/^(?:ObjectExpression|JSX\w+)$/.test(inner.type);
  return nodesIn(node, isInline).some(({ type }) => type === "ConditionalExpression");
}

/** `x !== null ? x : absent` looks like a short form gone wrong, and `x: x.length ? x : absent` spells out a shorthand. */
function repeats(source: Source, test: t.Node, value: t.Node): boolean {
  const identify = (node: t.Node): string => {
    const inner = unwrap(node);
    const isNamed = inner.type === "MemberExpression" && !inner.computed;
    return isNamed ? `${identify(inner.object)}.${nameOf(inner)}` : source.getText(inner).replace(/\s/g, "");
  };
  const subject = (readCheck(source, test, false) ?? readCheck(source, test, true))?.subject ?? test;
  if (identify(subject) === identify(value)) return true;
  const isShorthand = value.parent?.type === "Property" && value.parent.shorthand;
  const isKey = (node: t.Node): boolean => node.parent?.type === "MemberExpression" && node.parent.object !== node;
  return isShorthand && nodesIn(test).some((node) => pathOf(node) === pathOf(value) && !isKey(node));
}

export function whyWorse(source: Source, form: Form): keyof typeof WORSE | undefined {
  if (form.kind !== "ternary") return undefined;
  const { test, yes, no } = form;
  const values = [yes, no].flatMap((branch) => (branch.kind === "value" ? [branch.value] : []));
  const isNested = formsIn(form).some((inner) => inner !== form && inner.kind === "ternary");
  if (isNested || [test, ...values].some(showsTernary)) return "nested";
  if (values.some((value) => repeats(source, test, value))) return "repeats";
  return values.some((value) => heightOf(value) > MAX_HEIGHTS[test.parent!.type]!) ? "long" : undefined;
}
