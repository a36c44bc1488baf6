//! Finds the code that another tool takes apart. Code that it lifts out of the file's scope may name nothing that the
//! file declares, and a literal that it reads must stay a literal.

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

/// Whether a function or file that starts with these statements runs on another thread of React Native.
pub fn is_worklet<'a>(statements: impl Iterator<Item = &'a Stmt>) -> bool {
    let mut directives = statements.map_while(|it| it.as_expr()?.expr.as_lit()?.as_str());
    directives.any(|it| it.value.as_str() == Some("worklet"))
}

impl Bindings {
    /// Whether `node` is a call, tagged or not, whose callee passes the test.
    fn calls(&self, node: &Expr, test: &dyn Fn(&Expr) -> bool) -> bool {
        let Expr::Call(call) = node else { return false };
        match call.args.first().filter(|_| self.macro_name(node) == Some("partialCall")) {
            Some(first) => test(&first.expr) || self.calls(unwrap(&first.expr), test),
            None => call.callee.as_expr().is_some_and(|callee| test(callee)),
        }
    }

    pub fn is_hoisted(&self, node: &Expr) -> bool {
        self.calls(node, &hoists)
    }

    /// Vue also lifts the defaults of `const { a = 1 } = defineProps()`.
    pub fn is_hoisted_pattern(&self, node: &VarDeclarator) -> bool {
        node.name.is_object() && node.init.as_deref().is_some_and(|init| self.is_hoisted(unwrap(init)))
    }

    /// Whether it calls the `dynamic` of Next.js, whose compiler refuses options that are no object literal.
    pub fn needs_literals(&self, node: &Expr) -> bool {
        self.calls(node, &|callee| unwrap(callee).as_ident().is_some_and(|it| self.next_dynamic.contains(&it.sym)))
    }
}
