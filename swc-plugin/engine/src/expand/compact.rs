//! `compact`: one object or array literal, without what is absent.

use crate::{
    expand::expander::Expander,
    plan::{
        lists::Role,
        place::{Place, Planner},
        policy::Policy,
    },
    read::{
        errors::{Message, Result, fail},
        macros::fixed_arguments,
        syntax::unwrap_mut,
    },
    write::nodes::{located, rewrap, sparse_array},
};
use swc_common::{Spanned, util::take::Take};
use swc_ecma_ast::*;

impl Expander<'_> {
    #[inline(never)]
    pub fn expand_literal(&mut self, node: Expr, place: &Place) -> Result<Expr> {
        let span = node.span();
        Ok(match node {
            Expr::Object(literal) => {
                let entries = self.planner().plan_object(literal, place)?;
                self.expand_object(&place.policy, entries, span)
            }
            Expr::Array(literal) => {
                let items = self.planner().plan_list(literal.elems, place, Role::Element)?;
                located(sparse_array(self.writer.write_elements(&place.policy, items)), span)
            }
            _ => node,
        })
    }

    #[inline(never)]
    pub fn expand_compact(&mut self, call: CallExpr, policy: &Policy) -> Result<Expr> {
        let [mut argument] = fixed_arguments(call, "compact", "compact({ ... }) or compact([...])")?;
        self.bindings.refuse_absent(&argument)?;
        let span = argument.span();
        let literal = unwrap_mut(&mut argument).take();
        if !literal.is_object() && !literal.is_array() {
            return fail(span, Message::NotALiteral, &[]);
        }
        Ok(rewrap(argument, self.expand_literal(literal, &Place::tagged(policy))?))
    }
}
