// Whether a value is surely present: whether a policy is sure to keep it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { type Macros, type Policy, readMacroCall } from "./macros";
import { isFunction, isNull, unwrap } from "./syntax";

/**
 * @param askElsewhere Decides for an expression whose syntax does not, such as a name or a call. With none, such a value
 * may be absent.
 */
export function isSurelyPresent(
  macros: Macros,
  written: t.Node,
  policy: Policy,
  askElsewhere: (node: t.Node) => boolean = () => false,
): boolean {
  if (policy === "unless") return false;
  const node = unwrap(written);
  const isPresent = (part: t.Node): boolean => isSurelyPresent(macros, part, policy, askElsewhere);
  const keepsFalsy = policy !== "truthy";
  if (isFunction(node) || /^(?:Object|Array|Class|New)Expression$/.test(node.type)) return true;
  switch (node.type) {
    case "Literal":
      return isNull(node) ? policy === "defined" : keepsFalsy || Boolean(node.value);
    case "TemplateLiteral":
      return keepsFalsy || node.quasis.some(({ value }) => value.cooked);
    case "BinaryExpression":
    case "UpdateExpression":
    case "UnaryExpression":
      return node.operator !== "void" && (keepsFalsy || askElsewhere(node));
    case "LogicalExpression":
      return node.operator === "||" || (node.operator === "??" && keepsFalsy)
        ? isPresent(node.right)
        : askElsewhere(node);
    case "ConditionalExpression":
      return isPresent(node.consequent) && isPresent(node.alternate);
    default:
      if (macros.references.has(node)) return false;
      return /^(?:compact|partial)$/.test(readMacroCall(macros, node)?.name ?? "") || askElsewhere(node);
  }
}
