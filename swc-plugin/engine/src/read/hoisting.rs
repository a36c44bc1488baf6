//! Finds the code that another tool lifts out of the file's scope, where it may name nothing that the file declares.

use crate::read::{bindings::Bindings, syntax::unwrap};
use swc_ecma_ast::*;

include!(concat!(env!("OUT_DIR"), "/hoisting.rs"));

/// `jest.mock`, under any alias of `jest`, or a compiler macro of Vue or its routers.
fn hoists(callee: &Expr) -> bool {
    match unwrap(callee) {
        Expr::Member(it) => it.prop.is_ident_with("mock"),
        Expr::Ident(name) => HOISTING.contains(&&*name.sym),
        _ => false,
    }
}

impl Bindings {
    /// Whether `node` is such a call, tagged or not.
    pub fn is_hoisted(&self, node: &Expr) -> bool {
        let Expr::Call(call) = node else { return false };
        match call.args.first().filter(|_| self.macro_name(node) == Some("partialCall")) {
            Some(first) => hoists(&first.expr) || self.is_hoisted(unwrap(&first.expr)),
            None => call.callee.as_expr().is_some_and(|callee| hoists(callee)),
        }
    }

    /// Vue also lifts the defaults of `const { a = 1 } = defineProps()`.
    pub fn is_hoisted_pattern(&self, node: &VarDeclarator) -> bool {
        node.name.is_object() && node.init.as_deref().is_some_and(|init| self.is_hoisted(unwrap(init)))
    }
}
