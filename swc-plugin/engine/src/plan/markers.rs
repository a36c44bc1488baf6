//! Goes through the markers around a value: `when`, `keep` and `lazy`.

use crate::{
    plan::place::{Nesting, Place, Planner, Shared, at_call, nested},
    read::{
        errors::{Message, Result, fail},
        macros::fixed_arguments,
    },
};
use swc_common::Span;
use swc_ecma_ast::*;

pub type Plan<'a, T> = &'a dyn Fn(&mut dyn Planner, Expr, &Place) -> Result<T>;

impl dyn Planner + '_ {
    /// A marker's condition, and the place of what stands under it.
    pub fn plan_condition(&mut self, node: Expr, place: &Place) -> Result<(Expr, Place)> {
        let condition = self.expand(node)?;
        if !place.is_bound {
            return Ok((condition, place.clone()));
        }
        let (parameter, guard) = self.closure().hold_shared(condition, place, Shared::Guard);
        Ok((parameter, Place { guard: Some(guard), ..place.at(None) }))
    }

    /// If `node` is `lazy(value)` where one may stand, gives its span and the value, which runs at each call.
    pub fn take_lazy(&self, node: &mut Expr, place: &Place) -> Result<Option<(Span, Expr)>> {
        let Some(call) = place.is_bound.then(|| self.bindings().take_marker_call(node, "lazy")).flatten() else {
            return Ok(None);
        };
        let span = call.span;
        fixed_arguments(call, "lazy", "lazy(value)").map(|[value]| Some((span, value)))
    }

    /// Plans what stands inside the markers with `plan`, and gives their conditions with it.
    pub fn through_markers<T>(&mut self, mut node: Expr, place: &Place, plan: Plan<T>) -> Result<(Vec<Expr>, T)> {
        if let Some(when) = self.bindings().take_marker_call(&mut node, "when") {
            let span = when.span;
            let [source, value] = fixed_arguments(when, "when", "when(condition, value)")?;
            return nested(self, Nesting::Marker, span, |cx| {
                let (condition, inside) = cx.plan_condition(source, place)?;
                let (mut conditions, planned) = cx.through_markers(value, &inside, plan)?;
                conditions.insert(0, condition);
                Ok((conditions, planned))
            });
        }
        if let Some(keep) = self.bindings().take_marker_call(&mut node, "keep") {
            let span = keep.span;
            // The value would be judged all the same, on its way out of the spread.
            if !place.is_tagged && *self.in_judged_spread() {
                return fail(span, Message::MisplacedKeep, &[]);
            }
            let [value] = fixed_arguments(keep, "keep", "keep(value)")?;
            return nested(self, Nesting::Marker, span, |cx| cx.through_markers(value, &place.unjudged(), plan));
        }
        let Some((span, value)) = self.take_lazy(&mut node, place)? else {
            return Ok((vec![], plan(self, node, place)?));
        };
        nested(self, Nesting::Marker, span, |cx| {
            at_call(cx, |cx| cx.through_markers(value, &Place::tagged(&place.policy), plan))
        })
    }
}
