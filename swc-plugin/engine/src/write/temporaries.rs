//! Gives each expansion variables of its own, and tracks where they are declared. None is shared, because a framework
//! may turn one expansion into a function and run it in the midst of another.

use crate::write::{
    names::{Names, next_name},
    nodes::{arrow, arrow_body, assign, call, element, sequence, zero},
};
use rustc_hash::FxHashSet;
use std::mem;
use swc_atoms::Atom;
use swc_common::{DUMMY_SP, Mark, SyntaxContext};
use swc_ecma_ast::*;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum HostKind {
    /// A block in a function, a static block or a namespace. Its variables are declared with `let`.
    Body,
    /// The function that a `partial` makes. The same, but nothing in it may suspend.
    Closure,
    /// Code outside any function, parameters and class fields. Its variables are the parameters of arrows, unless an
    /// `await` would end up inside one.
    #[default]
    Bare,
}

/// One expansion that is under way.
#[derive(Default)]
pub struct Site {
    scratch: Option<Ident>,
    /// Its temporaries, in a bare host.
    pending: Vec<Ident>,
    is_sharing: bool,
    pub holds_await: bool,
}

/// The code round an expansion.
#[derive(Default)]
pub struct Host {
    pub kind: HostKind,
    /// What its `let` declares.
    pub variables: Vec<Ident>,
    pub site: Site,
    pub in_judged_spread: bool,
}

/// SWC's later passes tell variables apart by name and context, so each that we write has a context of its own.
pub fn fresh_context() -> SyntaxContext {
    SyntaxContext::empty().apply_mark(Mark::new())
}

/// How many names and variables there were when some work began.
#[derive(Clone, Copy)]
pub struct Start(usize, usize);

/// A name from `open_local`.
pub struct Local {
    pub name: Ident,
    start: Start,
}

#[derive(Default)]
pub struct Temporaries {
    pub host: Host,
    pub names: Names,
    taken: FxHashSet<Atom>,
    ever_used: FxHashSet<Atom>,
}

impl Temporaries {
    pub fn new(taken: FxHashSet<Atom>) -> Self {
        Self { taken, ..Default::default() }
    }

    /// Every name that was generated or taken.
    pub fn all_names(&self) -> impl Iterator<Item = &Atom> {
        self.taken.iter().chain(&self.ever_used)
    }

    /// A name for the whole file.
    pub fn global(&mut self, word: &str) -> Ident {
        let name = next_name(word, &mut 0, &|it| self.taken.contains(it) || self.ever_used.contains(it));
        self.taken.insert(name.clone());
        Ident::new(name, DUMMY_SP, fresh_context())
    }

    /// A name that the caller declares, as a parameter.
    pub fn parameter(&mut self, hint: Option<&str>) -> Ident {
        let name = self.names.add(hint, &self.taken);
        self.ever_used.insert(name.clone());
        Ident::new(name, DUMMY_SP, fresh_context())
    }

    /// A variable for the whole expansion.
    pub fn temporary(&mut self, hint: Option<&str>) -> Ident {
        let name = self.parameter(hint);
        let Host { kind, site, variables, .. } = &mut self.host;
        if *kind == HostKind::Bare { &mut site.pending } else { variables }.push(name.clone());
        name
    }

    /// The temporary for a value that is read again straight after its test. One does for the whole expansion.
    pub fn scratch(&mut self) -> Ident {
        let name = self.host.site.scratch.take().unwrap_or_else(|| self.temporary(Some("value")));
        self.host.site.scratch.insert(name).clone()
    }

    /// A temporary that one argument sets and another reads. React Compiler would memoise those apart and lose the
    /// value, unless the whole call is in a sequence. So the expansion becomes `(0, call)`.
    pub fn shared(&mut self, hint: Option<&str>) -> Ident {
        self.host.site.is_sharing = true;
        self.temporary(hint)
    }

    pub fn open_local(&mut self, hint: &str) -> Local {
        Local { start: self.start(), name: self.parameter(Some(hint)) }
    }

    /// `(_hint = value, body)`, or in a bare host `((_hint) => body)(value)`. `is_ours` says that the body holds none of
    /// the user's code.
    pub fn close_local(&mut self, Local { name, start }: Local, value: Expr, body: Expr, is_ours: bool) -> Expr {
        if self.host.kind == HostKind::Bare && (is_ours || !self.host.site.holds_await) {
            self.free(start);
            return call(arrow(vec![name], None, arrow_body(vec![], body)), vec![element(value)]);
        }
        self.host.variables.push(name.clone());
        sequence(vec![assign(name, value)], body)
    }

    /// Gives what `close_expansion` needs to go back to the expansion around this one.
    pub fn open_expansion(&mut self) -> (Site, Start) {
        (mem::take(&mut self.host.site), self.start())
    }

    /// Ends one expansion. If it has temporaries in a bare host, it becomes `((temporaries) => expansion)()`.
    pub fn close_expansion(&mut self, (outer, start): (Site, Start), written: Expr) -> Expr {
        let site = mem::replace(&mut self.host.site, outer);
        self.host.site.holds_await |= site.holds_await;
        let result = if !site.pending.is_empty() && !site.holds_await {
            call(arrow(site.pending, None, arrow_body(vec![], written)), vec![])
        } else {
            self.host.variables.extend(site.pending);
            if site.is_sharing && !written.is_seq() { sequence(vec![zero()], written) } else { written }
        };
        self.free(start);
        result
    }

    fn start(&self) -> Start {
        Start(self.names.size(), self.host.variables.len())
    }

    /// Frees the names that were chosen since `start`, if all of them were parameters.
    fn free(&mut self, Start(names, variables): Start) {
        if self.host.variables.len() == variables {
            self.names.truncate(names);
        }
    }
}
