//! TypeScript reads `a < b, c > (d)` as a call with type arguments. An expansion can bring such signs together, or put a
//! parenthesis or a line break after the `>`. Parentheses round the part with the `<` keep the comparisons apart.
//! Only the text shell needs them, since SWC prints JavaScript.

use crate::{
    read::syntax::call_parts,
    write::{
        nodes::{binary, located, zero},
        parentheses::parenthesised,
    },
};
use BinaryOp::*;
use swc_common::Spanned;
use swc_ecma_ast::*;

/// Whether type arguments can start with the sign.
pub fn is_opening(operator: BinaryOp) -> bool {
    matches!(operator, Lt | LShift)
}

/// `(0 || operand)`, for what follows a `<` and holds a site. TypeScript takes `a < [...(b > (c) ? d : e)]` for type
/// arguments with mistakes in them, in any number of parentheses. It gives up at `||`.
pub fn shielded(operand: Expr) -> Expr {
    let span = operand.span();
    located(parenthesised(binary(zero(), LogicalOr, operand)), span)
}

/// Whether a type can hold the sign.
fn is_in_types(operator: BinaryOp) -> bool {
    matches!(operator, Lt | LShift | Gt | GtEq | RShift | ZeroFillRShift | BitOr | BitAnd)
}

/// Whether it has a `<` outside brackets, from which type arguments could run on past its end.
fn opens(node: &Expr) -> bool {
    match node {
        Expr::Bin(it) => is_opening(it.op) || opens(&it.right) || (is_in_types(it.op) && opens(&it.left)),
        Expr::Cond(CondExpr { alt: last, .. })
        | Expr::Assign(AssignExpr { right: last, .. })
        | Expr::Yield(YieldExpr { arg: Some(last), .. }) => opens(last),
        Expr::Arrow(it) => it.body.as_expr().is_some_and(|body| opens(body)),
        _ => false,
    }
}

/// The operands, arguments or elements of `node` that need parentheses. TypeScript looks for the `>` past brackets and
/// mistakes, so any part that follows may hold one.
pub fn open_comparisons(node: &Expr) -> Vec<&Expr> {
    let mut parts: Vec<&Expr> = match node {
        Expr::Bin(it) if is_in_types(it.op) => vec![&it.left, &it.right],
        Expr::Seq(it) => it.exprs.iter().map(|it| &**it).collect(),
        Expr::Array(it) => it.elems.iter().flatten().map(|it| &*it.expr).collect(),
        _ => call_parts(node).unwrap_or_default().1.iter().map(|it| &*it.expr).collect(),
    };
    parts.pop();
    parts.retain(|part| opens(part));
    parts
}
