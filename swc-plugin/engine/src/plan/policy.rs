//! Which values are absent, as far as that is known at build time.

use crate::{
    plan::plans::Verdict,
    read::{
        bindings::Bindings,
        syntax::{is_constant, unwrap},
    },
};
use swc_ecma_ast::*;

#[derive(Clone, Default, PartialEq)]
pub enum Policy {
    /// Judges nothing: outside a tag, inside `keep`, and in a plain `partial`.
    #[default]
    None,
    NonNull,
    Defined,
    Truthy,
    Unless(Ident),
}

impl Policy {
    pub fn judges(&self) -> bool {
        !matches!(self, Self::None)
    }

    pub fn is_unless(&self) -> bool {
        matches!(self, Self::Unless(_))
    }

    /// Whether `node` is present whatever happens at run time. With no policy: whether it is never `undefined`.
    fn is_known_present(&self, bindings: &Bindings, node: &Expr) -> bool {
        let falsy_is_present = *self != Self::Truthy;
        match unwrap(node) {
            _ if self.is_unless() => false,
            Expr::Object(_) | Expr::Array(_) | Expr::Fn(_) | Expr::Arrow(_) | Expr::Class(_) | Expr::New(_) => true,
            Expr::Lit(Lit::Regex(_)) => true,
            Expr::Lit(Lit::Str(it)) => falsy_is_present || !it.value.is_empty(),
            Expr::Lit(Lit::Num(it)) => falsy_is_present || (it.value != 0.0 && !it.value.is_nan()),
            Expr::Lit(Lit::Bool(it)) => falsy_is_present || it.value,
            Expr::Lit(Lit::Null(_)) => matches!(self, Self::Defined | Self::None),
            Expr::Bin(it) if it.op.may_short_circuit() => {
                (it.op == BinaryOp::LogicalOr || (it.op == BinaryOp::NullishCoalescing && falsy_is_present))
                    && self.is_known_present(bindings, &it.right)
            }
            Expr::Lit(Lit::BigInt(_)) | Expr::Tpl(_) | Expr::Bin(_) | Expr::Update(_) => falsy_is_present,
            Expr::Unary(it) => falsy_is_present && it.op != UnaryOp::Void,
            Expr::Cond(it) => self.is_known_present(bindings, &it.cons) && self.is_known_present(bindings, &it.alt),
            Expr::Ident(name) => bindings.is_function(name),
            inner => matches!(bindings.macro_name(inner), Some("compact" | "partial")),
        }
    }

    pub fn verdict_on(&self, bindings: &Bindings, node: &Expr) -> Verdict {
        match self {
            _ if self.is_known_present(bindings, node) => Verdict::Present,
            Self::None => Verdict::Kept,
            _ => Verdict::Judge,
        }
    }

    /// Whether it is a constant that the policy finds absent, so that nothing need be written for it.
    pub fn is_known_absent(&self, node: &Expr, verdict: Verdict) -> bool {
        !self.is_unless()
            && verdict == Verdict::Judge
            && is_constant(node)
            && !matches!(unwrap(node), Expr::Lit(Lit::BigInt(_)))
    }
}
