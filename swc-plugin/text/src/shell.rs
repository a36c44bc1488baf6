//! One file from text to text. Each site becomes an edit as soon as the engine has expanded it.

use crate::{
    edits::Edits,
    helpers::helper_tree,
    layout::{Piece, lay_out},
    map::{Rendered, Renderer},
    parse::{Dialect, parse_resolved, parse_unresolved},
    print::{Printer, returned_by},
    source::Source,
    statements::ending,
};
use partial_call_engine::{Helper, Output, Removed, Result, Shell, expand_by_spelling, expand_file, open_comparisons};
use swc_common::{BytePos, Span, Spanned};
use swc_ecma_ast::{Expr, Function, FunctionBody, ModuleItem, Stmt};

struct Text<'a> {
    source: &'a Source<'a>,
    edits: Edits,
    was_module: bool,
    /// Where the site that was expanded last starts.
    last_site: BytePos,
}

impl<'a> Text<'a> {
    fn new(source: &'a Source<'a>, body: &[ModuleItem]) -> Self {
        let was_module = body.iter().any(ModuleItem::is_module_decl);
        Self { source, edits: Edits::default(), was_module, last_site: BytePos::DUMMY }
    }

    /// Whether the node that the walk has just left holds a site.
    fn has_changed(&self, span: Span) -> bool {
        span.lo <= self.last_site && self.last_site < span.hi
    }

    /// The tree is left to `memory`, which frees it at no cost.
    fn render(mut self, body: Vec<ModuleItem>, removed: &Removed, wants_map: bool) -> Rendered {
        let body = body.leak();
        self.edits.mend_file(self.source, body, removed);
        let mut renderer = Renderer::new(self.source, wants_map);
        self.edits.apply(self.source, &mut renderer);
        renderer.finish(&ending(self.source, body, self.was_module))
    }
}

impl Shell for Text<'_> {
    fn helper_tree(&self) -> fn(Helper) -> Box<Function> {
        helper_tree
    }

    fn replace(&mut self, site: Span, mut expansion: Expr, kept: Vec<Span>, is_child: bool) -> Expr {
        // The last line breaks of the site then come before the closing parenthesis.
        if expansion.span().is_dummy() {
            expansion.set_span(site);
        }
        let mut printer = Printer::new(self.source, kept);
        if is_child && !expansion.is_jsx_element() {
            printer.text("{");
            printer.expression(&expansion);
            printer.pieces.push(Piece::Lines(site.hi.0));
            printer.text("}");
        } else {
            printer.expression(&expansion);
        }
        self.edits.replace_site(self.source, site.into(), lay_out(self.source, site.into(), printer.pieces), is_child);
        self.last_site = site.lo;
        // To the site round it, this one is now a part of the user's code.
        expansion.set_span(site);
        expansion
    }

    fn close_expression(&mut self, node: &Expr) {
        if self.has_changed(node.span()) {
            open_comparisons(node).into_iter().for_each(|part| self.edits.parenthesise(part.span().into()));
        }
    }

    fn shield(&mut self, operand: Span) {
        self.edits.wrap(operand.into(), "(0 || ", ")");
    }

    fn close_block(&mut self, span: Span, statements: &[Stmt]) {
        if self.has_changed(span) {
            self.edits.mend_block(self.source, span, statements);
        }
    }

    fn close_namespace(&mut self, span: Span, items: &[ModuleItem]) {
        self.edits.mend_namespace(self.source, span, items);
    }

    fn close_arrow(&mut self, body: &FunctionBody) {
        let (before, value) = returned_by(body);
        self.edits.wrap(value.span().into(), before, "; }");
    }
}

/// Most files need no scopes, and resolving them costs about as much as parsing.
fn try_shortcut(text: &str, dialect: Dialect, output: Output, wants_map: bool) -> Option<Rendered> {
    let (mut body, source) = parse_unresolved(text, dialect)?;
    let mut shell = Text::new(&source, &body);
    let removed = expand_by_spelling(text, &mut body, output, &mut shell)?;
    Some(shell.render(body, &removed, wants_map))
}

/// Gives `None` for a file that does not import the macro.
pub fn expand_text(text: &str, dialect: Dialect, output: Output, wants_map: bool) -> Result<Option<Rendered>> {
    if let Some(rendered) = try_shortcut(text, dialect, output, wants_map) {
        return Ok(Some(rendered));
    }
    let (mut body, source) = parse_resolved(text, dialect)?;
    let mut shell = Text::new(&source, &body);
    Ok(expand_file(&mut body, output, &mut shell)?.map(|removed| shell.render(body, &removed, wants_map)))
}
