//! Finds the markers, `absent` and `ifDefined`, which need no tag.

use crate::read::{
    bindings::Bindings,
    errors::{Message, Result, fail},
    macros::misuse,
    syntax::*,
};
use swc_common::util::take::Take;
use swc_ecma_ast::*;

impl Bindings {
    /// The call, if `node` calls the marker `name`.
    pub fn marker_call<'a>(&self, node: &'a Expr, name: &str) -> Option<&'a CallExpr> {
        unwrap(node).as_call().filter(|call| call.callee.as_expr().and_then(|it| self.export_name(it)) == Some(name))
    }

    pub fn take_marker_call(&self, node: &mut Expr, name: &str) -> Option<CallExpr> {
        self.marker_call(node, name)?;
        unwrap_mut(node).take().call()
    }

    /// What stands inside any `when` and `keep`.
    pub fn inside_markers<'a>(&self, node: &'a Expr) -> &'a Expr {
        match self.marker_call(node, "when").or(self.marker_call(node, "keep")).and_then(|it| it.args.last()) {
            Some(inner) => self.inside_markers(&inner.expr),
            None => unwrap(node),
        }
    }

    /// The name of the first `absent` or `ifDefined(…)` that `node` may come to: alone, as a branch of `?:`, or on the
    /// right of `??` or `||`.
    pub fn find_absent<'a>(&self, node: &'a Expr) -> Option<&'a Ident> {
        match unwrap(node) {
            Expr::Cond(it) => self.find_absent(&it.cons).or_else(|| self.find_absent(&it.alt)),
            Expr::Bin(it) if matches!(it.op, BinaryOp::NullishCoalescing | BinaryOp::LogicalOr) => {
                self.find_absent(&it.right)
            }
            Expr::Ident(name) if self.export_of(name) == Some("absent") => Some(name),
            inner => unwrap(self.marker_call(inner, "ifDefined")?.callee.as_expr()?).as_ident(),
        }
    }

    /// Fails if `node` may come to `absent`, in a place where nothing can be left out.
    pub fn refuse_absent(&self, node: &Expr) -> Result<()> {
        self.find_absent(node).map_or(Ok(()), |name| Err(misuse(name.span, self.export_of(name).unwrap_or_default())))
    }

    /// The same for an element of a plain array, which has messages of its own.
    pub fn refuse_absent_element(&self, node: &Expr) -> Result<()> {
        let Some(name) = self.find_absent(self.inside_markers(node)) else { return Ok(()) };
        let is_absent = self.export_of(name) == Some("absent");
        fail(name.span, if is_absent { Message::AbsentInArray } else { Message::IfDefinedInArray }, &[])
    }

    /// The export that a property's value names, if it names one.
    pub fn export_in(&self, property: &PropOrSpread) -> Option<&str> {
        match operand_of(property) {
            Some(operand) => self.export_name(operand),
            None => self.export_of(property.as_prop()?.as_shorthand()?),
        }
    }

    /// Whether a marker or `absent` stands directly in this literal, call or element.
    pub fn holds_marker(&self, node: &Expr) -> bool {
        let is_marker = |it: &Expr| match unwrap(it) {
            Expr::Call(call) => {
                let name = call.callee.as_expr().and_then(|it| self.export_name(it));
                matches!(name, Some("when" | "keep" | "spreadIf" | "ifDefined"))
            }
            _ => self.find_absent(it).is_some(),
        };
        match node {
            Expr::JSXElement(it) => it.opening.attrs.iter().filter_map(attribute_operand).any(is_marker),
            Expr::Object(it) => {
                it.props.iter().any(|it| operand_of(it).map_or_else(|| self.export_in(it) == Some("absent"), is_marker))
            }
            Expr::Array(it) => it.elems.iter().flatten().any(|it| is_marker(&it.expr)),
            _ if is_dynamic_import(node) => false,
            _ => call_parts(node).is_some_and(|(_, args)| args.iter().any(|it| is_marker(&it.expr))),
        }
    }
}
