//! Prints the kinds of node that the engine makes. Any part of the user's code is a slice of the source.

use crate::{
    edits::Text,
    helpers::lines_of,
    layout::Piece,
    lists::Brackets,
    source::{Range, Source, is_line_break, range},
};
use partial_call_engine::open_comparisons;
use rustc_hash::FxHashSet;
use std::ptr;
use swc_common::{DUMMY_SP, Span, Spanned};
use swc_ecma_ast::*;

pub struct Printer<'a> {
    pub source: &'a Source<'a>,
    /// The user's parts that are not yet written.
    kept: FxHashSet<Range>,
    /// The parts that need parentheses which the tree does not have.
    comparisons: FxHashSet<*const Expr>,
    pub pieces: Vec<Piece>,
    /// From the first slice of the part at hand to the last.
    pub extent: Option<Range>,
}

/// The node's place in the source, unless the engine made it.
pub fn place_of(span: Span) -> Option<Range> {
    (span.lo < span.hi).then(|| span.into())
}

/// `a, b`
pub fn names_of<'a>(patterns: impl Iterator<Item = &'a Pat>) -> String {
    let name_of = |pattern: &Pat| pattern.as_ident().map(|it| it.sym.to_string()).unwrap_or_default();
    let names: Vec<String> = patterns
        .map(|it| it.as_rest().map_or_else(|| name_of(it), |rest| format!("...{}", name_of(&rest.arg))))
        .collect();
    names.join(", ")
}

/// `let a, b;`, if the engine made this statement.
pub fn declaration_of(statement: &Stmt) -> Option<String> {
    let declaration = statement.as_decl()?.as_var().filter(|it| it.span.is_dummy())?;
    Some(format!("let {};", names_of(declaration.decls.iter().map(|it| &it.name))))
}

/// The text before the value of `{ let a; return value; }`, and the value.
pub fn returned_by(body: &FunctionBody) -> (String, &Expr) {
    let [declaration, Stmt::Return(ReturnStmt { arg: Some(value), .. })] = &*body.stmts else {
        unreachable!("the engine made it")
    };
    (format!("{{ {} return ", declaration_of(declaration).unwrap_or_default()), value)
}

impl<'a> Printer<'a> {
    pub fn new(source: &'a Source<'a>, kept: Vec<Span>) -> Self {
        Self {
            source,
            kept: kept.into_iter().filter_map(place_of).collect(),
            comparisons: FxHashSet::default(),
            pieces: Vec::with_capacity(64),
            extent: None,
        }
    }

    pub fn text(&mut self, text: impl Into<Text>) {
        self.pieces.push(Piece::Text(text.into()));
    }

    pub fn cover(&mut self, part: Range) {
        self.extent = Some(self.extent.map_or(part, |it| range(it.lo.min(part.lo), it.hi.max(part.hi))));
    }

    pub fn slice(&mut self, slice: Range) {
        self.cover(slice);
        self.pieces.push(Piece::Slice(slice));
    }

    /// Writes the node at `span` if it is one of the user's parts, and says whether it was.
    pub fn kept(&mut self, span: Span) -> bool {
        self.kept.take(&span.into()).map(|slice| self.slice(slice)).is_some()
    }

    fn operator(&mut self, sign: &'static str) {
        self.pieces.extend([Piece::Space, Piece::Text(sign.into()), Piece::Space]);
    }

    /// A name or a constant: the user's, a copy of it, or else the text that `made` gives.
    fn token(&mut self, span: Span, made: &dyn Fn() -> Text) {
        match place_of(span) {
            Some(_) if self.kept(span) => {}
            Some(copied) => self.copy(copied),
            None => {
                self.pieces.extend((!span.is_dummy()).then_some(Piece::Origin(span.lo.0)));
                self.text(made());
            }
        }
    }

    /// A string may go on in the next line, and its copy must not add one.
    fn copy(&mut self, copied: Range) {
        let mut from = copied.lo;
        for (index, line_break) in self.source.slice(copied).match_indices(is_line_break) {
            let at = copied.lo + index as u32;
            let is_escaped =
                self.source.slice(range(from, at)).bytes().rev().take_while(|byte| *byte == b'\\').count() % 2 == 1;
            self.pieces.push(Piece::Copy(range(from, at - u32::from(is_escaped))));
            if !is_escaped && !line_break.is_ascii() {
                self.text(if line_break == "\u{2028}" { "\\u2028" } else { "\\u2029" });
            }
            from = at + line_break.len() as u32;
        }
        self.pieces.push(Piece::Copy(range(from, copied.hi)));
    }

    pub fn name(&mut self, span: Span, name: &str) {
        self.token(span, &|| name.to_string().into());
    }

