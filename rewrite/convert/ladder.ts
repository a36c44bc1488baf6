// Reads a ladder: the `if` statements directly after a literal, each of which (a rung) sets one key of it.
//
//   const options = { host };
//   if (port != null) options.port = port;
import type { TSESTree as t } from "@typescript-eslint/utils";
import { enclosing, isFunction, nameOf, type Source, type Variable } from "../../syntax/read/syntax";
import { holds } from "../../syntax/read/tokens";
import { childrenOf } from "../../syntax/read/walk";
import type { Choice } from "../../syntax/read/conditional-key";

export interface Rung {
  statement: t.IfStatement;
  /** The `options.port`. */
  target: t.MemberExpression;
  name: string;
  value: t.Node;
  choice: Choice;
}

export interface Ladder {
  declaration: t.VariableDeclaration;
  variable: Variable;
  literal: t.ObjectExpression;
  rungs: Rung[];
}

function readRung(statement: t.Node, variable: string): Rung | undefined {
  if (statement.type !== "IfStatement" || statement.alternate) return undefined;
  const { test, consequent } = statement;
  const [only, ...others] = consequent.type === "BlockStatement" ? consequent.body : [consequent];
  const assignment = only?.type === "ExpressionStatement" && others.length === 0 ? only.expression : undefined;
  if (assignment?.type !== "AssignmentExpression" || assignment.operator !== "=") return undefined;
  const { left: target, right: value } = assignment;
  if (target.type !== "MemberExpression" || target.object.type !== "Identifier" || target.object.name !== variable)
    return undefined;
  const name = nameOf(target);
  if (name === undefined || name === "__proto__" || target.property.type === "PrivateIdentifier") return undefined;
  const choice: Choice = { kind: "if", test, yes: { kind: "value", value }, no: { kind: "nothing" } };
  return { statement, target, name, value, choice };
}

/** The ladders among the statements that a node holds. */
export function laddersIn(source: Source, block: t.Node): Ladder[] {
  const statements = childrenOf(block);
  return statements.flatMap((declaration, index): Ladder[] => {
    // Other code can see a `var` before its last rung has run, as a `catch` does.
    if (declaration.type !== "VariableDeclaration" || !/^(?:const|let)$/.test(declaration.kind)) return [];
    const declarator = declaration.declarations.at(-1)!;
    const { id, init: literal } = declarator;
    if (id.type !== "Identifier" || literal?.type !== "ObjectExpression") return [];
    const rungs: Rung[] = [];
    for (let next = index + 1; next < statements.length; next++) {
      const rung = readRung(statements[next]!, id.name);
      if (!rung) break;
      rungs.push(rung);
    }
    return rungs.length === 0
      ? []
      : [{ declaration, variable: source.getDeclaredVariables(declarator)[0]!, literal, rungs }];
  });
}

/** Whether a rung may read the object. Inside the literal, the variable would not be set yet. */
export function readsObject({ declaration, variable }: Ladder, { statement, target }: Rung): boolean {
  return variable.references.some(({ identifier }) => {
    if (holds(statement.range, identifier.range)) return identifier !== target.object;
    // The rung may call a function that reads it: one that is made earlier, or one that is hoisted.
    const mayRunEarly = (node: t.Node): node is t.Node =>
      (isFunction(node) || node.type === "ClassBody") &&
      !holds(node.range, declaration.range) &&
      (node.type === "FunctionDeclaration" || node.range[0] < statement.range[0]);
    return identifier.parent.type === "ExportSpecifier" || enclosing(identifier, mayRunEarly) !== undefined;
  });
}
