//! `named`: turns keyword arguments into positional ones.

use crate::{
    expand::expander::Expander,
    plan::{
        lists::Role,
        place::{Level, Nesting, Place, Planner, at_call, nested},
        plans::{Item, Slot, Verdict},
    },
    read::{
        errors::{Message, Result, fail},
        macros::fixed_arguments,
        syntax::{copy, is_constant, key_name, unwrap, unwrap_mut},
    },
    write::{nodes::*, slots::unboxed},
};
use std::mem;
use swc_atoms::Atom;
use swc_common::{Spanned, util::take::Take};
use swc_ecma_ast::{Expr, ExprOrSpread, Ident, ObjectLit, Prop, PropOrSpread};

pub struct Callee {
    name: Option<Ident>,
    is_new: bool,
}

impl Callee {
    pub fn new(node: Option<&Expr>, is_new: bool) -> Self {
        Self { name: node.and_then(|node| unwrap(node).as_ident()).cloned(), is_new }
    }
}

struct Target<'a> {
    name: &'a str,
    parameters: &'a [Option<Atom>],
    /// How many are given by position.
    given: usize,
}

/// Values and the positions of their parameters, in the order in which they are written.
type Keywords = Vec<(usize, Slot)>;

enum Planned {
    Keywords(Keywords),
    /// An object that is evaluated, though there is nothing to read from it.
    Unread(Expr),
}

fn name_and_value(property: PropOrSpread) -> Option<(Atom, Expr)> {
    match *property.prop()? {
        Prop::Shorthand(name) => Some((name.sym.clone(), name.into())),
        Prop::KeyValue(it) => Some((key_name(&it.key)?.into(), *it.value)),
        _ => None,
    }
}

