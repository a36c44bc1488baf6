//! Spells the tests that decide whether one value is there.

use crate::{
    plan::{
        plans::{Operator, Slot, Verdict},
        policy::Policy,
    },
    read::syntax::{copy, is_constant, is_repeatable},
    write::{helpers::Helper, nodes::*, temporaries::HostKind, writer::Writer},
};
use swc_ecma_ast::*;

/// What stands at the end of each way through the tests.
pub struct Spelling<'a> {
    pub present: &'a dyn Fn(Expr) -> Expr,
    /// Without it, the result is only for its effect.
    pub nothing: Option<&'a dyn Fn() -> Expr>,
    /// The key that an anonymous function takes its name from.
    pub key: Option<&'a PropName>,
}

impl Spelling<'_> {
    fn nothing(&self) -> Option<Expr> {
        self.nothing.map(|write| write())
    }
}

/// `test ? a : b`, or `test && a` or `test || b` where there is nothing to do on one side.
fn either(test: Expr, when_true: Option<Expr>, when_false: Option<Expr>) -> Expr {
    match (when_true, when_false) {
        (Some(a), Some(b)) => conditional(test, a, b),
        (Some(a), None) => binary(test, BinaryOp::LogicalAnd, a),
        (None, Some(b)) => binary(test, BinaryOp::LogicalOr, b),
        (None, None) => test,
    }
}

/// `value == null ? absent : present`, or the same with `value === void 0`, `test(value)` or the value itself.
fn choose(policy: &Policy, value: Expr, absent: Option<Expr>, present: Expr) -> Expr {
    let is_absent = match policy {
        Policy::Truthy => return either(value, Some(present), absent),
        Policy::Unless(test) => call(read(test), vec![element(value)]),
        Policy::Defined => binary(value, BinaryOp::EqEqEq, undefined_value()),
        _ => binary(value, BinaryOp::EqEq, null_value()),
    };
    either(is_absent, absent, Some(present))
}

/// The policy that stops the same values as the operator.
fn policy_of(operator: Operator) -> Policy {
    match operator {
        Operator::Nullish => Policy::NonNull,
        Operator::Or => Policy::Truthy,
        Operator::IfDefined => Policy::Defined,
    }
}

fn stop_judging(slot: &mut Slot) {
    match slot {
        Slot::Value(_, verdict) => *verdict = Verdict::Kept,
        Slot::Absent => {}
        Slot::Choice { consequent, alternate, .. } => {
            stop_judging(consequent);
            stop_judging(alternate);
        }
        Slot::Fallback { verdict, otherwise, .. } => {
            *verdict = Verdict::Kept;
            stop_judging(otherwise);
        }
    }
}

/// The slot that reads an outcome from its box.
pub fn unboxed(verdict: Verdict, list: Expr) -> Slot {
    Slot::Value(first_of(copy(&list)), verdict).only_if(vec![list])
}

impl Writer {
    fn write_tested(
        &mut self,
        policy: &Policy,
        value: Expr,
        verdict: Verdict,
        fallback: Option<(Operator, Slot)>,
        spelling: &Spelling,
    ) -> Expr {
        let value = named_after(spelling.key, value);
        // A name is read twice at most, and not after the user's test, which could reassign it.
        let is_read_twice = verdict != Verdict::Judge || (fallback.is_none() && !policy.is_unless());
        let is_ours = fallback.as_ref().is_none_or(|(_, otherwise)| otherwise.is_absent());
        let judged = |first, second| choose(policy, first, spelling.nothing(), (spelling.present)(second));
        let write = |cx: &mut Self, first: Expr, second: Expr| {
            let Some((operator, otherwise)) = fallback else { return judged(first, second) };
            let otherwise = cx.write_branch(policy, otherwise, spelling);
            let passed =
                if verdict == Verdict::Judge { judged(copy(&second), second) } else { (spelling.present)(second) };
            choose(&policy_of(operator), first, otherwise, passed)
        };
        if if is_read_twice { is_repeatable(&value) } else { is_constant(&value) } {
            let second = copy(&value);
            return write(self, value, second);
        }
        if self.temporaries.host.kind == HostKind::Bare {
            let local = self.temporaries.open_local("value");
            let body = write(self, read(&local.name), read(&local.name));
            return self.temporaries.close_local(local, unnamed(value), body, is_ours);
        }
        let temporary = self.temporaries.scratch();
        write(self, store(&temporary, value), temporary.into())
    }

