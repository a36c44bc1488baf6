//! Reads the markers around a value (`when`, `keep`, `lazy`), and decides what is to happen to the value itself.

use crate::{
    expand::expander::{Expander, Nesting},
    expand::jsx::attribute_operand,
    plan::lists::Role,
    plan::policy::Policy,
    read::errors::{Message, Result, fail},
    read::syntax::*,
    write::closure::Closure,
    write::nodes::{guarded, read, sparse_array, undefined_value},
};
use std::{cell::RefCell, mem, rc::Rc};
use swc_core::common::{Spanned, util::take::Take};
use swc_core::ecma::ast::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    Argument,
    Key,
}

/// Where a value stands. The default is outside any tag.
#[derive(Clone, Default)]
pub struct Place {
    pub policy: Policy,
    pub is_tagged: bool,
    /// The `partial` that binds the values here. There is none inside `lazy`.
    pub closure: Option<Rc<RefCell<Closure>>>,
    /// Holds whether the conditions around a bound value were true.
    pub guard: Option<Ident>,
    /// Set where a placeholder may stand: directly among the arguments, or directly in a literal there.
    pub level: Option<Level>,
}

impl Place {
    pub fn tagged(policy: &Policy) -> Self {
        Self { policy: policy.clone(), is_tagged: true, ..Default::default() }
    }

    pub fn at(&self, level: Option<Level>) -> Self {
        Self { level, ..self.clone() }
    }

    pub fn unjudged(&self) -> Self {
        Self { policy: Policy::None, ..self.at(None) }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    /// Asks the policy at run time.
    Judge,
    /// Needs no asking, and is never `undefined`.
    Present,
    /// May be anything.
    Kept,
}

/// One value, as a writer needs it.
pub struct Slot {
    /// Unless all are truthy, the value is absent and is not evaluated.
    pub conditions: Vec<Expr>,
    pub value: Expr,
    pub verdict: Verdict,
    pub hint: Hint,
}

impl Slot {
    pub fn is_sure(&self) -> bool {
        self.conditions.is_empty() && self.verdict != Verdict::Judge
    }

    /// Whether it is a constant that the policy finds absent, so that nothing need be written for it.
    pub fn is_known_absent(&self, policy: &Policy) -> bool {
        let is_bare = self.verdict == Verdict::Judge && self.conditions.is_empty() && is_constant(&self.value);
        is_bare && !policy.is_unless() && !matches!(unwrap(&self.value), Expr::Lit(Lit::BigInt(_)))
    }

