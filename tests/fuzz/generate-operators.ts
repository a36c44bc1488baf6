// Comparisons and arithmetic. Their signs are what TypeScript may take for type arguments, and what may join a neighbour.
import { constant, deeper, expression, macro, maybeWrap, policy, source, spelling, variable } from "./generate";
import { partial } from "./generate-calls";
import { array, object } from "./generate-literals";

const LESS = ["$ < $", "$ < $", "$ < $", "$ << $"];
const GREATER = ["$ > $", "$ > $", "$ > $", "$ > $", "$ >> $", "$ >>> $", "$ >= $"];
const OTHERS = ["$ <= $", "$ + $", "$ - $", "$ / $", "$ ** $", "-$", "+$"];

const operator = (text, ...operands) => ({ type: "operator", text, operands });

/** A macro that gives an object, and so starts an operand that is a number or `undefined`. */
function lengthOfMacro(s) {
  const inner = deeper(s, { inJudgedSpread: false });
  const owner = s.oneOf(
    [3, () => object(inner, { policy: policy(s, "nonNull") })],
    [2, () => array(inner, policy(s, "nonNull"))],
    [1, () => partial(inner)],
  );
  return { type: "member", owner, name: "length" };
}

const number = (s, mayHaveType = true) =>
  s.oneOf(
    [6, () => variable(s, "count")],
    [mayHaveType && 2, () => maybeWrap(s, source(s, "count"))],
    [1, () => ({ type: "wrap", text: "($)", inner: variable(s, "count") })],
    [1, () => s.pick([constant("1", 1), constant("-1", -1), constant("`1`", "1")])],
    [s.depth > 0 && 3, () => lengthOfMacro(s)],
  );

export function arithmetic(s) {
  const signs = (texts) => {
    const text = s.pick(texts);
    // TypeScript refuses `a << (b as Array<any>)`, and with no site in the operand no engine would change that.
    if (LESS.includes(text)) return operator(text, number(s), number(s, false));
    return operator(text, ...text.match(/\$/g).map(() => number(s)));
  };
  return s.oneOf(
    [2, () => signs(LESS)],
    [2, () => signs(GREATER)],
    [2, () => signs(OTHERS)],
    [1, () => operator("$ in $", number(s), source(s, "holder"))],
    [s.depth > 0 && 1, () => operator("$ instanceof $", macro(deeper(s)), constant("Map", Map))],
  );
}

/** Items of a list that are one pair of parentheses away from being read as `a<b, c>(d)`. */
export function nearlyTypeArguments(s) {
  const marker = (type, rest) => ({ type, spelling: spelling(s), ...rest });
  const marked = (inner) =>
    s.oneOf(
      [4, () => inner],
      [!s.inJudgedSpread && 4, () => marker("keep", { inner })],
      [1, () => marker("when", { condition: s.chance(50) ? constant("true", true) : expression(deeper(s)), inner })],
      [1, () => ({ type: "wrap", text: "($)", inner })],
    );
  const last = () => (s.depth > 0 && s.chance(50) ? lengthOfMacro(s) : number(s));
  return [
    operator(s.pick(LESS), number(deeper(s)), variable(s, "count")),
    ...(s.chance(20) ? [variable(s, "value")] : []),
    operator(s.pick(GREATER), variable(s, "count"), last()),
  ].map(marked);
}
