//! Questions about the user's nodes, and copies of the simplest.

use swc_atoms::Atom;
use swc_common::{DUMMY_SP, util::take::Take};
use swc_ecma_ast::*;

/// A word to name a temporary after.
pub type Hint = Option<Atom>;

/// Parentheses, and the type syntax that does nothing at run time.
macro_rules! wrapper {
    ($inner:pat) => {
        Expr::Paren(ParenExpr { expr: $inner, .. })
            | Expr::TsAs(TsAsExpr { expr: $inner, .. })
            | Expr::TsConstAssertion(TsConstAssertion { expr: $inner, .. })
            | Expr::TsSatisfies(TsSatisfiesExpr { expr: $inner, .. })
            | Expr::TsNonNull(TsNonNullExpr { expr: $inner, .. })
            | Expr::TsTypeAssertion(TsTypeAssertion { expr: $inner, .. })
            | Expr::TsInstantiation(TsInstantiation { expr: $inner, .. })
    };
}

pub fn is_wrapper(node: &Expr) -> bool {
    matches!(node, wrapper!(_))
}

pub fn unwrap(node: &Expr) -> &Expr {
    match node {
        wrapper!(inner) => unwrap(inner),
        _ => node,
    }
}

pub fn unwrap_mut(node: &mut Expr) -> &mut Expr {
    match node {
        wrapper!(inner) => unwrap_mut(inner),
        _ => node,
    }
}

pub fn unwrapped(mut node: Expr) -> Expr {
    unwrap_mut(&mut node).take()
}

/// The callee and the arguments of a call, an optional call or a `new`. `super` and `import` give no callee.
pub fn call_parts(node: &Expr) -> Option<(Option<&Expr>, &[ExprOrSpread])> {
    match node {
        Expr::Call(it) => Some((it.callee.as_expr().map(|callee| &**callee), &it.args)),
        Expr::New(it) => Some((Some(&it.callee), it.args.as_deref().unwrap_or_default())),
        Expr::OptChain(it) => it.base.as_call().map(|it| (Some(&*it.callee), &*it.args)),
        _ => None,
    }
}

pub fn call_parts_mut(node: &mut Expr) -> Option<(Option<&mut Expr>, &mut Vec<ExprOrSpread>)> {
    match node {
        Expr::Call(it) => Some((it.callee.as_mut_expr().map(|callee| &mut **callee), &mut it.args)),
        Expr::New(it) => Some((Some(&mut it.callee), it.args.get_or_insert_default())),
        Expr::OptChain(it) => it.base.as_mut_call().map(|it| (Some(&mut *it.callee), &mut it.args)),
        _ => None,
    }
}

/// `o.k` or `o?.k`.
pub fn member_of(node: &Expr) -> Option<&MemberExpr> {
    node.as_member().or_else(|| node.as_opt_chain()?.base.as_member())
}

pub fn is_dynamic_import(node: &Expr) -> bool {
    node.as_call().is_some_and(|it| it.callee.is_import())
}

pub fn is_constant(node: &Expr) -> bool {
    match unwrap(node) {
        Expr::Unary(it) => it.op == UnaryOp::Void && matches!(unwrap(&it.arg), Expr::Lit(Lit::Num(_))),
        inner => matches!(inner, Expr::Lit(Lit::Str(_) | Lit::Num(_) | Lit::BigInt(_) | Lit::Bool(_) | Lit::Null(_))),
    }
}

/// Whether it can be read a second time, in place of a temporary.
pub fn is_repeatable(node: &Expr) -> bool {
    matches!(unwrap(node), Expr::Ident(_) | Expr::This(_)) || is_constant(node)
}

/// Whether it takes its `name` from the place where it stands.
pub fn is_anonymous_function(node: &Expr) -> bool {
    matches!(
        unwrap(node),
        Expr::Arrow(_) | Expr::Fn(FnExpr { ident: None, .. }) | Expr::Class(ClassExpr { ident: None, .. })
    )
}

/// The text of a key that is written as a name or a string.
pub fn key_name(key: &PropName) -> Option<&str> {
    match key {
        PropName::Ident(name) => Some(&name.sym),
        _ => key.as_str()?.value.as_str(),
    }
}

/// Whether it is `__proto__: p`, which defines no key.
pub fn sets_prototype(property: &Prop) -> bool {
    property.as_key_value().is_some_and(|it| key_name(&it.key) == Some("__proto__"))
}

/// Whether it makes a literal more than its keys and values: it is a getter, a setter or a prototype.
pub fn has_behaviour(property: &Prop) -> bool {
    property.is_getter() || property.is_setter() || sets_prototype(property)
}

pub fn hint_of(node: &Expr) -> Hint {
    match unwrap(node) {
        Expr::Ident(name) => Some(name.sym.clone()),
        Expr::SuperProp(it) => Some(it.prop.as_ident()?.sym.clone()),
        inner => Some(member_of(inner)?.prop.as_ident()?.sym.clone()),
    }
}

pub fn is_optional_chain(node: &Expr) -> bool {
    node.is_opt_chain()
}

/// The expression in a property. A shorthand has only a name.
pub fn operand_of(property: &PropOrSpread) -> Option<&Expr> {
    match property {
        PropOrSpread::Spread(spread) => Some(&spread.expr),
        _ => Some(&property.as_prop()?.as_key_value()?.value),
    }
}

/// The expression between an attribute's braces.
pub fn attribute_operand(attribute: &JSXAttrOrSpread) -> Option<&Expr> {
    match attribute {
        JSXAttrOrSpread::SpreadElement(it) => Some(&it.expr),
        JSXAttrOrSpread::JSXAttr(JSXAttr {
            value: Some(JSXAttrValue::JSXExprContainer(JSXExprContainer { expr: JSXExpr::Expr(value), .. })),
            ..
        }) => Some(value),
        _ => None,
    }
}
/// A second read of a name or a constant, without its wrappers. `Expr::clone` would bring in code for every node.
pub fn copy(node: &Expr) -> Expr {
    match unwrap(node) {
        Expr::Ident(name) => name.clone().into(),
        Expr::Lit(literal) => literal.clone().into(),
        Expr::Unary(it) => UnaryExpr { span: it.span, op: it.op, arg: Box::new(copy(&it.arg)) }.into(),
        _ => ThisExpr { span: DUMMY_SP }.into(),
    }
}

pub fn copy_key(key: &PropName) -> PropName {
    match key {
        PropName::Ident(it) => it.clone().into(),
        PropName::Str(it) => it.clone().into(),
        PropName::Num(it) => it.clone().into(),
        PropName::BigInt(it) => it.clone().into(),
        _ => ComputedPropName {
            span: DUMMY_SP,
            expr: Box::new(key.as_computed().map_or_else(Expr::dummy, |it| copy(&it.expr))),
        }
        .into(),
    }
}
