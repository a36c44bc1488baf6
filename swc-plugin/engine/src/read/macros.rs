//! Reads `compact.truthy(…)` and its like.

use crate::read::{
    bindings::Bindings,
    errors::{BuildError, Message, Result, fail},
    syntax::{unwrap, unwrapped},
};
use swc_common::{Span, util::take::Take};
use swc_ecma_ast::*;

const MACROS: [&str; 3] = ["partialCall", "compact", "partial"];

/// A `.name` after the macro, or `.unless(test)`.
pub struct Step {
    pub name: IdentName,
    pub call: Option<CallExpr>,
}

/// The steps of a callee that `macro_name` accepted, in the order written.
pub fn take_steps(callee: Expr) -> Vec<Step> {
    let mut steps = Vec::new();
    let mut node = unwrapped(callee);
    loop {
        let mut call = None;
        if let Expr::Call(mut it) = node {
            node = it.callee.take().expr().map_or_else(Expr::dummy, |callee| unwrapped(*callee));
            call = Some(it);
        }
        let Expr::Member(MemberExpr { obj, prop: MemberProp::Ident(name), .. }) = node else { break };
        steps.push(Step { name, call });
        node = unwrapped(*obj);
    }
    steps.reverse();
    steps
}

/// The error for an export that the walk reached as a plain name, so that nothing around it had a use for it.
pub fn misuse(span: Span, name: &str) -> BuildError {
    let message = match name {
        "absent" => Message::MisplacedAbsent,
        "ifDefined" => Message::MisplacedIfDefined,
        "when" => Message::MisplacedWhen,
        "keep" => Message::MisplacedKeep,
        "spreadIf" => Message::MisplacedSpreadIf,
        "lazy" => Message::MisplacedLazy,
        "named" => Message::MisplacedNamed,
        _ if MACROS.contains(&name) => Message::UsedAsValue,
        _ if is_placeholder(name) => Message::MisplacedPlaceholder,
        _ => Message::UnknownExport,
    };
    BuildError::new(span, message, &[name])
}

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

impl Bindings {
    /// `partialCall`, `compact` or `partial`, if `node` is a call of one.
    pub fn macro_name(&self, node: &Expr) -> Option<&'static str> {
        let mut node = unwrap(node.as_call()?.callee.as_expr()?);
        loop {
            if let Some(name) = self.export_name(node) {
                return MACROS.into_iter().find(|it| *it == name);
            }
            let member = match node {
                Expr::Call(call) => {
                    unwrap(call.callee.as_expr()?).as_member().filter(|it| it.prop.is_ident_with("unless"))?
                }
                _ => node.as_member().filter(|it| it.prop.is_ident())?,
            };
            node = unwrap(&member.obj);
        }
    }
}
