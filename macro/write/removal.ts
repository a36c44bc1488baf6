// Removes the imports of the macro module.
import type { types as t } from "@babel/core";
import type { Imports } from "../read/imports";
import { commentsIn } from "./comments";

/** Takes the declarations out of the program, and hands their comments to the next statement. */
export function removeImports(types: typeof t, program: t.Program, { declarations }: Imports): void {
  const body: t.Statement[] = [];
  let comments: t.Comment[] = [];
  let exposed = false;
  for (const statement of program.body) {
    let removed = declarations.has(statement);
    if (statement.type === "VariableDeclaration") {
      const others = statement.declarations.filter((declarator) => !declarations.has(declarator));
      removed = others.length === 0;
      if (!removed) statement.declarations = others;
    }
    // A string that stood after the import did nothing. At the top it would become a directive.
    removed ||= exposed && statement.type === "ExpressionStatement" && statement.expression.type === "StringLiteral";
    exposed = removed && body.length === 0;
    if (removed) {
      comments.push(...commentsIn(types, statement));
      continue;
    }
    if (comments.length > 0)
      statement.leadingComments = [...new Set([...comments, ...(statement.leadingComments ?? [])])];
    comments = [];
    body.push(statement);
  }
  const last = body.at(-1);
  if (comments.length > 0) types.addComments(last ?? program, last ? "trailing" : "inner", comments);
  program.body = body;
}