    /// Whether it has no effect, and reads nothing but names.
    pub fn is_quiet(&self) -> bool {
        self.conditions.iter().all(is_repeatable) && is_repeatable(&self.value)
    }
}

pub type Plan<'a, T> = &'a dyn Fn(&mut Expander, Expr, &Place) -> Result<T>;
pub type Write<'a> = &'a dyn Fn(&mut Expander, Expr, &Place, Option<&str>) -> Result<Expr>;

pub fn is_placeholder(name: &str) -> bool {
    matches!(name.as_bytes(), [b'_'] | [b'_', b'1'..=b'9'])
}

pub fn fixed_arguments<const N: usize>(call: CallExpr, name: &str, usage: &str) -> Result<[Expr; N]> {
    let values: Option<Vec<Expr>> = call.args.into_iter().map(|it| it.spread.is_none().then_some(*it.expr)).collect();
    match values.and_then(|values| values.try_into().ok()) {
        Some(values) => Ok(values),
        None => fail(call.span, Message::ArgumentCount, &[name, usage]),
    }
}

/// The expression in a property. A shorthand has only a name.
pub fn operand_of(property: &PropOrSpread) -> Option<&Expr> {
    match property {
        PropOrSpread::Spread(spread) => Some(&spread.expr),
        _ => Some(&property.as_prop()?.as_key_value()?.value),
    }
}

impl Expander {
    /// The call, if `node` calls the marker `name`.
    pub fn marker_call<'a>(&self, node: &'a Expr, name: &str) -> Option<&'a CallExpr> {
        unwrap(node).as_call().filter(|call| call.callee.as_expr().and_then(|it| self.export_name(it)) == Some(name))
    }

    /// What stands inside any `when` and `keep`.
    pub fn inside_markers<'a>(&self, mut node: &'a Expr) -> &'a Expr {
        while let Some(inner) =
            self.marker_call(node, "when").or(self.marker_call(node, "keep")).and_then(|it| it.args.last())
        {
            node = &inner.expr;
        }
        unwrap(node)
    }

    pub fn take_marker_call(&self, node: &mut Expr, name: &str) -> Option<CallExpr> {
        self.marker_call(node, name)?;
        unwrap_mut(node).take().call()
    }

    /// An expanded value, ready for use. In a `partial` it is bound, and this gives the parameter that holds it.
    pub fn hold(&mut self, place: &Place, value: Expr, hint: Option<&str>) -> Expr {
        let Some(closure) = place.closure.as_ref().filter(|_| !is_constant(&value)) else { return value };
        let value = guarded(place.guard.iter().map(read).collect(), value, undefined_value());
        closure.borrow_mut().bind(&mut self.temporaries, value, hint).into()
    }

    pub fn expand_and_hold(&mut self, node: Expr, place: &Place, hint: Option<&str>) -> Result<Expr> {
        let value = self.expand(node)?;
        Ok(self.hold(place, value, hint))
    }

    /// A marker's condition, and the place of what stands under it.
    pub fn plan_condition(&mut self, node: Expr, place: &Place) -> Result<(Expr, Place)> {
        let condition = self.expand(node)?;
        let Some(closure) = &place.closure else { return Ok((condition, place.clone())) };
        let (parameter, guard) = closure.borrow_mut().bind_condition(&mut self.temporaries, &place.guard, condition);
        Ok((parameter.into(), Place { guard: Some(guard), ..place.at(None) }))
    }

    /// If `node` is `lazy(value)`, plans the value as code that runs at each call.
    pub fn through_lazy<T>(&mut self, node: &mut Expr, place: &Place, plan: Plan<T>) -> Result<Option<T>> {
        let Some(closure) = &place.closure else { return Ok(None) };
        let Some(call) = self.take_marker_call(node, "lazy") else { return Ok(None) };
        let (span, inside) = (call.span, Place::tagged(&place.policy));
        let [value] = fixed_arguments(call, "lazy", "lazy(value)")?;
        let host = &mut closure.borrow_mut().host;
        self.nested(Nesting::Marker, span, |cx| cx.within(host, |cx| plan(cx, value, &inside))).map(Some)
    }

    /// Plans what stands inside the markers with `plan`, and gives their conditions with it.
    pub fn through_markers<T>(&mut self, mut node: Expr, place: &Place, plan: Plan<T>) -> Result<(Vec<Expr>, T)> {
        if let Some(when) = self.take_marker_call(&mut node, "when") {
            let span = when.span;
            let [source, value] = fixed_arguments(when, "when", "when(condition, value)")?;
            return self.nested(Nesting::Marker, span, |cx| {
                let (condition, inside) = cx.plan_condition(source, place)?;
                let (mut conditions, planned) = cx.through_markers(value, &inside, plan)?;
                conditions.insert(0, condition);
                Ok((conditions, planned))
            });
        }
        if let Some(keep) = self.take_marker_call(&mut node, "keep") {
            let span = keep.span;
            // The value would be judged all the same, on its way out of the spread.
            if !place.is_tagged && self.temporaries.host.in_judged_spread {
                return fail(span, Message::MisplacedKeep, &[]);
            }
            let [value] = fixed_arguments(keep, "keep", "keep(value)")?;
            return self.nested(Nesting::Marker, span, |cx| cx.through_markers(value, &place.unjudged(), plan));
        }
        match self.through_lazy(&mut node, place, &|cx, value, inside| cx.through_markers(value, inside, plan))? {
            Some(planned) => Ok(planned),
            None => Ok((vec![], plan(self, node, place)?)),
        }
    }

    /// The parameter for `node`, if it is a placeholder where one may stand.
    pub fn plan_placeholder(&mut self, node: &Expr, place: &Place, hint: Option<&str>) -> Result<Option<Expr>> {
        let name = self.export_name(node).filter(|name| place.level.is_some() && is_placeholder(name));
        let (Some(name), Some(closure)) = (name, &place.closure) else { return Ok(None) };
        let ordinal = name.as_bytes().get(1).map(|digit| usize::from(digit - b'0'));
        let hint = hint.filter(|hint| Some(*hint) != hint_of(node).as_deref());
        Ok(Some(closure.borrow_mut().placeholder(&mut self.temporaries, node.span(), ordinal, hint)?.into()))
    }

    /// Plans one value. `write` expands what stands inside the markers, and `hint` names its temporary.
    pub fn plan_slot(&mut self, node: Expr, place: &Place, hint: &dyn Fn(&Expr) -> Hint, write: Write) -> Result<Slot> {
        let (conditions, slot) = self.through_markers(node, place, &|cx, value, inside| {
            let unknown = if inside.policy.judges() { Verdict::Judge } else { Verdict::Kept };
            let verdict = if cx.is_known_present(&inside.policy, &value) { Verdict::Present } else { unknown };
            let hint = hint(&value);
            let value = match cx.plan_placeholder(&value, inside, hint.as_deref())? {
                Some(parameter) => parameter,
                None => write(cx, value, inside, hint.as_deref())?,
            };
            Ok(Slot { conditions: vec![], value, verdict, hint })
        })?;
        Ok(Slot { conditions, ..slot })
    }

    /// Expands the operand of a spread.
    pub fn expand_spread(&mut self, node: Expr, place: &Place) -> Result<Expr> {
        let outer = self.temporaries.host.in_judged_spread;
        self.temporaries.host.in_judged_spread |= place.policy.judges();
        let source = self.expand(node);
        self.temporaries.host.in_judged_spread = outer;
        source
    }

    /// Whether a marker stands directly in this literal, call or element.
    pub fn holds_marker(&self, node: &Expr) -> bool {
        let is_marker =
            |it: &Expr| ["when", "keep", "spreadIf"].iter().any(|name| self.marker_call(it, name).is_some());
        match node {
            Expr::JSXElement(it) => it.opening.attrs.iter().filter_map(attribute_operand).any(is_marker),
            Expr::Object(it) => it.props.iter().filter_map(operand_of).any(is_marker),
            Expr::Array(it) => it.elems.iter().flatten().any(|it| is_marker(&it.expr)),
            _ if is_dynamic_import(node) => false,
            _ => call_parts(node).is_some_and(|(_, args)| args.iter().any(|it| is_marker(&it.expr))),
        }
    }

    /// Expands the markers in a literal, call or element that no macro tags.
    pub fn expand_untagged(&mut self, mut node: Expr) -> Result<Expr> {
        let place = Place::default();
        if let Some((callee, args)) = call_parts_mut(&mut node) {
            callee.map(|callee| self.expand_in_place(callee)).transpose()?;
            let items = self.plan_list(mem::take(args).into_iter().map(Some).collect(), &place, Role::Argument)?;
            *args = self.write_arguments(&Policy::None, items);
        }
        match node {
            Expr::JSXElement(element) => self.expand_element(*element, &place),
            Expr::Object(literal) => self.plan_object(literal, &place).map(|it| self.write_object(&Policy::None, it)),
            Expr::Array(literal) => {
                let items = self.plan_list(literal.elems, &place, Role::Element)?;
                Ok(sparse_array(self.write_elements(&Policy::None, items)))
            }
            _ => Ok(node),
        }
    }
}
