// Spells the tests that decide whether one value is there.
import type { types as t } from "@babel/core";
import { ABSENT, hasVerdict, type Key, type Slot } from "../plan/plans";
import { NONE, type Policy } from "../plan/policy";
import { isConstant, isRepeatable } from "../read/syntax";
import {
  all,
  array,
  call,
  compare,
  conditional,
  copy,
  firstOf,
  logical,
  namedAfter,
  nullValue,
  store,
  undefinedValue,
  unnamed,
} from "./nodes";
import type { Writer } from "./writer";

type Expression = t.Expression;

/** The policy that stops the same values as each operator. */
const OPERATOR_POLICIES = { "??": "nonNull", "||": "truthy", ifDefined: "defined" } as const;

/** What stands at the end of each way through the tests. */
interface Spelling {
  present(value: Expression): Expression;
  /** Without it, the result is only for its effect. */
  nothing?: () => Expression;
  /** The key that an anonymous function takes its name from. */
  key?: Key | undefined;
}

/** `test ? a : b`, or `test && a` or `test || b` where there is nothing to do on one side. */
function either(test: Expression, whenTrue: Expression | undefined, whenFalse: Expression | undefined): Expression {
  if (whenTrue) return whenFalse ? conditional(test, whenTrue, whenFalse) : logical(test, "&&", whenTrue);
  return whenFalse ? logical(test, "||", whenFalse) : test;
}

/** `value == null ? absent : present`, or the same with `value === void 0`, `test(value)` or the value itself. */
function choose(policy: Policy, value: Expression, absent: Expression | undefined, present: Expression): Expression {
  if (policy.kind === "truthy") return either(value, present, absent);
  if (policy.kind === "unless") return either(call(copy(policy.test), [value]), absent, present);
  return either(
    policy.kind === "defined" ? compare(value, "===", undefinedValue()) : compare(value, "==", nullValue()),
    absent,
    present,
  );
}

function writeTested(
  cx: Writer,
  policy: Policy,
  slot: Slot & { kind: "value" | "fallback" },
  spelling: Spelling,
): Expression {
  const { present, nothing, key } = spelling;
  const judged = (first: Expression, second: Expression): Expression =>
    choose(policy, first, nothing?.(), present(second));
  const write = (first: Expression, second: Expression): Expression => {
    if (slot.kind === "value") return judged(first, second);
    const otherwise = writeBranch(cx, policy, slot.otherwise, spelling);
    return choose(
      { kind: OPERATOR_POLICIES[slot.operator] },
      first,
      otherwise,
      slot.verdict === "judge" ? judged(second, copy(second)) : present(second),
    );
  };
  const value = namedAfter(key, slot.value);
  // A name is read twice at most, and not after the user's test, which could reassign it.
  const isReadTwice = slot.verdict !== "judge" || (slot.kind === "value" && policy.kind !== "unless");
  if (isReadTwice ? isRepeatable(value) : isConstant(value)) return write(value, copy(value));
  if (cx.temporaries.host.kind === "bare") {
    const isOurs = slot.kind === "value" || slot.otherwise.kind === "absent";
    return cx.temporaries.local(unnamed(value), "value", (name) => write(name, copy(name)), isOurs);
  }
  const temporary = cx.temporaries.scratch();
  return write(store(temporary, value), temporary);
}

function writeBranch(cx: Writer, policy: Policy, slot: Slot, spelling: Spelling): Expression | undefined {
  if (slot.kind === "absent") return spelling.nothing?.();
  if (slot.kind !== "choice")
    return slot.kind === "value" && slot.verdict !== "judge"
      ? spelling.present(slot.value)
      : writeTested(cx, policy, slot, spelling);
  return either(
    all(slot.tests),
    writeBranch(cx, policy, slot.consequent, spelling),
    writeBranch(cx, policy, slot.alternate, spelling),
  );
}

/** `(_value = f()) == null ? nothing : present` */
export function writeSlot(cx: Writer, policy: Policy, slot: Slot, spelling: Spelling): Expression {
  return writeBranch(cx, policy, slot, spelling) ?? nullValue();
}

/** The value itself, or where it is absent `mark` or else `undefined`: `a ?? void 0`. */
export function writeValue(cx: Writer, policy: Policy, slot: Slot, mark?: t.Identifier): Expression {
  const inner = (part: Slot): Expression => writeValue(cx, policy, part, mark);
  if (slot.kind === "choice") return conditional(all(slot.tests), inner(slot.consequent), inner(slot.alternate));
  if (slot.kind === "fallback" && slot.verdict !== "judge") {
    if (slot.operator !== "ifDefined") return logical(slot.value, slot.operator, inner(slot.otherwise));
    if (!mark) return slot.value;
  }
  if (slot.kind === "value" && slot.verdict === "judge" && !mark && policy.kind !== "unless") {
    return policy.kind === "defined"
      ? slot.value
      : logical(slot.value, policy.kind === "truthy" ? "||" : "??", undefinedValue());
  }
  return writeSlot(cx, policy, slot, {
    present: (value) => value,
    nothing: () => (mark ? copy(mark) : undefinedValue()),
  });
}

function unjudged(slot: Slot): Slot {
  if (slot.kind === "choice")
    return { ...slot, consequent: unjudged(slot.consequent), alternate: unjudged(slot.alternate) };
  if (slot.kind === "fallback") return { ...slot, verdict: "kept", otherwise: unjudged(slot.otherwise) };
  return slot.kind === "value" ? { ...slot, verdict: "kept" } : slot;
}

/** `[value]` or `null`: the outcome, to be judged later. */
export function writeBox(cx: Writer, slot: Slot, key?: Key): Expression {
  return writeSlot(cx, NONE, unjudged(slot), {
    key,
    present: (value) => array([namedAfter(key, value)]),
    nothing: nullValue,
  });
}

/** The slot that reads the outcome of `slot` from its box. */
export function unboxed(slot: Slot, box: Expression): Slot {
  const verdict = (["judge", "kept"] as const).find((it) => hasVerdict(slot, it)) ?? "present";
  return {
    kind: "choice",
    tests: [box],
    consequent: { kind: "value", value: firstOf(copy(box)), verdict },
    alternate: ABSENT,
  };
}

/** The policy as a function, to hand to a helper. */
export function testFunction(cx: Writer, policy: Policy): Expression {
  if (policy.kind === "unless") return copy(policy.test);
  return cx.helpers.reference(
    policy.kind === "truthy" ? "isFalsy" : policy.kind === "defined" ? "isUndefined" : "isNullish",
  );
}
