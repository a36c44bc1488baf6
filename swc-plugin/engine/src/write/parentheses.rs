//! Both shells print only the parentheses that are in the tree.
//! Babel's printer adds its own, so `macro/` has no such file.

use crate::read::syntax::{call_parts, member_of};
use swc_common::DUMMY_SP;
use swc_ecma_ast::*;

pub const ASSIGNMENT: u8 = 1;
const CONDITIONAL: u8 = 2;
/// A binary operator has this plus its own precedence.
pub const BINARY: u8 = 3;
const UNARY: u8 = 16;
pub const MEMBER: u8 = 17;

/// What follows a type may be read as a part of it, as in `a && b as T ? /x/ : y` and `f<T> ? a : b`.
fn ends_in_type(node: &Expr) -> bool {
    match node {
        Expr::Bin(BinExpr { right: last, .. })
        | Expr::Unary(UnaryExpr { arg: last, .. })
        | Expr::Await(AwaitExpr { arg: last, .. })
        | Expr::TsTypeAssertion(TsTypeAssertion { expr: last, .. }) => ends_in_type(last),
        _ => {
            matches!(node, Expr::TsAs(_) | Expr::TsSatisfies(_) | Expr::TsConstAssertion(_) | Expr::TsInstantiation(_))
        }
    }
}

fn precedence(node: &Expr) -> u8 {
    match node {
        Expr::Seq(_) => 0,
        Expr::Assign(_) | Expr::Arrow(_) | Expr::Yield(_) => ASSIGNMENT,
        _ if node.is_cond() || ends_in_type(node) => CONDITIONAL,
        Expr::Bin(it) => BINARY + it.op.precedence(),
        Expr::Unary(_) | Expr::Update(_) | Expr::Await(_) | Expr::TsTypeAssertion(_) => UNARY,
        Expr::OptChain(_) | Expr::Lit(Lit::Num(_)) | Expr::New(NewExpr { args: None, .. }) => UNARY,
        Expr::JSXElement(_) | Expr::JSXFragment(_) => UNARY,
        Expr::TsNonNull(it) => precedence(&it.expr),
        _ => MEMBER,
    }
}

pub fn parenthesised(node: Expr) -> Expr {
    Expr::Paren(ParenExpr { span: DUMMY_SP, expr: Box::new(node) })
}

/// `node`, fit to stand where an expression of this precedence is expected.
pub fn at_least(minimum: u8, node: Expr) -> Box<Expr> {
    Box::new(if precedence(&node) < minimum { parenthesised(node) } else { node })
}

/// Whether it would be read as a block or a declaration at the start of a statement.
fn starts_like_statement(mut node: &Expr) -> bool {
    loop {
        node = match (node, member_of(node), call_parts(node)) {
            (Expr::Object(_) | Expr::Fn(_) | Expr::Class(_), ..) => return true,
            (Expr::New(_), ..) => return false,
            (Expr::TaggedTpl(TaggedTpl { tag: first, .. }), ..)
            | (Expr::TsNonNull(TsNonNullExpr { expr: first, .. }), ..)
            | (_, Some(MemberExpr { obj: first, .. }), _) => first,
            (.., Some((Some(callee), _))) => callee,
            _ => return false,
        };
    }
}

/// An expansion, fit to stand wherever the call that it replaces could.
pub fn protect(node: Expr) -> Expr {
    if precedence(&node) < MEMBER || starts_like_statement(&node) { parenthesised(node) } else { node }
}
