//! `partial`: makes a function with some arguments filled in.

use crate::{
    expand::{expander::Expander, named::Callee},
    plan::{
        place::{Binder, Level, Place, Planner, at_call},
        plans::Item,
        policy::Policy,
    },
    read::{
        errors::{Message, Result, fail},
        syntax::{copy, hint_of, is_optional_chain, is_repeatable, unwrapped},
    },
    write::{
        nodes::*,
        parentheses::{MEMBER, at_least},
        writer::Closure,
    },
};
use std::mem;
use swc_common::{Span, Spanned, util::take::Take};
use swc_ecma_ast::{CallExpr, Expr, Ident, IdentName, MemberExpr};

/// Where the call maps to. The callee's start would bring its comments along, and one may be `/*#__PURE__*/`.
fn call_site(callee: &Expr) -> Span {
    callee.span().shrink_to_hi()
}

impl Expander<'_> {
    /// Binds the `o` of `o.m`, and leaves in `callee` a way to read it again. What must run first goes into `before`.
    fn bind_receiver(&mut self, callee: &mut MemberExpr, before: &mut Vec<Expr>) -> Result<Ident> {
        let mut value = self.expand(*callee.obj.take())?;
        if !is_repeatable(&value) {
            let temporary = self.writer.temporaries.temporary(Some("receiver"));
            before.push(store(&temporary, value));
            value = temporary.into();
        }
        callee.obj = at_least(MEMBER, copy(&value));
        Ok(self.writer.bind(value, Some("this")))
    }

    /// Binds the receiver, if there is one, and the callee.
    fn bind_callee(&mut self, mut node: Expr, is_new: bool, before: &mut Vec<Expr>) -> Result<(Option<Ident>, Ident)> {
        let (span, hint) = (call_site(&node), hint_of(&node));
        let mut receiver = None;
        match &mut node {
            Expr::Member(callee) if !is_new => {
                receiver = Some(self.bind_receiver(callee, before)?);
                self.expand_in_place(&mut callee.prop)?;
            }
            _ => {
                if node.is_super_prop() && !is_new {
                    receiver = Some(self.writer.bind(this_value(), Some("this")));
                }
                node = self.expand(node)?;
            }
        }
        let callee = self.writer.bind(node, Some(hint.as_deref().unwrap_or("callee")));
        Ok((receiver, Ident { span, ..callee }))
    }

    #[inline(never)]
    pub fn expand_partial(
        &mut self,
        mut node: CallExpr,
        mut policy: Policy,
        is_new: bool,
        name: Option<&str>,
    ) -> Result<Expr> {
        if node.args.first().is_none_or(|first| first.spread.is_some()) {
            return fail(node.span, Message::ArgumentCount, &["partial", "partial(f, a, _)"]);
        }
        let first = unwrapped(*node.args.remove(0).expr);
        let span = call_site(&first);
        if is_optional_chain(&first) && !is_new {
            return fail(first.span(), Message::OptionalCallee, &[]);
        }

        let outer = mem::replace(&mut self.writer.closure, Closure::new(policy.clone()));
        if let Policy::Unless(test) = &mut policy {
            *test = self.writer.bind(read(test), Some("test"));
        }
        let mut before = Vec::new();
        let target = Callee::new(Some(&first), is_new);
        let (receiver, callee) = self.bind_callee(first, is_new, &mut before)?;

        let place = Place { is_bound: true, level: Some(Level::Argument), ..Place::tagged(&policy) };
        let mut items = self.plan_arguments(node.args, &place, &target)?;
        if !self.writer.closure.has_placeholder() {
            let value = self.writer.rest(node.span)?.into();
            items.push(Item::Spread { value, judged: policy.judges(), is_array: true });
        }
        let mut args = at_call(self, |cx| cx.writer.write_arguments(&policy, items));
        let body = match receiver {
            Some(receiver) => {
                args.insert(0, element(receiver.into()));
                call(member(callee.into(), IdentName::new("call".into(), span).into()).into(), args)
            }
            None if is_new => construct(callee, args),
            None => call(callee.into(), args),
        };
        Ok(sequence(before, mem::replace(&mut self.writer.closure, outer).write(located(body, span), name)))
    }
}
