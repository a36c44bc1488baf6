// A path is a name or a chain of members, such as `user?.address.city`. Two adjacent reads of one path may become one,
// and one may become two: TypeScript's narrowing assumes as much. A call is never a path.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { constantText, nameOf } from "./syntax";

/** The same text for two expressions that read the same path, whatever their `?.` and `!`. */
export function pathOf(node: t.Node): string | undefined {
  switch (node.type) {
    case "Identifier":
      return node.name;
    case "ThisExpression":
    case "Super":
      return node.type;
    case "MetaProperty":
      return `${node.meta.name}.${node.property.name}`;
    case "ChainExpression":
    case "TSNonNullExpression":
      return pathOf(node.expression);
    case "MemberExpression": {
      const object = pathOf(node.object);
      const isNamed = !node.computed || constantText(node.property) !== undefined;
      const key = isNamed ? JSON.stringify(nameOf(node)) : pathOf(node.property);
      return object && key && `${object}[${key}]`;
    }
    default:
      return undefined;
  }
}