impl Expander<'_> {
    fn plan_literal(&mut self, literal: ObjectLit, place: &Place, target: &Target) -> Result<Keywords> {
        self.planner().check_placeholders(&literal, place)?;
        let mut keywords = Keywords::new();
        for property in literal.props {
            let span = property.span();
            let is_shorthand = property.as_prop().is_some_and(|it| it.is_shorthand());
            let Some((name, value)) = name_and_value(property) else { return fail(span, Message::NamedKey, &[]) };
            if is_shorthand {
                self.bindings.refuse_absent(&value)?;
            }
            let Some(position) = target.parameters.iter().position(|it| it.as_ref() == Some(&name)) else {
                let names: Vec<&str> = target.parameters.iter().flatten().map(|it| &**it).collect();
                let names = if names.is_empty() { "none".into() } else { names.join(", ") };
                return fail(span, Message::UnknownName, &[target.name, &name, &names]);
            };
            if position < target.given || keywords.iter().any(|(taken, _)| *taken == position) {
                return fail(span, Message::GivenTwice, &[&name]);
            }
            keywords.push((
                position,
                self.planner().plan_argument(value, &place.at(place.level.and(Some(Level::Key))), Some(&name))?,
            ));
        }
        Ok(keywords)
    }

    /// `(_named = object)?.a`, `_named?.b`, … for each parameter that is not yet given.
    fn plan_reads(&mut self, node: Expr, place: &Place, target: &Target) -> Result<Planned> {
        self.bindings.refuse_absent(&node)?;
        let names = target.parameters.get(target.given..).unwrap_or_default();
        if let Some(nameless) = names.iter().position(Option::is_none) {
            return fail(
                node.span(),
                Message::NamelessParameter,
                &[&(target.given + nameless + 1).to_string(), target.name],
            );
        }
        let parameter = self.planner().plan_placeholder(&node, place, Some("named"))?;
        let is_parameter = parameter.is_some();
        let mut object = parameter.map_or_else(|| self.expand(node), Ok)?;
        if names.is_empty() && !is_parameter {
            if !place.is_bound {
                return Ok(Planned::Unread(object));
            }
            self.planner().hold(place, object, Some("named"));
            return Ok(Planned::Keywords(vec![]));
        }
        let mut first = None;
        if !is_parameter {
            let temporary = self.writer.temporaries.shared(Some("named"));
            first = Some(store(&temporary, mem::replace(&mut object, read(&temporary))));
        }
        let verdict = if place.policy.judges() { Verdict::Judge } else { Verdict::Kept };
        let plan = |(index, name): (usize, &Atom)| {
            let read = optional_member(first.take().unwrap_or_else(|| copy(&object)), name);
            let value = if is_parameter { read } else { self.planner().hold(place, read, Some(name)) };
            (target.given + index, Slot::Value(value, verdict))
        };
        Ok(Planned::Keywords(names.iter().flatten().enumerate().map(plan).collect()))
    }

    fn plan_keywords(&mut self, mut node: Expr, place: &Place, target: &Target) -> Result<Planned> {
        if let Expr::Object(literal) = unwrap_mut(&mut node) {
            return self.plan_literal(literal.take(), place, target).map(Planned::Keywords);
        }
        let Some((span, value)) = self.planner().take_lazy(&mut node, place)? else {
            return self.plan_reads(node, place, target);
        };
        nested(self, Nesting::Marker, span, |cx| {
            at_call(cx, |cx| cx.plan_keywords(value, &Place::tagged(&place.policy), target))
        })
    }

    /// Evaluates every value into a temporary, in the order written, as part of the one that is passed first.
    fn evaluate_first(&mut self, keywords: &mut Keywords, target: &Target) {
        let mut effects = Vec::new();
        for (position, slot) in keywords.iter_mut() {
            if slot.is_absent() || matches!(slot, Slot::Value(value, _) if is_constant(value)) {
                continue;
            }
            let temporary = self.writer.temporaries.shared(target.parameters[*position].as_deref());
            if let Slot::Value(value, _) = slot {
                effects.push(store(&temporary, mem::replace(value, read(&temporary))));
            } else {
                let (list, verdict) = self.writer.write_box(mem::take(slot), None);
                effects.push(store(&temporary, list));
                *slot = unboxed(verdict, temporary.into());
            }
        }
        let first =
            match keywords.iter_mut().filter(|(_, slot)| !slot.is_absent()).min_by_key(|(position, _)| *position) {
                Some((_, Slot::Value(value, _))) => value,
                Some((_, Slot::Choice { tests, .. })) => &mut tests[0],
                _ => return,
            };
        *first = sequence(effects, first.take());
    }

    /// Adds the keywords to the arguments that are given by position.
    fn in_position(&mut self, mut keywords: Keywords, place: &Place, target: &Target, items: &mut Vec<Item>) {
        let is_in_order = keywords.is_sorted_by_key(|(position, _)| *position);
        let is_quiet = keywords.iter().all(|(_, slot)| slot.is_quiet());
        if if place.policy.is_unless() { keywords.len() > 1 } else { !is_in_order && !is_quiet } {
            match place.is_bound {
                true => at_call(self, |cx| cx.evaluate_first(&mut keywords, target)),
                false => self.evaluate_first(&mut keywords, target),
            }
        }
        for (position, slot) in keywords {
            items.resize_with(items.len().max(position + 1), || Item::Value(Slot::Absent));
            items[position] = Item::Value(slot);
        }
    }

    /// Plans the arguments of `partialCall` or `partial`, of which the last may be `named(…)`.
    pub fn plan_arguments(
        &mut self,
        mut nodes: Vec<ExprOrSpread>,
        place: &Place,
        callee: &Callee,
    ) -> Result<Vec<Item>> {
        let last = nodes.last_mut().filter(|last| last.spread.is_none());
        let Some(named) = last.and_then(|last| self.bindings.take_marker_call(&mut last.expr, "named")) else {
            return self.planner().plan_list(nodes.into_iter().map(Some).collect(), place, Role::Argument);
        };

        let span = named.span;
        let [node] = fixed_arguments(named, "named", "named({ a, b }) or named(object)")?;
        nodes.pop();
        if let Some(spread) = nodes.iter().find(|it| it.spread.is_some()) {
            return fail(spread.span(), Message::SpreadBeforeNamed, &[]);
        }
        let found = callee.name.as_ref().and_then(|name| Some((name, self.bindings.signature(name)?.clone())));
        let Some((name, signature)) = found.filter(|(_, signature)| callee.is_new || !signature.is_class) else {
            return fail(span, Message::HiddenParameters, &[]);
        };

        let mut items = self.planner().plan_list(nodes.into_iter().map(Some).collect(), place, Role::Argument)?;
        let target = Target { name: &name.sym, parameters: &signature.parameters, given: items.len() };
        match nested(self, Nesting::Marker, span, |cx| cx.plan_keywords(node, place, &target))? {
            Planned::Keywords(keywords) => self.in_position(keywords, place, &target, &mut items),
            Planned::Unread(object) => {
                items.push(Item::Spread {
                    value: sequence(vec![object], array(vec![])),
                    judged: false,
                    is_array: true,
                });
            }
        }
        Ok(items)
    }
}
