// Parsers walk the tree by recursion, so a very long chain or very deep brackets overflow a stack. This finds the place.
import { ExpandError } from "./error";
import { positionAt } from "./frame";
import { COMMENT, STRING } from "./mentions";

const TOKEN = new RegExp(`${COMMENT.source}|${STRING.source}|;\\s*else\\b|=>|[\\w$]+|\\S`, "g");

/** What a token costs in stack, where a term of a chain costs 2. */
const BRACKET_COST = 12;
const ARROW_COST = 4;

/** The most `else` branches in one statement. */
const MAX_RUNGS = 30_000;

export const TOO_DEEP: string =
  "partial-call: this code is nested too deeply for the compiler's stack. " +
  "Split the long chain or the deep nesting into several statements, or move it to a file that does not import the macro.";

export function tooDeep(source: string, file: string): ExpandError {
  return new ExpandError(TOO_DEEP, file, { ...positionAt(source, deepestPlace(source)), source });
}

/** The parser may need the square of a ladder's length before the stack overflows, so this refuses a long one first. */
export function hasTooLongLadder(source: string): boolean {
  if (source.length < MAX_RUNGS * "else if".length || source.split("else", MAX_RUNGS).length < MAX_RUNGS) return false;
  const outside: number[] = [];
  let [rungs, followsElse] = [0, false];
  for (const [token] of source.matchAll(TOKEN)) {
    if (token === "{") outside.push(rungs);
    else if (token === "}") rungs = outside.pop() ?? 0;
    else if (token === "if" && !followsElse) rungs = 0;
    followsElse = /^(?:;\s*)?else$/.test(token);
    if (followsElse && ++rungs > MAX_RUNGS) return true;
  }
  return false;
}

/** The cost at a token is that of all the tokens since the last `,` or `;`, in each bracket that is open. */
function deepestPlace(source: string): number {
  const deepest = { cost: 0, offset: 0 };
  const outside: number[] = [];
  let cost = 0;
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    if (token === "(" || token === "[" || token === "{") outside.push((cost += BRACKET_COST));
    else if (token === ")" || token === "]" || token === "}") cost = (outside.pop() ?? BRACKET_COST) - BRACKET_COST + 1;
    else if (token === "," || token === ";") cost = outside.at(-1) ?? 0;
    else cost += token === "=>" ? ARROW_COST : 1;
    if (cost > deepest.cost) Object.assign(deepest, { cost, offset: index });
  }
  return deepest.offset;
}
