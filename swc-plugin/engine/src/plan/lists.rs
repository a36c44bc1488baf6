//! Decides what each argument or array element is.

use crate::{
    plan::{
        place::*,
        plans::{Item, Slot},
    },
    read::{
        errors::{Message, Result, fail},
        macros::is_placeholder,
        syntax::{hint_of, operand_of, unwrap_mut},
    },
};
use swc_common::{Spanned, util::take::Take};
use swc_ecma_ast::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Argument,
    Element,
}

impl dyn Planner + '_ {
    /// Whether a literal among the arguments of `partial` holds something that is only known at each call.
    fn waits_for_call(&self, literal: &ObjectLit) -> bool {
        literal.props.iter().any(|property| {
            let Some(node) = operand_of(property) else {
                return self.bindings().export_in(property).is_some_and(is_placeholder);
            };
            match self.bindings().inside_markers(node) {
                Expr::Object(inner) if property.is_spread() => self.waits_for_call(inner),
                value => {
                    self.bindings().export_name(value).is_some_and(is_placeholder)
                        || self.bindings().marker_call(value, "lazy").is_some()
                }
            }
        })
    }

    fn write_argument(&mut self, mut node: Expr, place: &Place, hint: Option<&str>) -> Result<Expr> {
        let Expr::Object(literal) = unwrap_mut(&mut node) else { return expand_and_hold(self, node, place, hint) };
        let span = literal.span;
        if place.is_bound && self.waits_for_call(literal) {
            let level = (place.level == Some(Level::Argument)).then_some(Level::Key);
            let entries = self.plan_object(literal.take(), &place.at(level))?;
            let written = at_call(self, |cx| cx.expand_object(&place.policy, entries, span));
            return Ok(self.rewrap(node, written));
        }
        if !place.policy.judges() {
            return expand_and_hold(self, node, place, hint);
        }
        let now = if place.is_bound { self.closure().policy_when_made() } else { place.policy.clone() };
        let entries = self.plan_object(literal.take(), &Place::tagged(&now))?;
        let written = self.expand_object(&now, entries, span);
        Ok(self.hold(place, self.rewrap(node, written), hint))
    }

    /// An argument that is an object literal is compacted.
    pub fn plan_argument(&mut self, argument: Expr, place: &Place, name: Option<&str>) -> Result<Slot> {
        self.plan_slot(
            argument,
            place,
            &|node| name.map(Into::into).or_else(|| hint_of(node)),
            &|cx, node, place, hint| cx.write_argument(node, place, hint),
        )
    }

    fn plan_list_spread(&mut self, operand: Expr, place: &Place, role: Role) -> Result<Item> {
        let (conditions, item) = self.through_markers(operand, place, &|cx, mut node, inside| {
            if let Some(call) = cx.bindings().take_marker_call(&mut node, "spreadIf") {
                return nested(cx, Nesting::Marker, call.span, |cx| cx.plan_spread_if(call, inside, role));
            }
            let judged = inside.policy.judges();
            if inside.level.is_some() && cx.bindings().export_name(&node) == Some("_") {
                let rest = cx.closure().rest(node.span())?;
                return Ok(Item::Spread { value: rest.into(), judged, is_array: true });
            }
            let hint = hint_of(&node);
            if let Some(value) = cx.plan_placeholder(&node, inside, hint.as_deref())? {
                return Ok(Item::Spread { value, judged, is_array: false });
            }
            let value = cx.expand_spread(node, inside)?;
            if !inside.is_bound {
                return Ok(Item::Spread { value, judged, is_array: false });
            }
            Ok(Item::Spread {
                value: cx.closure().hold_copy(value, Copied::Array, inside, hint.as_deref()),
                judged,
                is_array: true,
            })
        })?;
        Ok(if conditions.is_empty() { item } else { Item::Group { conditions, items: vec![item] } })
    }

    fn plan_spread_if(&mut self, mut call: CallExpr, place: &Place, role: Role) -> Result<Item> {
        if call.args.len() < 2 || call.args[0].spread.is_some() {
            return fail(call.span, Message::ArgumentCount, &["spreadIf", "...spreadIf(condition, a, b)"]);
        }
        let (condition, inside) = self.plan_condition(*call.args.remove(0).expr, place)?;
        let items = self.plan_list(call.args.into_iter().map(Some).collect(), &inside, role)?;
        Ok(Item::Group { conditions: vec![condition], items })
    }

    pub fn plan_list(&mut self, nodes: Vec<Option<ExprOrSpread>>, place: &Place, role: Role) -> Result<Vec<Item>> {
        let mut items = Vec::with_capacity(nodes.len());
        for node in nodes {
            items.push(match node {
                None => Item::Hole,
                Some(it) if it.spread.is_some() => self.plan_list_spread(*it.expr, place, role)?,
                Some(it) if role == Role::Argument => Item::Value(self.plan_argument(*it.expr, place, None)?),
                Some(it) => {
                    if !place.is_tagged {
                        self.bindings().refuse_absent_element(&it.expr)?;
                    }
                    Item::Value(self.plan_slot(*it.expr, place, &hint_of, &expand_and_hold)?)
                }
            });
        }
        Ok(items)
    }
}
