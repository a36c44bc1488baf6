//! Spells a planned object with conditional assignments: `(_object = { a: 1 }, b == null || (_object.b = b), _object)`.

use crate::{
    options::Output,
    plan::{plans::Entry, policy::Policy},
    read::syntax::{copy_key, has_behaviour, key_name},
    write::{nodes::*, slots::Spelling, temporaries::HostKind, writer::Writer},
};
use swc_ecma_ast::*;

include!(concat!(env!("OUT_DIR"), "/inherited.rs"));

/// Whether assigning does just what defining would. It does not for a key of `Object.prototype`, which may be frozen
/// or a setter, nor for a computed key, which may be one of those.
fn is_assignable(entry: &Entry) -> bool {
    match entry {
        Entry::Key(it) => !it.key.is_computed() && !INHERITED.contains(&key_name(&it.key).unwrap_or_default()),
        Entry::Group { entries, .. } => !entries.is_empty() && entries.iter().all(is_assignable),
        _ => matches!(entry, Entry::Spread { judged: true, .. }),
    }
}

/// Where the assignments begin. Gives nothing where spreads are as fast, or where assignments could behave otherwise.
fn split_for_assignments(entries: &[Entry]) -> Option<usize> {
    let split = entries.iter().position(|entry| !entry.is_plain())?;
    let (head, rest) = entries.split_at(split);
    let only_spreads = entries.iter().all(|entry| matches!(entry, Entry::Spread { .. }));
    let behaves = head.iter().any(|entry| matches!(entry, Entry::Fixed(PropOrSpread::Prop(it)) if has_behaviour(it)));
    (!only_spreads && !behaves && rest.iter().all(is_assignable)).then_some(split)
}

fn only_if(conditions: Vec<Expr>, effect: Expr) -> Expr {
    match all(conditions) {
        Some(test) => binary(test, BinaryOp::LogicalAnd, effect),
        None => effect,
    }
}

impl Writer {
    fn write_effect(&mut self, policy: &Policy, target: &Ident, entry: Entry) -> Option<Expr> {
        Some(match entry {
            Entry::Fixed(_) => return None,
            Entry::Spread { value, .. } => assign(target.clone(), self.write_copy(policy, read(target), value)),
            Entry::Group { conditions, entries } => {
                let mut effects = self.write_effects(policy, target, entries);
                let last = effects.pop()?;
                only_if(conditions, sequence(effects, last))
            }
            Entry::Key(it) => {
                let key = Some(&it.key);
                let present = |value| assign(member(read(target), copy_key(&it.key)), named_after(key, value));
                self.write_slot(policy, it.slot, &Spelling { present: &present, nothing: None, key })
            }
        })
    }

    fn write_effects(&mut self, policy: &Policy, target: &Ident, entries: Vec<Entry>) -> Vec<Expr> {
        entries.into_iter().filter_map(|entry| self.write_effect(policy, target, entry)).collect()
    }

    fn write_assignments(&mut self, policy: &Policy, head: Vec<Entry>, rest: Vec<Entry>) -> Expr {
        let target = self.temporaries.temporary(Some("object"));
        let mut effects = vec![assign(target.clone(), self.write_spreads(policy, head))];
        effects.extend(self.write_effects(policy, &target, rest));
        sequence(effects, target.into())
    }

    /// Where no variable may be declared, a literal stays a literal.
    pub fn write_object(&mut self, policy: &Policy, mut entries: Vec<Entry>) -> Expr {
        let may_assign = self.output == Output::Assign && self.temporaries.host.kind != HostKind::Bare;
        match may_assign.then(|| split_for_assignments(&entries)).flatten() {
            Some(split) => {
                let rest = entries.split_off(split);
                self.write_assignments(policy, entries, rest)
            }
            None => self.write_spreads(policy, entries),
        }
    }
}
