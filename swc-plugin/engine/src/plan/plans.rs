//! What is to happen to each value, property and argument. The files in write/ spell it.

use crate::read::syntax::is_repeatable;
use swc_ecma_ast::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    /// Asks the policy at run time.
    Judge,
    /// Needs no asking, and is never `undefined`.
    Present,
    /// May be anything.
    Kept,
}

/// What stops a value in a `Slot::Fallback`.
#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Nullish,
    Or,
    IfDefined,
}

/// One value, or the ways in which it may turn out.
#[derive(Default)]
pub enum Slot {
    Value(Expr, Verdict),
    #[default]
    Absent,
    /// `when(a, when(b, …))`, or `a ? … : …`. All the tests must be truthy for the consequent.
    Choice {
        tests: Vec<Expr>,
        consequent: Box<Slot>,
        alternate: Box<Slot>,
    },
    /// `value ?? …`, `value || …` or `ifDefined(value)`. The verdict is on a value that gets past the operator.
    Fallback {
        value: Expr,
        verdict: Verdict,
        operator: Operator,
        otherwise: Box<Slot>,
    },
}

pub struct KeyEntry {
    pub key: PropName,
    pub slot: Slot,
    pub was_shorthand: bool,
}

/// A part of an object literal.
pub enum Entry {
    Key(Box<KeyEntry>),
    /// A method, an accessor or `__proto__: p`.
    Fixed(PropOrSpread),
    Spread {
        value: Expr,
        judged: bool,
    },
    Group {
        conditions: Vec<Expr>,
        entries: Vec<Entry>,
    },
}

/// An argument, or an element of an array.
pub enum Item {
    Value(Slot),
    Hole,
    /// `is_array` says that the value is an array of ours, which needs no copy.
    Spread {
        value: Expr,
        judged: bool,
        is_array: bool,
    },
    Group {
        conditions: Vec<Expr>,
        items: Vec<Item>,
    },
}

impl Slot {
    /// This slot if the tests are truthy, and otherwise nothing.
    pub fn only_if(self, tests: Vec<Expr>) -> Self {
        if tests.is_empty() {
            self
        } else {
            Self::Choice { tests, consequent: Box::new(self), alternate: Box::default() }
        }
    }

    pub fn is_absent(&self) -> bool {
        matches!(self, Self::Absent)
    }

    /// Whether the value is passed whatever happens at run time.
    pub fn is_sure(&self) -> bool {
        matches!(self, Self::Value(_, Verdict::Present | Verdict::Kept))
    }

    /// Whether it has no effect, and reads nothing but names.
    pub fn is_quiet(&self) -> bool {
        match self {
            Self::Value(value, _) => is_repeatable(value),
            Self::Absent => true,
            Self::Choice { tests, consequent, alternate } => {
                tests.iter().all(is_repeatable) && consequent.is_quiet() && alternate.is_quiet()
            }
            Self::Fallback { value, otherwise, .. } => is_repeatable(value) && otherwise.is_quiet(),
        }
    }

    /// Whether any outcome has this verdict.
    pub fn has_verdict(&self, wanted: Verdict) -> bool {
        match self {
            Self::Value(_, verdict) => *verdict == wanted,
            Self::Absent => false,
            Self::Choice { consequent, alternate, .. } => {
                consequent.has_verdict(wanted) || alternate.has_verdict(wanted)
            }
            Self::Fallback { verdict, otherwise, .. } => *verdict == wanted || otherwise.has_verdict(wanted),
        }
    }
}

impl Entry {
    /// Whether it is an ordinary part of a literal.
    pub fn is_plain(&self) -> bool {
        match self {
            Self::Key(it) => it.slot.is_sure(),
            _ => matches!(self, Self::Fixed(_) | Self::Spread { judged: false, .. }),
        }
    }
}
