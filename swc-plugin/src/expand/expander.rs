//! The state of one file's expansion, and the step that replaces a macro, or a literal or call that holds a marker.

use crate::{
    options::Output,
    read::bindings::Bindings,
    read::errors::{BuildError, Message, Result, fail},
    read::syntax::{call_parts, unwrap},
    write::comments::keep_comments,
    write::helpers::Helper,
    write::nodes::{declare, located},
    write::parentheses::{protect, relax},
    write::temporaries::{Host, HostKind, Temporaries},
};
use std::mem;
use swc_core::common::{Span, Spanned, comments::Comments, util::take::Take};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::VisitMutWith;
use swc_core::plugin::proxies::PluginCommentsProxy;

const MAX_DEPTH: u32 = 64;

#[derive(Clone, Copy)]
pub enum Nesting {
    Macro,
    Marker,
}

pub struct Expander {
    pub bindings: Bindings,
    pub output: Output,
    pub temporaries: Temporaries,
    pub helpers: Vec<(Helper, Ident)>,
    /// The parts of the expansion under way that come through as they were, with their comments.
    pub kept: Vec<Span>,
    pub comments: Option<PluginCommentsProxy>,
    depth: [u32; 2],
    /// A visitor cannot return an error, so the first one waits here.
    pub failure: Option<BuildError>,
}

impl Expander {
    pub fn new(mut bindings: Bindings, comments: Option<PluginCommentsProxy>, output: Output) -> Self {
        let temporaries = Temporaries::new(mem::take(&mut bindings.taken));
        Self { bindings, output, temporaries, helpers: vec![], kept: vec![], comments, depth: [0; 2], failure: None }
    }

    /// The export that `node` names, if it names one.
    pub fn export_name(&self, node: &Expr) -> Option<&str> {
        self.export_of(unwrap(node).as_ident()?)
    }

    pub fn export_of(&self, name: &Ident) -> Option<&str> {
        self.bindings.uses.get(&name.to_id()).map(|export| &**export)
    }

    pub fn nested<T>(&mut self, kind: Nesting, span: Span, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth[kind as usize] == MAX_DEPTH {
            return fail(span, Message::TooDeep, &[]);
        }
        self.depth[kind as usize] += 1;
        let result = work(self);
        self.depth[kind as usize] -= 1;
        result
    }

    pub fn within<T>(&mut self, host: &mut Host, work: impl FnOnce(&mut Self) -> T) -> T {
        mem::swap(&mut self.temporaries.host, host);
        let result = work(self);
        mem::swap(&mut self.temporaries.host, host);
        result
    }

    pub fn checked(&mut self) -> Result<()> {
        self.failure.take().map_or(Ok(()), Err)
    }

    /// Expands whatever is inside a part of the user's code that stays where it is.
    pub fn expand_in_place(&mut self, node: &mut (impl VisitMutWith<Self> + Spanned)) -> Result<()> {
        self.kept.push(node.span());
        node.visit_mut_with(self);
        self.checked()
    }

    /// Expands whatever is inside one of the user's expressions.
    pub fn expand(&mut self, mut node: Expr) -> Result<Expr> {
        self.expand_in_place(&mut node)?;
        relax(&mut node);
        Ok(node)
    }

    /// The statements of one body, each after the declaration of the temporaries that it is the first to need.
    pub fn statements<T: VisitMutWith<Self> + From<Stmt>>(&mut self, body: &mut Vec<T>) {
        self.within(&mut Host::new(HostKind::Body), |cx| {
            for mut statement in mem::replace(body, Vec::with_capacity(body.len())) {
                statement.visit_mut_with(cx);
                let temporaries = cx.temporaries.host.take_pending();
                if !temporaries.is_empty() {
                    body.push(declare(temporaries).into());
                }
                body.push(statement);
            }
        });
    }

    pub fn inline(&mut self, node: &mut impl VisitMutWith<Self>) {
        self.within(&mut Host::new(HostKind::Inline), |cx| node.visit_mut_with(cx));
    }

    pub fn report(&mut self, error: BuildError) {
        self.failure.get_or_insert(error);
    }

    pub fn check_suspension(&mut self, span: Span, keyword: &str) {
        if self.temporaries.host.kind == HostKind::Closure {
            self.report(BuildError::new(span, Message::SuspendInLazy, &[keyword]));
        }
    }

    fn write(&mut self, mut node: Expr, is_macro: bool) -> Result<Expr> {
        let span = node.span();
        // An untagged call needs no temporary of its own, and may be a link of an optional chain, which an arrow would cut.
        if !is_macro && call_parts(&node).is_some() {
            return self.expand_untagged(node);
        }
        let outer = self.temporaries.open_expansion();
        node = match is_macro {
            true => self.nested(Nesting::Macro, span, |cx| cx.expand_macro(node))?,
            false => self.expand_untagged(node)?,
        };
        Ok(self.temporaries.close_expansion(outer, node))
    }

    /// Gives an expansion the place and the comments of its macro. A tagged call still starts on its own line.
    fn placed(&self, result: Expr, span: Span) -> Expr {
        let start = result.span().lo.max(span.lo);
        if start != span.lo {
            self.comments.move_leading(span.lo, start);
        }
        located(result, span.with_lo(start))
    }

    /// Apart from `visit_mut_expr`, whose stack frame is paid for at every link of a long chain.
    #[inline(never)]
    pub fn rewrite(&mut self, node: &mut Expr) -> bool {
        let is_macro = self.macro_name(node).is_some();
        if !is_macro && !self.holds_marker(node) {
            return false;
        }
        let (span, outer) = (node.span(), mem::take(&mut self.kept));
        let kind = mem::discriminant(node);
        let written = self.write(node.take(), is_macro);
        keep_comments(self.comments, span, mem::replace(&mut self.kept, outer), span.hi);
        match written {
            Ok(result) => {
                let result = self.placed(result, span);
                *node = if !is_macro && mem::discriminant(&result) == kind { result } else { protect(result) };
            }
            Err(error) => self.report(error),
        }
        true
    }
}
