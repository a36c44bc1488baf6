//! Decides what is to happen to one value.

use crate::{
    plan::{
        place::{Place, Planner},
        plans::{Operator, Slot, Verdict},
        policy::Policy,
    },
    read::{
        errors::Result,
        macros::{fixed_arguments, is_placeholder},
        syntax::{Hint, hint_of, unwrapped},
    },
};
use swc_common::Spanned;
use swc_ecma_ast::*;

pub type Write<'a> = &'a dyn Fn(&mut dyn Planner, Expr, &Place, Option<&str>) -> Result<Expr>;

impl dyn Planner + '_ {
    /// The parameter for `node`, if it is a placeholder where one may stand.
    pub fn plan_placeholder(&mut self, node: &Expr, place: &Place, hint: Option<&str>) -> Result<Option<Expr>> {
        let name = place.level.and_then(|_| self.bindings().export_name(node)).filter(|name| is_placeholder(name));
        let Some(name) = name else { return Ok(None) };
        let ordinal = name.as_bytes().get(1).map(|digit| usize::from(digit - b'0'));
        let hint = hint.filter(|hint| Some(*hint) != hint_of(node).as_deref());
        Ok(Some(self.closure().placeholder(node.span(), ordinal, hint)?.into()))
    }

    fn plan_value(&mut self, node: Expr, policy: &Policy) -> Result<Slot> {
        let verdict = policy.verdict_on(self.bindings(), &node);
        Ok(Slot::Value(self.expand(node)?, verdict))
    }

    /// It needs no test of its own under a policy that leaves out `undefined`, nor on a value that cannot be that.
    fn plan_if_defined(&mut self, call: CallExpr, policy: &Policy) -> Result<Slot> {
        let [node] = fixed_arguments(call, "ifDefined", "ifDefined(value)")?;
        let may_pass_undefined = !policy.judges() || policy.is_unless();
        if !may_pass_undefined || Policy::None.verdict_on(self.bindings(), &node) == Verdict::Present {
            return self.plan_value(node, policy);
        }
        Ok(Slot::Fallback {
            operator: Operator::IfDefined,
            verdict: if policy.is_unless() { Verdict::Judge } else { Verdict::Present },
            value: self.expand(node)?,
            otherwise: Box::default(),
        })
    }

    /// Follows `?:`, `??` and `||` as far as they lead to `absent`. Whatever else they lead to is an ordinary value.
    fn plan_outcomes(&mut self, node: Expr, policy: &Policy) -> Result<Slot> {
        if self.bindings().find_absent(&node).is_none() {
            return self.plan_value(node, policy);
        }
        Ok(match unwrapped(node) {
            Expr::Cond(it) => Slot::Choice {
                tests: vec![self.expand(*it.test)?],
                consequent: Box::new(self.plan_outcomes(*it.cons, policy)?),
                alternate: Box::new(self.plan_outcomes(*it.alt, policy)?),
            },
            Expr::Bin(it) => {
                let operator = if it.op == BinaryOp::LogicalOr { Operator::Or } else { Operator::Nullish };
                let asks_more = policy.is_unless() || (*policy == Policy::Truthy && operator == Operator::Nullish);
                Slot::Fallback {
                    operator,
                    verdict: if asks_more { Verdict::Judge } else { Verdict::Present },
                    value: self.expand(*it.left)?,
                    otherwise: Box::new(self.plan_outcomes(*it.right, policy)?),
                }
            }
            Expr::Call(call) => self.plan_if_defined(call, policy)?,
            _ => Slot::Absent,
        })
    }

    /// Plans one value. `write` expands what stands inside the markers, and `hint` names its temporary.
    pub fn plan_slot(&mut self, node: Expr, place: &Place, hint: &dyn Fn(&Expr) -> Hint, write: Write) -> Result<Slot> {
        let (tests, slot) = self.through_markers(node, place, &|cx, value, inside| {
            let hint = if inside.is_bound { hint(&value) } else { None };
            if cx.bindings().find_absent(&value).is_some() {
                let outcomes = cx.plan_outcomes(value, &inside.policy)?;
                return Ok(if inside.is_bound {
                    cx.closure().hold_outcome(outcomes, inside, hint.as_deref())
                } else {
                    outcomes
                });
            }
            let verdict = inside.policy.verdict_on(cx.bindings(), &value);
            if inside.policy.is_known_absent(&value, verdict) {
                return Ok(Slot::Absent);
            }
            let value = match cx.plan_placeholder(&value, inside, hint.as_deref())? {
                Some(parameter) => parameter,
                None => write(cx, value, inside, hint.as_deref())?,
            };
            Ok(Slot::Value(value, verdict))
        })?;
        Ok(slot.only_if(tests))
    }
}
