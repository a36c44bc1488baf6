// The literals that a value may be, and what in them a macro may leave out.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { type Macros, type Policy, readMacroCall } from "../read/macros";
import { constantValue, isNull, isUndefined, nameOf, outcomesOf, type Source, unwrap } from "../read/syntax";
import type { FilterTypes } from "./types";

export interface Reader {
  source: Source;
  macros: Macros;
  types?: FilterTypes | undefined;
}

export interface Shape {
  literal: t.ObjectExpression | t.ArrayExpression;
  /** What judges its own keys or elements. */
  policy: Policy | undefined;
}

/** Looks through choices, markers, `compact` and the file's constants. */
export function shapesOf(reader: Reader, value: t.Node, policy?: Policy, seen: Set<t.Node> = new Set()): Shape[] {
  return outcomesOf(value).flatMap((node): Shape[] => {
    if (seen.has(node)) return [];
    seen.add(node);
    if (node.type === "ObjectExpression" || node.type === "ArrayExpression") {
      return [
        { literal: node, policy: node === unwrap(value) && node.type === "ObjectExpression" ? policy : undefined },
      ];
    }
    const macro = readMacroCall(reader.macros, node);
    const inner = macro ? macro.arguments.at(-1) : constantValue(reader.source, node);
    if (!inner || macro?.name === "partial" || macro?.name === "partialCall") return [];
    const shapes = shapesOf(reader, inner, macro?.name === "when" ? policy : undefined, seen);
    return macro?.name === "compact" ? shapes.map(({ literal }) => ({ literal, policy: macro.policy })) : shapes;
  });
}

/** Each property of the objects that a value may be, those that are spread into them too. */
export function propertiesOf(
  reader: Reader,
  value: t.Node,
  policy?: Policy,
  seen: Set<t.Node> = new Set(),
): { entry: t.ObjectLiteralElement; policy: Policy | undefined }[] {
  return shapesOf(reader, value, policy, seen).flatMap((shape) =>
    shape.literal.type === "ArrayExpression"
      ? []
      : shape.literal.properties.flatMap((entry) => {
          const spread = entry.type === "SpreadElement" ? propertiesOf(reader, entry.argument, undefined, seen) : [];
          const isKept =
            entry.type === "SpreadElement" && readMacroCall(reader.macros, unwrap(entry.argument))?.name === "keep";
          return [
            { entry, policy: shape.policy },
            ...spread.map((inner) => ({ ...inner, policy: inner.policy ?? (isKept ? undefined : shape.policy) })),
          ];
        }),
  );
}

/** Undefined when the value is not known to be a literal. */
export function keysOf(reader: Reader, value: t.Node): Set<string> | undefined {
  if (shapesOf(reader, value).length === 0) return undefined;
  return new Set(propertiesOf(reader, value).flatMap(({ entry }) => nameOf(entry) ?? []));
}

function mayBeJudgedAbsent(reader: Reader, node: t.Node, policy: Policy): boolean {
  if (policy === "unless") return true;
  if (
    /^(?:Object|Array|New|ArrowFunction|Function)Expression$/.test(node.type) ||
    readMacroCall(reader.macros, node)?.name === "compact"
  )
    return false;
  if (node.type === "Literal") return policy === "truthy" ? !node.value : policy === "nonNull" && isNull(node);
  if (node.type === "TemplateLiteral") return policy === "truthy" && node.quasis.every(({ value }) => value.raw === "");
  if (isUndefined(reader.source, node) || reader.macros.references.has(node)) return true;
  if (node.type === "ConditionalExpression")
    return [node.consequent, node.alternate].some((side) => mayBeJudgedAbsent(reader, unwrap(side), policy));
  const hasFallback =
    node.type === "LogicalExpression" && (node.operator === "||" || (node.operator === "??" && policy !== "truthy"));
  if (hasFallback) return mayBeJudgedAbsent(reader, unwrap(node.right), policy);
  if (reader.types) return reader.types.mayHold(node, policy) ?? true;
  const constant = constantValue(reader.source, node);
  return constant && constant.range[1] < node.range[0]
    ? mayBeJudgedAbsent(reader, constant, policy)
    : policy === "truthy" || node.type !== "BinaryExpression";
}

/** The macro that may leave out this value, where `policy` judges it. */
export function causeOfLoss(
  reader: Reader,
  value: t.Node,
  policy: Policy | undefined,
): "absent" | "when" | "spreadIf" | "policy" | undefined {
  const node = unwrap(value);
  const macro = readMacroCall(reader.macros, node);
  if (macro?.name === "when" || macro?.name === "spreadIf") return macro.name;
  if (macro?.name === "keep") return macro.arguments[0] && causeOfLoss(reader, macro.arguments[0], undefined);
  if (outcomesOf(node).some((outcome) => reader.macros.references.get(outcome) === "absent")) return "absent";
  return policy && mayBeJudgedAbsent(reader, node, policy) ? "policy" : undefined;
}
