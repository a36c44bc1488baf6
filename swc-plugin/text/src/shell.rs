//! One file from text to text. Each site becomes an edit as soon as the engine has expanded it.

use crate::{
    edits::Edits,
    helpers::helper_tree,
    layout::{Piece, lay_out},
    map::{Rendered, Renderer},
    parse::{Dialect, parse},
    print::Printer,
    source::Source,
    statements::{ending, mend_statements},
};
use partial_call_engine::{Helper, Output, Result, Shell, expand_file};
use swc_common::{GLOBALS, Globals, Span, Spanned};
use swc_ecma_ast::{Expr, Function};

struct Text<'a> {
    source: &'a Source<'a>,
    edits: Edits,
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
        self.edits.replace_site(self.source, site.into(), lay_out(self.source, site.into(), printer.pieces));
        // To the site round it, this one is now a part of the user's code.
        expansion.set_span(site);
        expansion
    }
}

/// Gives `None` for a file that does not import the macro.
pub fn expand_text(text: &str, dialect: Dialect, output: Output) -> Result<Option<Rendered>> {
    GLOBALS.set(&Globals::new(), || {
        let (mut body, source) = parse(text, dialect)?;
        let was_module = body.iter().any(|it| it.is_module_decl());
        let mut shell = Text { source: &source, edits: Edits::default() };
        let Some(removed) = expand_file(&mut body, output, &mut shell)? else { return Ok(None) };
        mend_statements(&source, &body, &removed, &mut shell.edits);
        let mut renderer = Renderer::new(&source);
        shell.edits.apply(&source, &mut renderer);
        Ok(Some(renderer.finish(&ending(&source, &body, was_module))))
    })
}