    fn write_branch(&mut self, policy: &Policy, slot: Slot, spelling: &Spelling) -> Option<Expr> {
        Some(match slot {
            Slot::Absent => return spelling.nothing(),
            Slot::Value(value, Verdict::Judge) => self.write_tested(policy, value, Verdict::Judge, None, spelling),
            Slot::Value(value, _) => (spelling.present)(value),
            Slot::Fallback { value, verdict, operator, otherwise } => {
                self.write_tested(policy, value, verdict, Some((operator, *otherwise)), spelling)
            }
            Slot::Choice { tests, consequent, alternate } => either(
                all(tests)?,
                self.write_branch(policy, *consequent, spelling),
                self.write_branch(policy, *alternate, spelling),
            ),
        })
    }

    /// `(_value = f()) == null ? nothing : present`
    pub fn write_slot(&mut self, policy: &Policy, slot: Slot, spelling: &Spelling) -> Expr {
        self.write_branch(policy, slot, spelling).unwrap_or_else(null_value)
    }

    /// The value itself, or where it is absent `mark` or else `undefined`: `a ?? void 0`.
    pub fn write_value(&mut self, policy: &Policy, slot: Slot, mark: Option<&Ident>) -> Expr {
        match slot {
            Slot::Choice { tests, consequent, alternate } => {
                guarded(tests, self.write_value(policy, *consequent, mark), self.write_value(policy, *alternate, mark))
            }
            Slot::Fallback { value, verdict, operator, otherwise }
                if verdict != Verdict::Judge && (operator != Operator::IfDefined || mark.is_none()) =>
            {
                let sign = match operator {
                    Operator::Nullish => BinaryOp::NullishCoalescing,
                    Operator::Or => BinaryOp::LogicalOr,
                    Operator::IfDefined => return value,
                };
                binary(value, sign, self.write_value(policy, *otherwise, mark))
            }
            Slot::Value(value, Verdict::Judge) if mark.is_none() && !policy.is_unless() => match policy {
                Policy::Defined => value,
                Policy::Truthy => binary(value, BinaryOp::LogicalOr, undefined_value()),
                _ => binary(value, BinaryOp::NullishCoalescing, undefined_value()),
            },
            _ => {
                let nothing = || mark.map_or_else(undefined_value, read);
                self.write_slot(policy, slot, &Spelling { present: &|value| value, nothing: Some(&nothing), key: None })
            }
        }
    }

    /// `[value]` or `null`: the outcome, to be judged later. It comes with the verdict for `unboxed`.
    pub fn write_box(&mut self, mut slot: Slot, key: Option<&PropName>) -> (Expr, Verdict) {
        let verdict = [Verdict::Judge, Verdict::Kept].into_iter().find(|it| slot.has_verdict(*it));
        stop_judging(&mut slot);
        let present = |value| array(vec![element(named_after(key, value))]);
        let list =
            self.write_slot(&Policy::None, slot, &Spelling { present: &present, nothing: Some(&null_value), key });
        (list, verdict.unwrap_or(Verdict::Present))
    }

    /// The policy as a function, to hand to a helper.
    pub fn test_function(&mut self, policy: &Policy) -> Expr {
        match policy {
            Policy::Unless(test) => read(test),
            Policy::Truthy => self.helper_reference(Helper::IsFalsy),
            Policy::Defined => self.helper_reference(Helper::IsUndefined),
            _ => self.helper_reference(Helper::IsNullish),
        }
    }
}
