// Tells a program, which someone starts, from a module, which only offers things to other files.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { pathOf } from "../../syntax/read/paths";
import { SCRIPT_FILE } from "../../transform/kinds";
import { programOf, textOf } from "../imports/code";

/** A page, a script with a shebang, or one that acts at its top level or exports nothing. When unsure, it says yes. */
export function isProgram(file: string): boolean {
  if (!SCRIPT_FILE.test(file)) return file.endsWith(".html");
  const text = textOf(file);
  const statements = programOf(text, file)?.body;
  if (!statements || text.startsWith("#!")) return true;
  return statements.some(acts) || (statements.length > 0 && !statements.some(exportsSomething));
}

function acts(statement: t.Node): boolean {
  if (statement.type !== "ExpressionStatement") return /^(?:If|For\w*|While|Try)Statement$/.test(statement.type);
  return statement.expression.type !== "AssignmentExpression" && statement.expression.type !== "Literal";
}

function exportsSomething(statement: t.Node): boolean {
  if (statement.type !== "ExpressionStatement") return statement.type.includes("Export");
  const { expression } = statement;
  return expression.type === "AssignmentExpression" && /^(?:module|exports)\[/.test(pathOf(expression.left) ?? "");
}
