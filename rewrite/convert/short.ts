// The setting `forms: "short"`: which keys clearly read better with a macro, alone and beside their neighbours.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { readConditionalKey } from "../../syntax/read/conditional-key";
import type { Macros } from "../../syntax/read/macros";
import { pathOf } from "../../syntax/read/paths";
import { entriesOf, isCast, isSpread, type Literal, type Source, type Spread, unwrap } from "../../syntax/read/syntax";
import { commentsIn, indentAt, startsLine, stepOf } from "../../syntax/read/tokens";
import { nodesIn } from "../../syntax/read/walk";
import { draftOf, WIDTH } from "../../syntax/write/changes";
import { formsIn, readCheck } from "./form";
import type { Ladder } from "./ladder";
import { type Key, printProperty } from "./print";

const HOLDS_A_CHOICE = /^(?:Logical|Conditional)Expression$|^JSX/;

/** @param spread The one that holds the key. A rung of a ladder has none, and never becomes a ternary. */
export function whyNotShort(
  source: Source,
  macros: Macros,
  key: Key,
  spread?: Spread,
): "ternary" | "asserts" | undefined {
  const { form } = key;
  if (form.kind === "ternary") return spread && isWorthATernary(source, macros, spread, key) ? undefined : "ternary";
  return formsIn(form).some((inner) => "value" in inner && isCast(inner.value)) ? "asserts" : undefined;
}

/** Whether a short test guards a value that is made from it, and the key fits on one line: `id: id ? brand(id) : absent`. */
function isWorthATernary(source: Source, macros: Macros, spread: Spread, key: Key): boolean {
  const { form } = key;
  if (form.kind !== "ternary" || form.yes.kind !== "value" || form.no.kind !== "absent") return false;
  const subject = form.test.type === "LogicalExpression" ? undefined : readCheck(source, form.test, false)?.subject;
  const { value } = form.yes;
  if (!subject || !isMadeFrom(value, subject) || commentsIn(source, spread.range).length > 0) return false;
  // A macro counts as the choice that it replaced, or else a second run would find something new.
  if (nodesIn(value).some((node) => HOLDS_A_CHOICE.test(node.type) || macros.references.has(node))) return false;
  const [start] = spread.range;
  const indent = indentAt(source, start) + (startsLine(source, start) ? "" : stepOf(source));
  const line = indent + draftOf(source, printProperty({ source, macro: (name) => name }, key, undefined));
  return !/[\r\n]/.test(line) && line.length < WIDTH;
}

function isMadeFrom(value: t.Node, subject: t.Node): boolean {
  const path = pathOf(subject);
  return path !== undefined && nodesIn(value).some((node) => isRead(node) && pathOf(node) === path);
}

/** Whether a node is read as a value, and is not the name of a key or a member. */
function isRead(node: t.Node): boolean {
  const { key, property, computed, shorthand } = node.parent as Partial<t.Property & t.MemberExpression>;
  return Boolean(computed || shorthand) || (key !== node && property !== node);
}

/** The condition of a spread, however many keys it has. */
function testOf({ argument }: Spread): t.Node | undefined {
  const node = unwrap(argument);
  if (node.type === "ConditionalExpression") return node.test;
  return node.type === "LogicalExpression" && node.operator === "&&" ? node.left : undefined;
}

const conditionalSpreadsOf = (literal: Literal): Spread[] =>
  entriesOf(literal).filter((entry): entry is Spread => isSpread(entry) && testOf(entry) !== undefined);

/** The paths that a test needs to be there, or with `isThere` false, needs to be missing. */
function subjectsOf(source: Source, test: t.Node, isThere: boolean): string[] {
  const check = readCheck(source, test, !isThere);
  if (!check && test.type === "LogicalExpression" && test.operator === "&&")
    return [test.left, test.right].flatMap((side) => subjectsOf(source, side, isThere));
  const path = check && pathOf(check.subject);
  return path ? [path] : [];
}

/** The text of a test without its subject, such as `!= null`, if it guards one key whose value is made from that subject. */
function lookOf(source: Source, spread: Spread): string | undefined {
  const test = testOf(spread)!;
  const subject = readCheck(source, test, false)?.subject;
  const value = readConditionalKey(source, spread)?.properties[0].value;
  if (!subject || !value || !isMadeFrom(value, subject)) return undefined;
  return source.getText(test).replaceAll(source.getText(subject), "");
}

/**
 * The conditional spreads beside this one without which it is not converted. A ternary gains too little to stand beside
 * any spread that stays. A short form waits only for its match: a spread for the case that its value is missing, or its
 * only neighbour if that looks the same, as `from` and `to` do.
 */
export function companionsOf(source: Source, spread: Spread, { form }: Key): Spread[] {
  const others = conditionalSpreadsOf(spread.parent as Literal).filter((other) => other !== spread);
  const test = testOf(spread);
  if (form.kind === "ternary" || !test) return others;
  const [own, look] = [subjectsOf(source, test, true), lookOf(source, spread)];
  return others.filter(
    (other) =>
      subjectsOf(source, testOf(other)!, false).some((path) => own.includes(path)) ||
      (others.length === 1 && look !== undefined && lookOf(source, other) === look),
  );
}

/** Whether more of a literal's conditional spreads would stay than these, which would then be the odd ones out. */
export function isOutnumbered(changing: Spread[]): boolean {
  const all = changing[0] ? conditionalSpreadsOf(changing[0].parent as Literal) : [];
  return all.filter((spread) => !changing.includes(spread)).length > changing.length;
}

/** Whether code after the ladder sets further keys, so that the object would be built in two ways. */
export function goesOn({ variable, rungs }: Ladder): boolean {
  return variable.references.some(({ identifier: { parent } }) => {
    const isSet = parent.parent?.type === "AssignmentExpression" && parent.parent.left === parent;
    return isSet && parent.type === "MemberExpression" && !rungs.some(({ target }) => target === parent);
  });
}