    /// The only strings that the engine makes are keys, which need no escapes.
    fn string(&mut self, node: &Str) {
        self.token(node.span, &|| format!("\"{}\"", node.value.as_str().unwrap_or_default()).into());
    }

    fn enclosed(&mut self, open: &'static str, inner: &Expr, close: &'static str, span: Span) {
        self.text(open);
        self.expression(inner);
        self.close(close, false, None, place_of(span).map(|it| it.hi));
    }

    pub fn spread(&mut self, operand: &Expr) {
        let at = self.pieces.len();
        self.text("...");
        if operand.is_cond() && operand.span().is_dummy() {
            return self.enclosed("(", operand, ")", operand.span());
        }
        self.expression(operand);
        if let Piece::Slice(first) = self.pieces[at + 1]
            && self.source.slice(range(0, first.lo)).ends_with("...")
        {
            let dots = range(first.lo - 3, first.lo);
            self.cover(dots);
            self.pieces[at] = Piece::Slice(dots);
        }
    }

    fn element(&mut self, node: &ExprOrSpread) {
        if node.spread.is_some() { self.spread(&node.expr) } else { self.expression(&node.expr) }
    }

    fn key(&mut self, key: &PropName) {
        match key {
            PropName::Ident(name) => self.name(name.span, &name.sym),
            PropName::Str(it) => self.string(it),
            PropName::Computed(it) => self.enclosed("[", &it.expr, "]", it.span),
            _ => self.token(key.span(), &Text::default),
        }
    }

    fn property(&mut self, node: &PropOrSpread) {
        let key = match node.as_prop().map(|it| &**it) {
            None => return node.as_spread().into_iter().for_each(|it| self.spread(&it.expr)),
            Some(Prop::Shorthand(name)) => return self.name(name.span, &name.sym),
            Some(Prop::KeyValue(it)) => {
                let end = self.measure(&mut |printer| printer.key(&it.key)).map(|key| key.hi);
                self.after(":", true, end, &mut |printer| printer.expression(&it.value));
                return;
            }
            Some(
                Prop::Method(MethodProp { key, .. })
                | Prop::Getter(GetterProp { key, .. })
                | Prop::Setter(SetterProp { key, .. }),
            ) => key.as_computed(),
            _ => None,
        };
        // A method stays as it is, unless `partial` has bound its key.
        let whole = Range::from(node.span());
        let Some(key) = key.filter(|key| key.expr.span().is_dummy()) else { return self.slice(whole) };
        self.slice(range(whole.lo, key.span.lo.0 + 1));
        self.expression(&key.expr);
        self.slice(range(key.span.hi.0 - 1, whole.hi));
    }

    fn member(&mut self, node: &MemberExpr, is_optional: bool) {
        self.expression(&node.obj);
        self.text(if is_optional {
            "?."
        } else if node.prop.is_computed() {
            ""
        } else {
            "."
        });
        match &node.prop {
            _ if self.kept(node.prop.span()) => {}
            MemberProp::Computed(key) => self.enclosed("[", &key.expr, "]", key.span),
            prop => prop.as_ident().into_iter().for_each(|name| self.name(name.span, &name.sym)),
        }
    }

    fn call(
        &mut self,
        span: Span,
        callee: &mut dyn FnMut(&mut Self),
        types: &Option<Box<TsTypeParamInstantiation>>,
        args: &[ExprOrSpread],
    ) {
        let from = self.measure(&mut |printer| {
            callee(printer);
            types.iter().for_each(|types| printer.slice(types.span.into()));
        });
        let brackets =
            Brackets { open: "(", close: ")", from: from.map(|it| it.hi), to: place_of(span).map(|it| it.hi) };
        self.list(brackets, args, Self::element);
    }

    fn literal(open: &'static str, close: &'static str, span: Span) -> Brackets {
        Brackets { open, close, from: place_of(span).map(|it| it.lo), to: place_of(span).map(|it| it.hi) }
    }

    fn array(&mut self, node: &ArrayLit) {
        let mut elements: Vec<Option<&ExprOrSpread>> = node.elems.iter().map(Option::as_ref).collect();
        // A hole at the end needs a comma of its own.
        if let Some(None) = elements.last() {
            elements.push(None);
        }
        self.list(Self::literal("[", "]", node.span), &elements, |printer, it| {
            it.iter().for_each(|it| printer.element(it))
        });
    }

    fn arrow(&mut self, node: &ArrowExpr) {
        self.text(format!("({})", names_of(node.params.iter())));
        self.operator("=>");
        match &*node.body {
            ArrowFunctionBody::Expr(value) => self.expression(value),
            body => {
                let (before, value) = returned_by(body.as_function_body().expect("it is no expression"));
                self.text(before);
                self.expression(value);
                self.text("; }");
            }
        }
    }

