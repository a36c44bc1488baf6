// Whether a key would read worse with `absent` than it does now. Converting one key never changes the answer for
// another, so a second run finds nothing new.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { pathOf } from "../read/paths";
import { isFunction, type Source, unwrap } from "../read/syntax";
import { nodesIn } from "../read/walk";
import { type Form, formsIn, readCheck } from "./form";

export const WORSE = {
  repeats: "it has no short form, so the value would be repeated",
  nested: "it would nest one ternary in another",
  long: "the value is so long that absent would trail far below its condition",
} as const;

/** A value with more keys, attributes and statements than this takes many lines. */
const MOST_PARTS = 6;
const PART = /^(?:Property|JSXAttribute|(?:Expression|Return|Throw)Statement|VariableDeclaration)$/;

/** A ternary inside braces or a function stands apart, and is easy to tell from one around it. */
function showsTernary(node: t.Node): boolean {
  const isInline = (inner: t.Node): boolean => !isFunction(inner) && !/^(?:ObjectExpression|JSX\w+)$/.test(inner.type);
  return nodesIn(node, isInline).some(({ type }) => type === "ConditionalExpression");
}

/** `x !== null ? x : absent` looks like a short form gone wrong, and `x: x.length ? x : absent` spells out a shorthand. */
function repeats(source: Source, test: t.Node, value: t.Node): boolean {
  const identify = (node: t.Node): string => pathOf(unwrap(node)) ?? source.getText(unwrap(node));
  const subject = (readCheck(source, test, false) ?? readCheck(source, test, true))?.subject;
  if (subject && identify(subject) === identify(value)) return true;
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
  const parts = values.flatMap((value) => nodesIn(value)).filter(({ type }) => PART.test(type));
  // What was a ternary had its empty branch just as far down.
  const wasTernary = test.parent?.type === "ConditionalExpression";
  return parts.length > MOST_PARTS && !wasTernary ? "long" : undefined;
}
