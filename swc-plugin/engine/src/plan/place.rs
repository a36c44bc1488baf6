//! Where a value stands, and what a plan needs from the rest of the engine.

use crate::{
    plan::{
        plans::{Entry, Slot},
        policy::Policy,
    },
    read::{
        bindings::Bindings,
        errors::{Message, Result, fail},
    },
};
use std::rc::Rc;
use swc_common::Span;
use swc_ecma_ast::*;

const MAX_DEPTH: u32 = 64;

#[derive(Clone, Copy)]
pub enum Nesting {
    Macro,
    Marker,
}

/// The way into nested code. The other files here add their methods to it.
pub trait Planner {
    fn bindings(&self) -> &Bindings;
    /// The function that the innermost `partial` makes.
    fn closure(&mut self) -> &mut dyn Binder;
    /// Whether the code at hand is the operand of a spread that is judged.
    fn in_judged_spread(&mut self) -> &mut bool;
    fn depth(&mut self, kind: Nesting) -> &mut u32;
    /// Notes a part of the user's code that comes through as it is.
    fn keep(&mut self, span: Span);
    /// Expands whatever is inside one of the user's expressions.
    fn expand(&mut self, node: Expr) -> Result<Expr>;
    /// Expands the parameters and the body, which run apart from the code around them.
    fn expand_function(&mut self, node: &mut Function) -> Result<()>;
    /// A planned literal, as one value in the place of the one at `span`.
    fn expand_object(&mut self, policy: &Policy, entries: Vec<Entry>, span: Span) -> Expr;
    /// `inner`, inside the wrappers that `node` has.
    fn rewrap(&self, node: Expr, inner: Expr) -> Expr;
}

#[derive(Clone, Copy)]
pub enum Copied {
    Array,
    Object,
}

#[derive(Clone, Copy)]
pub enum Shared {
    Guard,
    Key,
}

/// The function that a `partial` makes. Each `hold` evaluates something when it is made, and gives the way to read that.
pub trait Binder {
    /// For a literal that is compacted once, when the function is made.
    fn policy_when_made(&mut self) -> Policy;
    fn hold(&mut self, value: Expr, place: &Place, hint: Option<&str>) -> Expr;
    fn hold_copy(&mut self, source: Expr, into: Copied, place: &Place, hint: Option<&str>) -> Expr;
    fn hold_outcome(&mut self, slot: Slot, place: &Place, hint: Option<&str>) -> Slot;
    /// Also gives a name by which the values that are bound later can read it.
    fn hold_shared(&mut self, value: Expr, place: &Place, role: Shared) -> (Expr, Ident);
    /// The parameter for `_` or `_1` … `_9`.
    fn placeholder(&mut self, span: Span, ordinal: Option<usize>, hint: Option<&str>) -> Result<Ident>;
    /// The parameter for `..._`.
    fn rest(&mut self, span: Span) -> Result<Ident>;
    /// Goes over to the code that runs at each call, or back from it.
    fn swap_host(&mut self);
}

#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    Argument,
    Key,
}

/// The default is outside any tag.
#[derive(Clone, Default)]
pub struct Place {
    pub policy: Policy,
    pub is_tagged: bool,
    /// Whether a `partial` binds the values here. None does inside `lazy`.
    pub is_bound: bool,
    /// Holds whether the conditions around a bound value were true.
    pub guard: Option<Ident>,
    /// The key that a bound function takes its name from.
    pub key: Option<Rc<PropName>>,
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

/// Counts how deep the work is.
pub fn nested<P: Planner + ?Sized, T>(
    cx: &mut P,
    kind: Nesting,
    span: Span,
    work: impl FnOnce(&mut P) -> Result<T>,
) -> Result<T> {
    if *cx.depth(kind) == MAX_DEPTH {
        return fail(span, Message::TooDeep, &[]);
    }
    *cx.depth(kind) += 1;
    let result = work(cx);
    *cx.depth(kind) -= 1;
    result
}

/// Does work on code that runs at each call of the function that a `partial` makes.
pub fn at_call<P: Planner + ?Sized, T>(cx: &mut P, work: impl FnOnce(&mut P) -> T) -> T {
    cx.closure().swap_host();
    let result = work(cx);
    cx.closure().swap_host();
    result
}

impl dyn Planner + '_ {
    /// An expanded value, ready for use. In a `partial` it is bound, and this gives the parameter that holds it.
    pub fn hold(&mut self, place: &Place, value: Expr, hint: Option<&str>) -> Expr {
        if place.is_bound { self.closure().hold(value, place, hint) } else { value }
    }

    /// Expands the operand of a spread.
    pub fn expand_spread(&mut self, node: Expr, place: &Place) -> Result<Expr> {
        let outer = *self.in_judged_spread();
        *self.in_judged_spread() |= place.policy.judges();
        let source = self.expand(node);
        *self.in_judged_spread() = outer;
        source
    }
}

pub fn expand_and_hold(cx: &mut dyn Planner, node: Expr, place: &Place, hint: Option<&str>) -> Result<Expr> {
    let value = cx.expand(node)?;
    Ok(cx.hold(place, value, hint))
}
