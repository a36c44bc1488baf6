//! `partialCall`, in its tagged form and its apply form.

use crate::{
    expand::{expander::Expander, named::Callee},
    plan::{
        place::{Place, Planner},
        policy::Policy,
    },
    read::{
        errors::{Message, Result, fail},
        syntax::*,
    },
    write::nodes::{array, call, chained_call, located, rewrap, spread},
};
use swc_common::{Spanned, util::take::Take};
use swc_ecma_ast::{CallExpr, Expr, ExprOrSpread};

/// React Compiler gives up on a hook with a spread argument unless it can see an array: `...[..._helper()]`.
fn for_hook(callee: Option<&Expr>, args: Vec<ExprOrSpread>) -> Vec<ExprOrSpread> {
    let name = callee.and_then(hint_of).unwrap_or_default();
    if !matches!(name.as_bytes(), [b'u', b's', b'e', b'A'..=b'Z' | b'0'..=b'9', ..]) {
        return args;
    }
    args.into_iter()
        .map(|it| if it.spread.is_some() && it.expr.is_call() { spread(array(vec![it])) } else { it })
        .collect()
}

impl Expander<'_> {
    /// In `partialCall(fetch(url, { signal }).then(f))` the reader expects `fetch` to be tagged, and it is `then`.
    fn check_chain(&self, callee: &Expr) -> Result<()> {
        let mut next = Some(callee);
        while let Some(node) = next.map(unwrap).filter(|node| self.bindings.macro_name(node).is_none()) {
            let (callee, args) = call_parts(node).unwrap_or_default();
            if let Some(literal) = args.iter().find(|it| it.spread.is_none() && unwrap(&it.expr).is_object()) {
                return fail(literal.span(), Message::AmbiguousChain, &[]);
            }
            next = member_of(node).map(|member| &*member.obj).or(callee);
        }
        Ok(())
    }

    fn expand_call(&mut self, mut node: Expr, policy: &Policy) -> Result<Expr> {
        let (span, is_new) = (node.span(), node.is_new());
        let Some((mut callee, args)) = call_parts_mut(&mut node).filter(|(_, args)| !args.is_empty()) else {
            return fail(span, Message::NoArguments, &[]);
        };
        let target = Callee::new(callee.as_deref(), is_new);
        if let Some(callee) = callee.as_deref_mut() {
            self.check_chain(callee)?;
            self.expand_in_place(callee)?;
        }
        let items = self.plan_arguments(args.take(), &Place::tagged(policy), &target)?;
        *args = for_hook(callee.as_deref(), self.writer.write_arguments(policy, items));
        Ok(node)
    }

    #[inline(never)]
    pub fn expand_partial_call(&mut self, mut node: CallExpr, policy: &Policy) -> Result<Expr> {
        if node.args.first().is_none_or(|first| first.spread.is_some()) {
            return fail(
                node.span,
                Message::ArgumentCount,
                &["partialCall", "partialCall(f(a, b)) or partialCall(f, a, b)"],
            );
        }
        let mut first = *node.args.remove(0).expr;
        let span = first.span();
        let inner = unwrap_mut(&mut first).take();
        if !node.args.is_empty() {
            self.check_chain(&inner)?;
            // A chain that a nested macro gives back has ended, and does not go on into this call.
            let (is_chain, target) = (is_optional_chain(&inner), Callee::new(Some(&inner), false));
            let callee = self.expand(inner)?;
            let items = self.plan_arguments(node.args, &Place::tagged(policy), &target)?;
            let args = for_hook(Some(&callee), self.writer.write_arguments(policy, items));
            return Ok(located(
                if is_chain { chained_call(callee, args) } else { call(callee, args) },
                span.with_hi(node.span.hi),
            ));
        }
        self.bindings.refuse_absent(&inner)?;
        let inner_span = inner.span();
        let written = match inner {
            Expr::JSXElement(element) => self.expand_element(*element, &Place::tagged(policy))?,
            _ if is_dynamic_import(&inner) => return fail(inner.span(), Message::DynamicImport, &[]),
            _ if call_parts(&inner).is_none() || self.bindings.macro_name(&inner).is_some() => {
                return fail(span, Message::NotACall, &[]);
            }
            _ => self.expand_call(inner, policy)?,
        };
        Ok(rewrap(first, located(written, inner_span)))
    }
}
