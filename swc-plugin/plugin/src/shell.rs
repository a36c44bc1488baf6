//! Fits the engine's result to the host's tree, which SWC goes on to print with its comments.

use crate::{
    comments::{keep_comments, remove_places},
    helpers::helper_tree,
};
use partial_call_engine::{Helper, Output, Result, Shell, expand_file};
use swc_core::common::{Span, Spanned, comments::Comments};
use swc_core::ecma::ast::*;
use swc_core::plugin::proxies::PluginCommentsProxy;

struct Plugin(Option<PluginCommentsProxy>);

impl Shell for Plugin {
    fn helper_tree(&self) -> fn(Helper) -> Box<Function> {
        helper_tree
    }

    /// Gives an expansion the place and the comments of its macro. A tagged call still starts on its own line.
    fn replace(&mut self, site: Span, mut expansion: Expr, kept: Vec<Span>, _: bool) -> Expr {
        keep_comments(self.0, site, kept, site.hi);
        let inner = match &mut expansion {
            Expr::Paren(it) if it.span.is_dummy() => &mut *it.expr,
            other => other,
        };
        let start = inner.span().lo.max(site.lo);
        if start != site.lo {
            self.0.move_leading(site.lo, start);
        }
        inner.set_span(site.with_lo(start));
        expansion
    }

    /// The opening tag keeps its own comments. Beside a child, or beside an element that is one, they would be text.
    fn close_tag(&mut self, element: &JSXElement, kept: &mut Vec<Span>, first: usize) {
        let parts = kept.split_off(first);
        let end = parts.iter().map(|part| part.hi).max().unwrap_or(element.opening.name.span().hi);
        keep_comments(self.0, element.opening.span, parts, end);
        kept.push(element.span);
    }
}

fn expand(body: &mut Vec<ModuleItem>, comments: Option<PluginCommentsProxy>, output: Output) -> Result<()> {
    if let Some(removed) = expand_file(body, output, &mut Plugin(comments))? {
        remove_places(body, &removed.statements, comments);
    }
    Ok(())
}

pub fn expand_program(program: &mut Program, comments: Option<PluginCommentsProxy>, output: Output) -> Result<()> {
    match program {
        Program::Module(module) => {
            expand(&mut module.body, comments, output)?;
            // A JSX pragma above the import has moved to the next statement, which may be a type that SWC is about to
            // strip. SWC also looks for one at the start of the module.
            let start = module.body.first().map_or(module.span.lo, |first| first.span().lo);
            module.span.lo = module.span.lo.max(start);
            Ok(())
        }
        Program::Script(script) => {
            let mut body = script.body.drain(..).map(ModuleItem::from).collect();
            let result = expand(&mut body, comments, output);
            script.body.extend(body.into_iter().filter_map(ModuleItem::stmt));
            result
        }
        #[cfg(swc_ast_unknown)]
        _ => Ok(()),
    }
}
