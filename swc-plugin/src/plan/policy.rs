//! Which values are absent: what is known at build time, and the test to write for the rest.

use crate::{
    expand::expander::Expander,
    read::syntax::{is_constant, is_repeatable, unwrap},
    write::helpers::Helper,
    write::nodes::*,
};
use swc_core::ecma::ast::*;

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

    /// `value == null`, `value === void 0` or `test(value)`. Under `.truthy` the value is its own, opposite, test.
    fn is_absent(&self, value: Expr) -> Expr {
        match self {
            Self::Unless(test) => call(read(test), vec![element(value)]),
            Self::Defined => binary(value, BinaryOp::EqEqEq, undefined_value()),
            _ => binary(value, BinaryOp::EqEq, null_value()),
        }
    }

    /// `value == null ? absent : present`
    pub fn choose(&self, value: Expr, absent: Expr, present: Expr) -> Expr {
        match self {
            Self::Truthy => conditional(value, present, absent),
            _ => conditional(self.is_absent(value), absent, present),
        }
    }

    /// `value == null || effect`
    pub fn if_present(&self, value: Expr, effect: Expr) -> Expr {
        match self {
            Self::Truthy => binary(value, BinaryOp::LogicalAnd, effect),
            _ => binary(self.is_absent(value), BinaryOp::LogicalOr, effect),
        }
    }

    /// `value ?? void 0`. Every policy but `.unless` has such a short way to turn an absent value into `undefined`.
    pub fn or_undefined(&self, value: Expr) -> Expr {
        match self {
            Self::Defined => value,
            Self::Truthy => binary(value, BinaryOp::LogicalOr, undefined_value()),
            _ => binary(value, BinaryOp::NullishCoalescing, undefined_value()),
        }
    }
}

impl Expander {
    /// Whether `node` is present whatever happens at run time. With no policy: whether it is never `undefined`.
    pub fn is_known_present(&self, policy: &Policy, node: &Expr) -> bool {
        let falsy_is_present = *policy != Policy::Truthy;
        match unwrap(node) {
            _ if policy.is_unless() => false,
            Expr::Object(_) | Expr::Array(_) | Expr::Fn(_) | Expr::Arrow(_) | Expr::Class(_) | Expr::New(_) => true,
            Expr::Lit(Lit::Regex(_)) => true,
            Expr::Lit(Lit::Str(it)) => falsy_is_present || !it.value.is_empty(),
            Expr::Lit(Lit::Num(it)) => falsy_is_present || (it.value != 0.0 && !it.value.is_nan()),
            Expr::Lit(Lit::Bool(it)) => falsy_is_present || it.value,
            Expr::Lit(Lit::Null(_)) => matches!(policy, Policy::Defined | Policy::None),
            Expr::Bin(it) if it.op.may_short_circuit() => {
                (it.op == BinaryOp::LogicalOr || (it.op == BinaryOp::NullishCoalescing && falsy_is_present))
                    && self.is_known_present(policy, &it.right)
            }
            Expr::Lit(Lit::BigInt(_)) | Expr::Tpl(_) | Expr::Bin(_) | Expr::Update(_) => falsy_is_present,
            Expr::Unary(it) => falsy_is_present && it.op != UnaryOp::Void,
            Expr::Cond(it) => self.is_known_present(policy, &it.cons) && self.is_known_present(policy, &it.alt),
            inner => matches!(self.macro_name(inner), Some("compact" | "partial")),
        }
    }

    /// The two reads of a judged value: `(a, a)`, or `(_value = f(), _value)`. A user's test could reassign `a` in between.
    pub fn read_twice(&mut self, policy: &Policy, value: Expr) -> (Expr, Expr) {
        if is_constant(&value) || (!policy.is_unless() && is_repeatable(&value)) {
            let second = copy(&value);
            return (value, second);
        }
        let temporary = self.temporaries.scratch();
        (store(&temporary, value), temporary.into())
    }

    /// The policy as a function, to hand to a helper.
    pub fn test_function(&mut self, policy: &Policy) -> Expr {
        match policy {
            Policy::Unless(test) => read(test),
            Policy::Truthy => self.helper_reference(Helper::IsFalsy).into(),
            Policy::Defined => self.helper_reference(Helper::IsUndefined).into(),
            _ => self.helper_reference(Helper::IsNullish).into(),
        }
    }
}
