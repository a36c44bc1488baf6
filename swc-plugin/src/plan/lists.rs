//! Decides what each argument or array element is. write_lists.rs spells the result.

use crate::{
    expand::expander::{Expander, Nesting},
    plan::markers::{Level, Place, Slot, is_placeholder, operand_of},
    read::errors::{Message, Result, fail},
    read::syntax::{hint_of, rewrap, unwrap_mut},
    write::nodes::{array, spread, undefined_value},
};
use swc_core::common::{Spanned, util::take::Take};
use swc_core::ecma::ast::*;

pub enum Item {
    Value(Slot),
    /// A hole in an array, or an argument that is known to be absent.
    Gap,
    /// `is_array` says that the value is an array of ours, which needs no copy.
    Spread {
        value: Expr,
        judged: bool,
        is_array: bool,
    },
    Group {
        conditions: Vec<Expr>,
        items: Vec<Item>,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Argument,
    Element,
}

impl Expander {
    /// Whether a literal among the arguments of `partial` holds something that is only known at each call.
    fn waits_for_call(&self, literal: &ObjectLit) -> bool {
        literal.props.iter().any(|property| {
            let Some(node) = operand_of(property) else {
                return self.export_in(property).is_some_and(is_placeholder);
            };
            match self.inside_markers(node) {
                Expr::Object(inner) if property.is_spread() => self.waits_for_call(inner),
                value => {
                    self.export_name(value).is_some_and(is_placeholder) || self.marker_call(value, "lazy").is_some()
                }
            }
        })
    }

    fn write_argument(&mut self, mut node: Expr, place: &Place, hint: Option<&str>) -> Result<Expr> {
        let Expr::Object(literal) = unwrap_mut(&mut node) else { return self.expand_and_hold(node, place, hint) };
        if let Some(closure) = place.closure.as_ref().filter(|_| self.waits_for_call(literal)) {
            let level = (place.level == Some(Level::Argument)).then_some(Level::Key);
            let entries = self.plan_object(literal.take(), &place.at(level))?;
            let written = self.within(&mut closure.borrow_mut().host, |cx| cx.write_object(&place.policy, entries));
            return Ok(rewrap(node, written));
        }
        if !place.policy.judges() {
            return self.expand_and_hold(node, place, hint);
        }
        let now =
            place.closure.as_ref().map_or_else(|| place.policy.clone(), |it| it.borrow().policy_when_made.clone());
        let entries = self.plan_object(literal.take(), &Place::tagged(&now))?;
        let written = rewrap(node, self.write_object(&now, entries));
        Ok(self.hold(place, written, hint))
    }

    /// An argument that is an object literal is compacted.
    pub fn plan_argument(&mut self, argument: Expr, place: &Place, name: Option<&str>) -> Result<Slot> {
        self.plan_slot(argument, place, &|node| name.map(Into::into).or_else(|| hint_of(node)), &Self::write_argument)
    }

    fn plan_list_spread(&mut self, operand: Expr, place: &Place, role: Role) -> Result<Item> {
        let (conditions, item) = self.through_markers(operand, place, &|cx, mut node, inside| {
            if let Some(call) = cx.take_marker_call(&mut node, "spreadIf") {
                return cx.nested(Nesting::Marker, call.span, |cx| cx.plan_spread_if(call, inside, role));
            }
            let judged = inside.policy.judges();
            if let Some(closure) = &inside.closure
                && inside.level.is_some()
                && cx.export_name(&node) == Some("_")
            {
                let rest = closure.borrow_mut().rest(&mut cx.temporaries, node.span())?;
                return Ok(Item::Spread { value: rest.into(), judged, is_array: true });
            }
            let hint = hint_of(&node);
            if let Some(value) = cx.plan_placeholder(&node, inside, hint.as_deref())? {
                return Ok(Item::Spread { value, judged, is_array: false });
            }
            let value = cx.expand_spread(node, inside)?;
            if inside.closure.is_none() {
                return Ok(Item::Spread { value, judged, is_array: false });
            }
            Ok(Item::Spread {
                value: cx.hold(inside, array(vec![spread(value)]), hint.as_deref()),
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
            let value = match node {
                Some(it) if it.spread.is_some() => {
                    items.push(self.plan_list_spread(*it.expr, place, role)?);
                    continue;
                }
                None if !place.policy.judges() => {
                    items.push(Item::Gap);
                    continue;
                }
                _ => node.map_or_else(undefined_value, |it| *it.expr),
            };
            let kept = self.kept.len();
            let slot = match role {
                Role::Argument => self.plan_argument(value, place, None)?,
                Role::Element => self.plan_slot(value, place, &hint_of, &Self::expand_and_hold)?,
            };
            if slot.is_known_absent(&place.policy) {
                self.kept.truncate(kept);
                items.extend((role == Role::Argument).then_some(Item::Gap));
            } else {
                items.push(Item::Value(slot));
            }
        }
        Ok(items)
    }
}
