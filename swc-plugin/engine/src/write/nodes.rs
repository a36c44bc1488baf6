//! Short builders for the nodes that the engine writes.

use crate::{
    read::syntax::{copy_key, is_anonymous_function, is_wrapper, key_name, unwrap_mut},
    write::parentheses::{ASSIGNMENT, BINARY, MEMBER, at_least, protect},
};
use swc_common::{DUMMY_SP, Span, Spanned};
use swc_ecma_ast::*;

pub fn word(name: &str) -> PropName {
    PropName::Ident(IdentName::new(name.into(), DUMMY_SP))
}

pub fn computed(key: Expr) -> PropName {
    PropName::Computed(ComputedPropName { span: DUMMY_SP, expr: at_least(ASSIGNMENT, key) })
}

pub fn zero() -> Expr {
    Lit::Num(0.0.into()).into()
}

pub fn null_value() -> Expr {
    Lit::Null(Null { span: DUMMY_SP }).into()
}

pub fn false_value() -> Expr {
    Lit::Bool(false.into()).into()
}

pub fn this_value() -> Expr {
    ThisExpr { span: DUMMY_SP }.into()
}

/// `void 0`, because `undefined` can be shadowed.
pub fn undefined_value() -> Expr {
    UnaryExpr { span: DUMMY_SP, op: UnaryOp::Void, arg: Box::new(zero()) }.into()
}

pub fn read(name: &Ident) -> Expr {
    Expr::Ident(name.clone())
}

pub fn element(value: Expr) -> ExprOrSpread {
    ExprOrSpread { spread: None, expr: at_least(ASSIGNMENT, value) }
}

pub fn spread(value: Expr) -> ExprOrSpread {
    ExprOrSpread { spread: Some(DUMMY_SP), expr: at_least(ASSIGNMENT, value) }
}

pub fn sparse_array(elems: Vec<Option<ExprOrSpread>>) -> Expr {
    ArrayLit { span: DUMMY_SP, elems }.into()
}

pub fn array(elements: Vec<ExprOrSpread>) -> Expr {
    sparse_array(elements.into_iter().map(Some).collect())
}

pub fn object(props: Vec<PropOrSpread>) -> Expr {
    ObjectLit { span: DUMMY_SP, props }.into()
}

/// `key: value`. `__proto__` gets brackets, so that it stays an own property.
pub fn property(mut key: PropName, value: Expr) -> PropOrSpread {
    if key_name(&key) == Some("__proto__") {
        key = computed(Lit::Str("__proto__".into()).into());
    }
    Prop::KeyValue(KeyValueProp { key, value: at_least(ASSIGNMENT, value) }).into()
}

pub fn spread_property(value: Expr) -> PropOrSpread {
    SpreadElement { dot3_token: DUMMY_SP, expr: at_least(ASSIGNMENT, value) }.into()
}

/// `target.name`, or `target[key]` for any other key.
pub fn member(target: Expr, key: PropName) -> MemberExpr {
    MemberExpr { span: DUMMY_SP, obj: at_least(MEMBER, target), prop: key.into() }
}

pub fn optional_member(target: Expr, name: &str) -> Expr {
    OptChainExpr { span: DUMMY_SP, optional: true, base: Box::new(member(target, word(name)).into()) }.into()
}

pub fn call(callee: Expr, args: Vec<ExprOrSpread>) -> Expr {
    CallExpr { callee: Callee::Expr(at_least(MEMBER, callee)), args, ..Default::default() }.into()
}

/// `chain(…)`, as one more link of an optional chain.
pub fn chained_call(chain: Expr, args: Vec<ExprOrSpread>) -> Expr {
    let link = OptCall { callee: Box::new(chain), args, ..Default::default() };
    OptChainExpr { span: DUMMY_SP, optional: false, base: Box::new(link.into()) }.into()
}

pub fn construct(callee: Ident, args: Vec<ExprOrSpread>) -> Expr {
    NewExpr { callee: callee.into(), args: Some(args), ..Default::default() }.into()
}

pub fn conditional(test: Expr, consequent: Expr, alternate: Expr) -> Expr {
    let (cons, alt) = (at_least(ASSIGNMENT, consequent), at_least(ASSIGNMENT, alternate));
    CondExpr { span: DUMMY_SP, test: at_least(BINARY, test), cons, alt }.into()
}

