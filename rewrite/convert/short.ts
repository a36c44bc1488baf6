// The setting `forms: "short"`: which keys clearly read better with a macro, alone and beside their neighbours.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { pathOf } from "../../syntax/read/paths";
import { entriesOf, isSpread, type Literal, type Source, type Spread, unwrap } from "../../syntax/read/syntax";
import { commentsIn, holds, indentAt, startsLine, stepOf } from "../../syntax/read/tokens";
import { childrenOf, nodesIn } from "../../syntax/read/walk";
import { draftOf, WIDTH } from "../../syntax/write/changes";
import { readCheck } from "./form";
import type { Ladder } from "./ladder";
import { type Key, printProperty } from "./print";

const HOLDS_A_CHOICE = /^(?:Logical|Conditional)Expression$|^JSX/;

/** Whether a short test guards a value that is made from it, and the key fits on one line: `id: id ? brand(id) : absent`. */
export function isWorthATernary(source: Source, spread: Spread, key: Key): boolean {
  const { form } = key;
  if (form.kind !== "ternary" || form.yes.kind !== "value" || form.no.kind !== "absent") return false;
  const subject = form.test.type === "LogicalExpression" ? undefined : readCheck(source, form.test, false)?.subject;
  const path = subject && pathOf(subject);
  const parts = nodesIn(form.yes.value);
  if (!path || !parts.some((node) => isRead(node) && pathOf(node) === path)) return false;
  if (parts.some(({ type }) => HOLDS_A_CHOICE.test(type)) || commentsIn(source, spread.range).length > 0) return false;
  const [start] = spread.range;
  const indent = indentAt(source, start) + (startsLine(source, start) ? "" : stepOf(source));
  const line = indent + draftOf(source, printProperty({ source, macro: (name) => name }, key, undefined));
  return !/[\r\n]/.test(line) && line.length < WIDTH;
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

/** What a test asks about, if it only asks whether that is there. */
function subjectOf(source: Source, test: t.Node): string | undefined {
  const check = readCheck(source, test, false) ?? readCheck(source, test, true);
  return check && pathOf(check.subject);
}

/** The text of a test without its subject: `!= null`, or nothing. Two tests with the same one look alike. */
function lookOf(source: Source, test: t.Node): string | undefined {
  const subject = readCheck(source, test, false)?.subject;
  return subject && pathOf(subject) ? source.getText(test).replaceAll(source.getText(subject), "") : undefined;
}

/**
 * The conditional spreads beside this one without which it is not converted. A ternary gains too little to stand beside
 * any spread that stays. A short form waits only for its match: a spread that asks about the same value, or its only
 * neighbour if that asks in the same way, as `from` and `to` do.
 */
export function companionsOf(source: Source, spread: Spread, { form }: Key): Spread[] {
  const others = entriesOf(spread.parent as Literal).filter(
    (entry): entry is Spread => entry !== spread && isSpread(entry) && testOf(entry) !== undefined,
  );
  const test = testOf(spread);
  if (form.kind === "ternary" || !test) return others;
  const [subject, look] = [subjectOf(source, test), lookOf(source, test)];
  return others.filter((other) => {
    if (subject !== undefined && subjectOf(source, testOf(other)!) === subject) return true;
    const hasOneKey = childrenOf(unwrap(other.argument)).some(
      (side) => side.type === "ObjectExpression" && side.properties.length === 1,
    );
    return others.length === 1 && hasOneKey && look !== undefined && lookOf(source, testOf(other)!) === look;
  });
}

/** Whether the statement after the last rung is a further `if` about the object, which would be left behind. */
export function goesOn({ declaration, variable, rungs }: Ladder): boolean {
  const statements = childrenOf(declaration.parent);
  const next = statements[statements.indexOf(rungs.at(-1)!.statement) + 1];
  return (
    next?.type === "IfStatement" && variable.references.some(({ identifier }) => holds(next.range, identifier.range))
  );
}
