// Reads a conditional spread of one key, however it is spelled, as a tree of conditions.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isBoolean, isNull, isUndefined, nameOf, type Source, type Spread, unwrap } from "./syntax";

export type Choice =
  | { kind: "nothing" }
  | { kind: "value"; value: t.Node }
  | { kind: "if"; test: t.Node; yes: Choice; no: Choice };

export interface ConditionalKey {
  spread: Spread;
  choice: Choice;
  /** Each place where the key is written. `a ? { k: 1 } : b ? { k: 2 } : {}` has two. */
  properties: [t.Property, ...t.Property[]];
  /** Undefined when the key is computed at run time. */
  name: string | undefined;
  /** Whether `as`, `satisfies` or `!` stands around a part that a rewrite takes away. */
  isCast: boolean;
}

const NOTHING: Choice = { kind: "nothing" };

/** Whether spreading it adds no key, and evaluating it has no effect. */
function isEmpty(source: Source, node: t.Node): boolean {
  if (node.type === "ObjectExpression") return node.properties.length === 0;
  if (node.type === "ArrayExpression") return node.elements.length === 0;
  return (
    isNull(node) ||
    isUndefined(source, node) ||
    (node.type === "Literal" && (node.value === false || node.value === "" || node.value === 0))
  );
}

function mayBeNothing(choice: Choice): boolean {
  return choice.kind === "if" ? mayBeNothing(choice.yes) || mayBeNothing(choice.no) : choice.kind === "nothing";
}

export function readConditionalKey(source: Source, spread: Spread): ConditionalKey | undefined {
  let isCast = false;
  const properties: t.Property[] = [];

  function read(written: t.Node): Choice | undefined {
    const node = unwrap(written);
    isCast ||= node !== written;
    if (isEmpty(source, node)) return NOTHING;
    if (node.type === "ObjectExpression") {
      const [property, ...others] = node.properties;
      if (property?.type !== "Property" || others.length > 0) return undefined;
      properties.push(property);
      return { kind: "value", value: property.value };
    }
    if (node.type === "ConditionalExpression") return branch(node.test, read(node.consequent), read(node.alternate));
    if (node.type !== "LogicalExpression") return undefined;
    // No falsy value has a key to spread, not even a string. A truthy one may, unless it is `true`.
    if (node.operator === "&&") return branch(node.left, read(node.right), NOTHING);
    if (node.operator === "||" && isBoolean(node.left)) return branch(node.left, NOTHING, read(node.right));
    return read(node.right) === NOTHING ? read(node.left) : undefined;
  }

  const choice = read(spread.argument);
  if (!choice) return undefined;
  const [first, ...others] = properties;
  if (!first || !mayBeNothing(choice)) return undefined;
  const name = nameOf(first);
  if (others.some((property) => name === undefined || nameOf(property) !== name)) return undefined;
  return { spread, choice, properties: [first, ...others], name, isCast };
}

function branch(test: t.Node, yes: Choice | undefined, no: Choice | undefined): Choice | undefined {
  return yes && no && { kind: "if", test, yes, no };
}

export function testsOf(choice: Choice): t.Node[] {
  return choice.kind === "if" ? [choice.test, ...testsOf(choice.yes), ...testsOf(choice.no)] : [];
}
