// How a project writes its conditional spreads, so that ejected code can look like the code around it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isBoolean, isNull, isSpread, isUndefined, type Source, unwrap } from "../../syntax/read/syntax";
import { nodesIn } from "../../syntax/read/walk";

type Operator = "&&" | "?:";

/** Where a habit is not known, `eject` writes what is surest to compile. */
interface Habits {
  /** What follows a test that gives `true` or `false`, such as `x != null`. */
  afterBoolean: Operator;
  /** What follows any other test, such as a bare `x`. */
  afterValue: Operator;
  /** The empty branch of a ternary. */
  nothing: "{}" | "null" | "undefined";
  /** `loose` is `x != null`, and `strict` is `x !== null && x !== undefined`. */
  nullCheck: "loose" | "strict";
}

export type Style = Partial<Habits>;

type Vote = { [Habit in keyof Habits]: [Habit, Habits[Habit]] }[keyof Habits];

function emptyBranchOf(source: Source, node: t.Node): Habits["nothing"] | undefined {
  if (node.type === "ObjectExpression") return node.properties.length === 0 ? "{}" : undefined;
  return isNull(node) ? "null" : isUndefined(source, node) ? "undefined" : undefined;
}

function votesOfSpread(source: Source, argument: t.Node): Vote[] {
  const after = (test: t.Node, operator: Operator): Vote => [isBoolean(test) ? "afterBoolean" : "afterValue", operator];
  if (argument.type === "LogicalExpression")
    return argument.operator === "&&" && argument.right.type === "ObjectExpression" ? [after(argument.left, "&&")] : [];
  if (argument.type !== "ConditionalExpression" || argument.consequent.type !== "ObjectExpression") return [];
  const nothing = emptyBranchOf(source, argument.alternate);
  return nothing ? [after(argument.test, "?:"), ["nothing", nothing]] : [];
}

function votesOf(source: Source, node: t.Node): Vote[] {
  if (isSpread(node) && /^(?:ObjectExpression|JSXOpeningElement)$/.test(node.parent.type))
    return votesOfSpread(source, unwrap(node.argument));
  if (node.type === "BinaryExpression")
    return /^[!=]=$/.test(node.operator) && isNull(node.right) ? [["nullCheck", "loose"]] : [];
  if (node.type !== "LogicalExpression") return [];
  const sides = [node.left, node.right].flatMap((side) =>
    side.type === "BinaryExpression" && /^[!=]==$/.test(side.operator) ? [side] : [],
  );
  const isStrict =
    sides.some(({ right }) => isNull(right)) &&
    sides.some(({ right }) => isUndefined(source, right)) &&
    source.getText(sides[0]!.left) === source.getText(sides[1]!.left);
  return isStrict ? [["nullCheck", "strict"]] : [];
}

/** The habits that most of the code has. */
export function readStyle(sources: Iterable<Source>): Style {
  const votes: Vote[] = [];
  for (const source of sources) for (const node of nodesIn(source.ast)) votes.push(...votesOf(source, node));
  function commonest<Habit extends keyof Habits>(habit: Habit): Habits[Habit] | undefined {
    const counts = new Map<string, number>();
    for (const [about, choice] of votes) if (about === habit) counts.set(choice, (counts.get(choice) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] as Habits[Habit] | undefined;
  }
  const [afterBoolean, afterValue] = [commonest("afterBoolean"), commonest("afterValue")];
  return {
    afterBoolean: afterBoolean ?? afterValue,
    afterValue: afterValue ?? afterBoolean,
    nothing: commonest("nothing"),
    nullCheck: commonest("nullCheck"),
  };
}