/// `??` mixes with neither `&&` nor `||`, so only `&&` chains without parentheses.
pub fn binary(left: Expr, op: BinaryOp, right: Expr) -> Expr {
    let tighter = BINARY + op.precedence().max(BinaryOp::LogicalAnd.precedence()) + 1;
    let left = at_least(tighter - u8::from(op == BinaryOp::LogicalAnd), left);
    BinExpr { span: DUMMY_SP, op, left, right: at_least(tighter, right) }.into()
}

pub fn remove(argument: MemberExpr) -> Expr {
    UnaryExpr { span: DUMMY_SP, op: UnaryOp::Delete, arg: argument.into() }.into()
}

pub fn assign(left: impl Into<AssignTarget>, right: Expr) -> Expr {
    AssignExpr { span: DUMMY_SP, op: AssignOp::Assign, left: left.into(), right: at_least(ASSIGNMENT, right) }.into()
}

/// `list[0]`
pub fn first_of(list: Expr) -> Expr {
    member(list, computed(zero())).into()
}

/// `[value][0]` for an anonymous function, which would otherwise take the name of a temporary.
pub fn unnamed(value: Expr) -> Expr {
    if is_anonymous_function(&value) { first_of(array(vec![element(value)])) } else { value }
}

/// `temporary = value`
pub fn store(temporary: &Ident, value: Expr) -> Expr {
    assign(temporary.clone(), unnamed(value))
}

/// `{ key: value }.key` for an anonymous function, which then has its name wherever it goes.
pub fn named_after(key: Option<&PropName>, value: Expr) -> Expr {
    let Some(key) = key.filter(|_| is_anonymous_function(&value)) else { return value };
    member(object(vec![property(copy_key(key), value)]), copy_key(key)).into()
}

/// `(…before, last)`
pub fn sequence(mut before: Vec<Expr>, last: Expr) -> Expr {
    if before.is_empty() {
        return last;
    }
    match last {
        Expr::Seq(inner) => before.extend(inner.exprs.into_iter().map(|it| *it)),
        _ => before.push(last),
    }
    SeqExpr { span: DUMMY_SP, exprs: before.into_iter().map(|it| at_least(ASSIGNMENT, it)).collect() }.into()
}

/// `a && b && …`
pub fn all(conditions: Vec<Expr>) -> Option<Expr> {
    conditions.into_iter().reduce(|left, right| binary(left, BinaryOp::LogicalAnd, right))
}

/// `conditions ? value : otherwise`, or just the value when there are none.
pub fn guarded(conditions: Vec<Expr>, value: Expr, otherwise: Expr) -> Expr {
    match all(conditions) {
        Some(test) => conditional(test, value, otherwise),
        None => value,
    }
}

pub fn declare(names: Vec<Ident>) -> Stmt {
    let declarator = |name: Ident| VarDeclarator { span: DUMMY_SP, name: name.into(), init: None, definite: false };
    VarDecl { kind: VarDeclKind::Let, decls: names.into_iter().map(declarator).collect(), ..Default::default() }.into()
}

/// `{ let temporaries; return value; }`
pub fn returning(temporaries: Vec<Ident>, value: Expr) -> ArrowFunctionBody {
    let result = ReturnStmt { span: DUMMY_SP, arg: Some(Box::new(value)) };
    ArrowFunctionBody::FunctionBody(FunctionBody { span: DUMMY_SP, stmts: vec![declare(temporaries), result.into()] })
}

/// An arrow's body: `value`, or `{ let temporaries; return value; }`.
pub fn arrow_body(temporaries: Vec<Ident>, value: Expr) -> ArrowFunctionBody {
    if !temporaries.is_empty() {
        return returning(temporaries, value);
    }
    ArrowFunctionBody::Expr(Box::new(if value.is_arrow() { value } else { protect(value) }))
}

pub fn arrow(parameters: Vec<Ident>, rest: Option<Ident>, body: ArrowFunctionBody) -> Expr {
    let rest = rest.map(|name| RestPat { span: DUMMY_SP, dot3_token: DUMMY_SP, arg: name.into(), type_ann: None });
    let params = parameters.into_iter().map(Pat::from).chain(rest.map(Pat::from)).collect();
    ArrowExpr { params, body: Box::new(body), ..Default::default() }.into()
}

/// Maps `node` to where `span` stands in the file.
pub fn located(mut node: Expr, span: Span) -> Expr {
    node.set_span(span);
    node
}

/// `inner`, inside the wrappers that `node` has.
pub fn rewrap(mut node: Expr, inner: Expr) -> Expr {
    if !is_wrapper(&node) {
        return inner;
    }
    let span = inner.span();
    *unwrap_mut(&mut node) = located(*at_least(ASSIGNMENT, inner), span);
    node
}
