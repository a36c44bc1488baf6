//! Replaces a macro, or a literal or call that holds a marker. This is also how a plan goes into nested code.

use crate::{
    expand::expander::Expander,
    options::Output,
    plan::{
        place::{Binder, Nesting, Planner, nested},
        plans::Entry,
        policy::Policy,
    },
    read::{bindings::Bindings, errors::Result},
    write::{
        nodes::{located, rewrap},
        parentheses::{ASSIGNMENT, at_least, parenthesised, protect},
    },
};
use std::mem;
use swc_common::{Span, Spanned, util::take::Take};
use swc_ecma_ast::*;
use swc_ecma_visit::VisitMutWith;

/// What the place of a site takes without parentheses.
#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    /// Only what can stand wherever a call can.
    Tight,
    /// Anything but a sequence.
    Loose,
    /// A child of a JSX element, or an attribute's value with no braces.
    Child,
    /// The body of an arrow, which is loose once it has become a `return`.
    Body,
    /// After `export default`, where tools look for an object literal.
    Default,
    Decorator,
}

impl Expander<'_> {
    pub fn visit_in(&mut self, fit: Fit, node: &mut Expr) {
        if self.failure.is_none() && !self.rewrite(fit, node) {
            node.visit_mut_children_with(self);
            self.shell.close_expression(node);
        }
    }

    fn fitted(&self, fit: Fit, node: Expr) -> Expr {
        match fit {
            Fit::Decorator => parenthesised(node),
            Fit::Default if node.is_object() => node,
            Fit::Body if self.writer.temporaries.host.variables.is_empty() => protect(node),
            Fit::Tight | Fit::Default => protect(node),
            Fit::Loose | Fit::Child | Fit::Body => *at_least(ASSIGNMENT, node),
        }
    }

    /// Says whether the node is done with. It stands apart from `visit_in`, whose stack frame is paid for at every link
    /// of a long chain.
    #[inline(never)]
    fn rewrite(&mut self, fit: Fit, node: &mut Expr) -> bool {
        if self.is_skipped(node.span()) {
            return true;
        }
        if self.writer.output == Output::Assign && self.bindings.needs_literals(node) {
            self.writer.output = Output::Spread;
            self.visit_in(fit, node);
            self.writer.output = Output::Assign;
            return true;
        }
        if !self.writer.helpers.is_inlining && self.bindings.is_hoisted(node) {
            self.inlined(&mut |cx| cx.visit_in(fit, node));
            return true;
        }
        let is_macro = self.bindings.macro_name(node).is_some();
        let is_site = is_macro || self.bindings.holds_marker(node);
        if is_site && let Err(error) = self.replace(fit, node, is_macro) {
            self.report(error);
        }
        is_site
    }

    #[inline(never)]
    fn replace(&mut self, fit: Fit, node: &mut Expr, is_macro: bool) -> Result<()> {
        let (span, kind, outer_kept) = (node.span(), mem::discriminant(node), mem::take(&mut self.kept));
        let in_for_start = mem::take(&mut self.in_for_start);
        let outer = self.writer.temporaries.open_expansion();
        let written = match is_macro {
            true => nested(self, Nesting::Macro, span, |cx| cx.expand_macro(node.take()))?,
            false => self.expand_untagged(node.take())?,
        };
        let mut result = self.writer.temporaries.close_expansion(outer, written);
        // An untagged call may be a link of an optional chain, which parentheses would cut.
        if is_macro || mem::discriminant(&result) != kind {
            result = self.fitted(fit, result);
        }
        // TypeScript refuses `for (let a = [b in c]; ; )`, although JavaScript takes it.
        if in_for_start && (is_macro || result.is_array() || result.is_object()) && !result.is_paren() {
            result = parenthesised(result);
        }
        self.in_for_start = in_for_start;
        self.sites += 1;
        *node = self.shell.replace(span, result, mem::replace(&mut self.kept, outer_kept), fit == Fit::Child);
        Ok(())
    }
}

impl Planner for Expander<'_> {
    fn bindings(&self) -> &Bindings {
        &self.bindings
    }

    fn closure(&mut self) -> &mut dyn Binder {
        &mut self.writer
    }

    fn in_judged_spread(&mut self) -> &mut bool {
        &mut self.writer.temporaries.host.in_judged_spread
    }

    fn depth(&mut self, kind: Nesting) -> &mut u32 {
        &mut self.depth[kind as usize]
    }

    fn keep(&mut self, span: Span) {
        self.kept.push(span);
    }

    fn expand(&mut self, mut node: Expr) -> Result<Expr> {
        self.kept.push(node.span());
        self.visit_in(Fit::Loose, &mut node);
        self.checked().map(|()| node)
    }

    fn expand_function(&mut self, node: &mut Function) -> Result<()> {
        self.expand_in_place(node)
    }

    fn expand_object(&mut self, policy: &Policy, entries: Vec<Entry>, span: Span) -> Expr {
        located(self.writer.write_object(policy, entries), span)
    }

    fn rewrap(&self, node: Expr, inner: Expr) -> Expr {
        rewrap(node, inner)
    }
}
