// Finds the shortest way to write a choice as one value: `x ?? absent`, `x || absent`, `ifDefined(x)` or a ternary.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { pathOf } from "../../syntax/read/paths";
import { constantText, isCast, isNull, isUndefined, type Source, unwrap, variableOf } from "../../syntax/read/syntax";
import type { Choice } from "../../syntax/read/conditional-key";

export type Form =
  | { kind: "absent" }
  | { kind: "value"; value: t.Node }
  | { kind: "ifDefined"; value: t.Node }
  | { kind: "??" | "||"; value: t.Node; otherwise: Form }
  | { kind: "ternary"; test: t.Node; yes: Form; no: Form };

/** A test that does no more than tell some of the values of `subject` from the rest. */
interface Check {
  subject: t.Node;
  values: "falsy" | "null" | "undefined" | "nullish";
}

const isSame = (source: Source, a: t.Node, b: t.Node): boolean =>
  pathOf(a) === undefined ? source.getText(a) === source.getText(b) : pathOf(a) === pathOf(b);

function readComparison(source: Source, left: t.Node, right: t.Node, isLoose: boolean): Check | undefined {
  if (left.type === "UnaryExpression" && left.operator === "typeof") {
    const subject = left.argument;
    // `typeof` is the only safe way to read a global that may not exist.
    const mayBeUndeclared = subject.type === "Identifier" && !variableOf(source, subject);
    return constantText(right) === "undefined" && !mayBeUndeclared ? { subject, values: "undefined" } : undefined;
  }
  const values = isNull(right) ? "null" : isUndefined(source, right) ? "undefined" : undefined;
  return values && { subject: left, values: isLoose ? "nullish" : values };
}

/** The values for which `test` gives `outcome`. */
export function readCheck(source: Source, test: t.Node, outcome: boolean): Check | undefined {
  if (test.type === "UnaryExpression" && test.operator === "!") return readCheck(source, test.argument, !outcome);
  if (test.type === "BinaryExpression") {
    if (!(outcome ? /^===?$/ : /^!==?$/).test(test.operator)) return undefined;
    const isLoose = test.operator.length === 2;
    return (
      readComparison(source, test.left, test.right, isLoose) ?? readComparison(source, test.right, test.left, isLoose)
    );
  }
  if (test.type !== "LogicalExpression") return outcome ? undefined : { subject: test, values: "falsy" };
  if (test.operator !== (outcome ? "||" : "&&")) return undefined;
  const [first, second] = [test.left, test.right].map((side) => readCheck(source, side, outcome));
  if (!first || !second || !isSame(source, first.subject, second.subject)) return undefined;
  // In `a?.b !== null && a.b !== undefined`, the second read throws where the first does not.
  if (first.values === "null" && source.getText(first.subject) !== source.getText(second.subject)) return undefined;
  const both = [first.values, second.values].sort().join();
  return both === "null,undefined" ? { subject: first.subject, values: "nullish" } : undefined;
}

/** What to read once, in place of reading `subject` and then `value`. Undefined unless both are one path. */
function mergedRead(source: Source, subject: t.Node, value: t.Node): t.Node | undefined {
  if (pathOf(subject) === undefined) return undefined;
  // The test's spelling is the one that is safe to read first, as in `a?.b != null && { k: a.b }`.
  if (pathOf(subject) === pathOf(value)) return subject;
  return isCast(value) && source.getText(unwrap(value)) === source.getText(subject) ? value : undefined;
}

/** The form for "the value of `kept`, unless `test` gives `outcome`, and then `other`". */
function shortForm(source: Source, test: t.Node, outcome: boolean, kept: Choice, other: Choice): Form | undefined {
  const check = readCheck(source, test, outcome);
  if (!check || check.values === "null" || kept.kind !== "value") return undefined;
  const value = mergedRead(source, check.subject, kept.value);
  if (!value) return undefined;
  const otherwise = formOf(source, other);
  if (check.values === "undefined") return otherwise.kind === "absent" ? { kind: "ifDefined", value } : undefined;
  const kind = check.values === "falsy" ? "||" : "??";
  return [kind, "absent", "ifDefined"].includes(otherwise.kind) ? { kind, value, otherwise } : undefined;
}

export function formOf(source: Source, choice: Choice): Form {
  if (choice.kind !== "if") return choice.kind === "value" ? choice : { kind: "absent" };
  const { test, yes, no } = choice;
  return (
    shortForm(source, test, false, yes, no) ??
    shortForm(source, test, true, no, yes) ?? {
      kind: "ternary",
      test,
      yes: formOf(source, yes),
      no: formOf(source, no),
    }
  );
}

/** A form and every form in it. */
export function formsIn(form: Form): Form[] {
  if (form.kind === "ternary") return [form, ...formsIn(form.yes), ...formsIn(form.no)];
  return "otherwise" in form ? [form, ...formsIn(form.otherwise)] : [form];
}
