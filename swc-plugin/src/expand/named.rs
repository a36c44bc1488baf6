//! `named`: turns keyword arguments into positional ones.

use crate::{
    expand::expander::{Expander, Nesting},
    plan::lists::{Item, Role},
    plan::markers::{Level, Place, Slot, Verdict, fixed_arguments},
    read::errors::{Message, Result, fail},
    read::syntax::{is_constant, key_name, unwrap, unwrap_mut},
    write::nodes::*,
};
use std::mem;
use swc_core::atoms::Atom;
use swc_core::common::{Spanned, util::take::Take};
use swc_core::ecma::ast::{Expr, ExprOrSpread, Ident, ObjectLit, Prop, PropOrSpread};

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

impl Expander {
    fn plan_literal(&mut self, literal: ObjectLit, place: &Place, target: &Target) -> Result<Keywords> {
        self.check_placeholders(&literal, place)?;
        let mut keywords = Keywords::new();
        for property in literal.props {
            let span = property.span();
            let Some((name, value)) = name_and_value(property) else { return fail(span, Message::NamedKey, &[]) };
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
                self.plan_argument(value, &place.at(place.level.and(Some(Level::Key))), Some(&name))?,
            ));
        }
        Ok(keywords)
    }

    /// `(_named = object)?.a`, `_named?.b`, … for each parameter that is not yet given.
    fn plan_reads(&mut self, node: Expr, place: &Place, target: &Target) -> Result<Planned> {
        let names = target.parameters.get(target.given..).unwrap_or_default();
        if let Some(nameless) = names.iter().position(Option::is_none) {
            return fail(
                node.span(),
                Message::NamelessParameter,
                &[&(target.given + nameless + 1).to_string(), target.name],
            );
        }
        let parameter = self.plan_placeholder(&node, place, Some("named"))?;
        let is_parameter = parameter.is_some();
        let mut object = parameter.map_or_else(|| self.expand(node), Ok)?;
        if names.is_empty() && !is_parameter {
            if place.closure.is_none() {
                return Ok(Planned::Unread(object));
            }
            self.hold(place, object, Some("named"));
            return Ok(Planned::Keywords(vec![]));
        }
        let mut first = None;
        if !is_parameter {
            let temporary = self.temporaries.shared(Some("named"));
            first = Some(store(&temporary, mem::replace(&mut object, read(&temporary))));
        }
        let verdict = if place.policy.judges() { Verdict::Judge } else { Verdict::Kept };
        let plan = |(index, name): (usize, &Atom)| {
            let read = optional_member(first.take().unwrap_or_else(|| copy(&object)), name);
            let value = if is_parameter { read } else { self.hold(place, read, Some(name)) };
            (target.given + index, Slot { conditions: vec![], value, verdict, hint: Some(name.clone()) })
        };
        Ok(Planned::Keywords(names.iter().flatten().enumerate().map(plan).collect()))
    }

    fn plan_keywords(&mut self, mut node: Expr, place: &Place, target: &Target) -> Result<Planned> {
        if let Expr::Object(literal) = unwrap_mut(&mut node) {
            return self.plan_literal(literal.take(), place, target).map(Planned::Keywords);
        }
        match self.through_lazy(&mut node, place, &|cx, value, inside| cx.plan_keywords(value, inside, target))? {
            Some(planned) => Ok(planned),
            None => self.plan_reads(node, place, target),
        }
    }

    /// Evaluates every value into a temporary, in the order written, as part of the one that is passed first.
    fn evaluate_first(&mut self, keywords: &mut Keywords) {
        let mut effects = Vec::new();
        let mut capture = |value: Expr, hint: Option<&str>| -> Expr {
            let temporary = self.temporaries.shared(hint);
            effects.push(store(&temporary, value));
            temporary.into()
        };
        for (_, slot) in keywords.iter_mut() {
            slot.conditions = Vec::from_iter(all(slot.conditions.take()).map(|test| capture(test, Some("condition"))));
            if !is_constant(&slot.value) {
                let value = guarded(slot.conditions.iter().map(copy).collect(), slot.value.take(), undefined_value());
                slot.value = capture(value, slot.hint.as_deref());
            }
        }
        if let Some((_, slot)) = keywords.iter_mut().min_by_key(|(position, _)| *position) {
            let first = slot.conditions.first_mut().unwrap_or(&mut slot.value);
            *first = sequence(effects, first.take());
        }
    }

    /// Adds the keywords to the arguments that are given by position.
    fn in_position(&mut self, mut keywords: Keywords, place: &Place, items: &mut Vec<Item>) {
        let is_in_order = keywords.is_sorted_by_key(|(position, _)| *position);
        let is_quiet = keywords.iter().all(|(_, slot)| slot.is_quiet());
        if if place.policy.is_unless() { keywords.len() > 1 } else { !is_in_order && !is_quiet } {
            match &place.closure {
                Some(closure) => self.within(&mut closure.borrow_mut().host, |cx| cx.evaluate_first(&mut keywords)),
                None => self.evaluate_first(&mut keywords),
            }
        }
        for (position, slot) in keywords {
            items.resize_with(items.len().max(position + 1), || Item::Gap);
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
        let Some(named) = last.and_then(|last| self.take_marker_call(&mut last.expr, "named")) else {
            return self.plan_list(nodes.into_iter().map(Some).collect(), place, Role::Argument);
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

        let mut items = self.plan_list(nodes.into_iter().map(Some).collect(), place, Role::Argument)?;
        let target = Target { name: &name.sym, parameters: &signature.parameters, given: items.len() };
        match self.nested(Nesting::Marker, span, |cx| cx.plan_keywords(node, place, &target))? {
            Planned::Keywords(keywords) => self.in_position(keywords, place, &mut items),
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
