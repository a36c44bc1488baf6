//! The state of one file's expansion.

use crate::{
    expand::shell::Shell,
    mentions::Mentions,
    options::Output,
    plan::place::Planner,
    read::{
        bindings::Bindings,
        errors::{BuildError, Result},
    },
    write::{
        helpers::Helpers,
        temporaries::{Host, HostKind, Temporaries},
        writer::Writer,
    },
};
use std::mem;
use swc_atoms::Atom;
use swc_common::{Span, Spanned};
use swc_ecma_ast::Ident;
use swc_ecma_visit::VisitMutWith;

pub struct Expander<'a> {
    pub bindings: Bindings,
    pub writer: Writer,
    pub shell: &'a mut dyn Shell,
    /// If it is there, the walk leaves out the code that holds none.
    pub mentions: Option<&'a Mentions<'a>>,
    /// The parts of the expansion under way that come through as they were.
    pub kept: Vec<Span>,
    /// The variable that the `partial` at hand initialises.
    pub variable_name: Option<Atom>,
    /// Whether the code at hand is in the first part of a `for`, and in no site there.
    pub in_for_start: bool,
    /// How many sites have been expanded.
    pub sites: u32,
    pub depth: [u32; 2],
    /// A visitor cannot return an error, so the first one waits here.
    pub failure: Option<BuildError>,
}

impl<'a> Expander<'a> {
    pub fn new(mut bindings: Bindings, output: Output, shell: &'a mut dyn Shell) -> Self {
        let temporaries = Temporaries::new(mem::take(&mut bindings.taken));
        let writer =
            Writer { output, temporaries, helpers: Helpers::new(shell.helper_tree()), closure: Default::default() };
        Self {
            bindings,
            writer,
            shell,
            mentions: None,
            kept: vec![],
            variable_name: None,
            in_for_start: false,
            sites: 0,
            depth: [0; 2],
            failure: None,
        }
    }

    pub fn planner(&mut self) -> &mut dyn Planner {
        self
    }

    pub fn is_skipped(&self, span: Span) -> bool {
        self.mentions.is_some_and(|mentions| !mentions.any_in(span))
    }

    pub fn report(&mut self, error: BuildError) {
        self.failure.get_or_insert(error);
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

    /// Does work in a host of its own, and gives the variables that it has to declare.
    pub fn hosted(&mut self, kind: HostKind, work: &mut dyn FnMut(&mut Self)) -> Vec<Ident> {
        let Temporaries { host, names, .. } = &mut self.writer.temporaries;
        let outer = (mem::replace(host, Host { kind, ..Default::default() }), mem::take(names));
        work(self);
        let Temporaries { host, names, .. } = &mut self.writer.temporaries;
        *names = outer.1;
        mem::replace(host, outer.0).variables
    }

    /// Does work on code that cannot see the file's scope.
    pub fn inlined(&mut self, work: &mut dyn FnMut(&mut Self)) {
        let outer = mem::replace(&mut self.writer.helpers.is_inlining, true);
        work(self);
        self.writer.helpers.is_inlining = outer;
    }
}