    pub fn expression(&mut self, node: &Expr) {
        if !self.comparisons.is_empty() && self.comparisons.remove(&ptr::from_ref(node)) {
            return self.enclosed("(", node, ")", DUMMY_SP);
        }
        if self.kept(node.span()) {
            return;
        }
        self.comparisons.extend(open_comparisons(node).into_iter().map(ptr::from_ref));
        match node {
            Expr::Ident(name) => self.name(name.span, &name.sym),
            Expr::This(it) => self.token(it.span, &|| "this".into()),
            Expr::Lit(Lit::Str(it)) => self.string(it),
            Expr::Lit(it) => self.token(it.span(), &|| {
                if it.is_null() {
                    "null"
                } else if it.is_bool() {
                    "false"
                } else {
                    "0"
                }
                .into()
            }),
            Expr::Array(it) => self.array(it),
            Expr::Object(it) => self.list(Self::literal("{", "}", it.span), &it.props, Self::property),
            Expr::Seq(it) => {
                self.list(Brackets { open: "", close: "", from: None, to: None }, &it.exprs, |printer, it| {
                    printer.expression(it)
                })
            }
            Expr::Paren(it) => self.enclosed("(", &it.expr, ")", it.span),
            Expr::Member(it) => self.member(it, false),
            Expr::Arrow(it) => self.arrow(it),
            Expr::JSXElement(it) => self.jsx_element(it),
            Expr::Fn(it) => {
                self.text(format!("function {}", lines_of(&it.function).map(str::trim).collect::<Vec<_>>().join(" ")))
            }
            Expr::Unary(it) => {
                self.pieces.extend([Piece::Text(it.op.as_str().into()), Piece::Space]);
                self.expression(&it.arg);
            }
            Expr::Bin(it) => {
                self.expression(&it.left);
                self.operator(it.op.as_str());
                self.expression(&it.right);
            }
            Expr::Cond(it) => {
                self.expression(&it.test);
                self.operator("?");
                self.expression(&it.cons);
                self.operator(":");
                self.expression(&it.alt);
            }
            Expr::Assign(it) => {
                match it.left.as_simple() {
                    Some(SimpleAssignTarget::Member(target)) => self.member(target, false),
                    _ => it.left.as_ident().into_iter().for_each(|name| self.name(name.span, &name.sym)),
                }
                self.operator("=");
                self.expression(&it.right);
            }
            Expr::Call(it) => {
                let callee = &mut |printer: &mut Self| match it.callee.as_expr() {
                    Some(callee) => printer.expression(callee),
                    None => printer.slice(it.callee.span().into()),
                };
                self.call(it.span, callee, &it.type_args, &it.args);
            }
            Expr::New(it) => {
                self.pieces.extend((!it.span.is_dummy()).then_some(Piece::Origin(it.span.lo.0)));
                self.pieces.extend([Piece::Text("new".into()), Piece::Space]);
                self.call(
                    it.span,
                    &mut |printer| printer.expression(&it.callee),
                    &it.type_args,
                    it.args.as_deref().unwrap_or_default(),
                );
            }
            Expr::OptChain(OptChainExpr { span, optional, base }) => match (base.as_member(), base.as_call()) {
                (Some(member), _) => self.member(member, *optional),
                (_, link) => {
                    let link = link.expect("a link is a member or a call");
                    let callee = &mut |printer: &mut Self| {
                        printer.expression(&link.callee);
                        printer.text(if *optional { "?." } else { "" });
                    };
                    self.call(*span, callee, &link.type_args, &link.args);
                }
            },
            Expr::TsAs(TsAsExpr { span, expr, .. })
            | Expr::TsConstAssertion(TsConstAssertion { span, expr })
            | Expr::TsSatisfies(TsSatisfiesExpr { span, expr, .. })
            | Expr::TsNonNull(TsNonNullExpr { span, expr })
            | Expr::TsTypeAssertion(TsTypeAssertion { span, expr, .. })
            | Expr::TsInstantiation(TsInstantiation { span, expr, .. }) => {
                let [before, after] = [range(span.lo.0, expr.span().lo.0), range(expr.span().hi.0, span.hi.0)]
                    .map(|it| Some(it).filter(|it| it.lo < it.hi));
                before.into_iter().for_each(|it| self.slice(it));
                self.expression(expr);
                after.into_iter().for_each(|it| self.slice(it));
            }
            _ => unreachable!("the engine makes no such node"),
        }
    }
}
