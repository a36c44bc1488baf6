//! Chooses generated names, and tracks where each temporary is to be declared.

use crate::write::nodes::{arrow, arrow_body, call, sequence, zero};
use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::atoms::Atom;
use swc_core::common::{DUMMY_SP, Mark, SyntaxContext};
use swc_core::ecma::ast::*;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum HostKind {
    /// A function, a static block, a namespace or the file. Temporaries are declared with `let`.
    #[default]
    Body,
    /// The function that a `partial` makes. The same, but nothing in it may suspend.
    Closure,
    /// Parameters and class fields, where no statement can stand. Temporaries are an arrow's parameters.
    Inline,
}

/// Code that runs as one activation, and so can share temporaries.
#[derive(Default)]
pub struct Host {
    pub kind: HostKind,
    pub in_judged_spread: bool,
    /// Whether the expansion under way has a shared temporary.
    is_sharing: bool,
    declared: FxHashSet<Atom>,
    pending: Vec<Ident>,
    /// How many expansions are under way in it.
    open: u32,
    context: Option<SyntaxContext>,
}

/// SWC's later passes tell variables apart by name and context, so each scope that we write has a context of its own.
pub fn fresh_context() -> SyntaxContext {
    SyntaxContext::empty().apply_mark(Mark::new())
}

impl Host {
    pub fn new(kind: HostKind) -> Self {
        Self { kind, ..Default::default() }
    }

    pub fn context(&mut self) -> SyntaxContext {
        *self.context.get_or_insert_with(fresh_context)
    }

    fn add(&mut self, name: Atom) -> Ident {
        let id = Ident::new(name.clone(), DUMMY_SP, self.context());
        if self.declared.insert(name) {
            self.pending.push(id.clone());
        }
        id
    }

    /// The temporaries that were added since the last call.
    pub fn take_pending(&mut self) -> Vec<Ident> {
        if self.kind == HostKind::Inline {
            self.declared.clear();
        }
        std::mem::take(&mut self.pending)
    }
}

#[derive(Default)]
pub struct Temporaries {
    pub host: Host,
    taken: FxHashSet<Atom>,
    /// The names in the outermost expansion under way. The next one may use them again.
    live: FxHashSet<Atom>,
    counts: FxHashMap<Atom, u32>,
    ever_used: FxHashSet<Atom>,
    scratch_name: Atom,
    open: u32,
}

fn word_of(hint: Option<&str>) -> &str {
    let word = hint.unwrap_or_default().trim_start_matches('_');
    let starts_well = word.starts_with(|first: char| !first.is_ascii_digit());
    let is_plain = word.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'$');
    if starts_well && is_plain { word } else { "item" }
}

impl Temporaries {
    pub fn new(taken: FxHashSet<Atom>) -> Self {
        let mut temporaries = Self { taken, ..Default::default() };
        temporaries.scratch_name = temporaries.global("value");
        temporaries
    }

    /// `_hint`, `_hint2`, … A hint that is not a plain ASCII word gives `_item`.
    fn choose(&mut self, hint: Option<&str>, is_global: bool) -> Atom {
        let word = word_of(hint);
        let used = if is_global { &self.ever_used } else { &self.live };
        let count = self.counts.entry(word.into()).or_default();
        loop {
            *count += 1;
            let name = Atom::from(if *count == 1 { format!("_{word}") } else { format!("_{word}{count}") });
            if !self.taken.contains(&name) && !used.contains(&name) {
                return name;
            }
        }
    }

    /// A name that the caller declares, as a parameter.
    pub fn parameter(&mut self, hint: Option<&str>) -> Atom {
        let name = self.choose(hint, false);
        self.live.insert(name.clone());
        self.ever_used.insert(name.clone());
        name
    }

    pub fn temporary(&mut self, hint: Option<&str>) -> Ident {
        let name = self.parameter(hint);
        self.host.add(name)
    }

    /// The temporary for a value that is read again straight after its test. One does for all, and compresses best.
    pub fn scratch(&mut self) -> Ident {
        self.host.add(self.scratch_name.clone())
    }

    /// A temporary that one argument sets and another reads. React Compiler would memoise those apart and lose the
    /// value, unless the whole call is in a sequence. So the expansion becomes `(0, call)`.
    pub fn shared(&mut self, hint: Option<&str>) -> Ident {
        self.host.is_sharing = true;
        self.temporary(hint)
    }

    /// A name for the whole file.
    pub fn global(&mut self, hint: &str) -> Atom {
        let name = self.choose(Some(hint), true);
        self.taken.insert(name.clone());
        name
    }

    /// Gives what `close_expansion` needs to go back to the expansion around this one.
    pub fn open_expansion(&mut self) -> bool {
        self.open += 1;
        self.host.open += 1;
        std::mem::take(&mut self.host.is_sharing)
    }

    /// Ends one expansion. Where no statement can stand, it gives `((temporaries) => expansion)()`.
    pub fn close_expansion(&mut self, was_sharing: bool, mut result: Expr) -> Expr {
        if std::mem::replace(&mut self.host.is_sharing, was_sharing) && !result.is_seq() {
            result = sequence(vec![zero()], result);
        }
        self.open -= 1;
        self.host.open -= 1;
        if self.open == 0 {
            (self.live, self.counts) = Default::default();
        }
        if self.host.open > 0 || self.host.kind != HostKind::Inline || self.host.pending.is_empty() {
            return result;
        }
        let context = self.host.context.take().unwrap_or_default();
        call(arrow(context, self.host.take_pending(), None, arrow_body(vec![], result)), vec![])
    }
}
