use crate::write::helpers::HelperTree;
use swc_common::Span;
use swc_ecma_ast::{Expr, FunctionBody, JSXElement, ModuleItem, Stmt};

/// What the engine asks of the code round it. A node with an empty span is one that the engine made.
pub trait Shell {
    fn helper_tree(&self) -> HelperTree;

    /// Takes the expansion of `site`, and gives the node to stand there. `kept` are the spans of the user's parts in
    /// it. Any other node with a span has been rebuilt, or is a copy. `is_child` says that JSX needs braces round
    /// anything but an element here.
    fn replace(&mut self, site: Span, expansion: Expr, kept: Vec<Span>, is_child: bool) -> Expr;

    /// Called when the attributes of an element are expanded. Their parts are those of `kept` from `first` on.
    fn close_tag(&mut self, _element: &JSXElement, _kept: &mut Vec<Span>, _first: usize) {}

    /// Called after the walk has been through an expression that is no site itself.
    fn close_expression(&mut self, _node: &Expr) {}

    /// Called with the place of an operand that the engine has put into `(0 || …)`.
    fn shield(&mut self, _operand: Span) {}

    /// Called after the walk has been through a block or a `case`, and has declared its variables.
    fn close_block(&mut self, _span: Span, _statements: &[Stmt]) {}

    /// The same for the block of a namespace.
    fn close_namespace(&mut self, _span: Span, _items: &[ModuleItem]) {}

    /// Called with the block that the engine has made of an arrow's expression, to declare variables in.
    fn close_arrow(&mut self, _body: &FunctionBody) {}
}
