//! Spells a planned object with conditional spreads.

use crate::{
    plan::{
        plans::{Entry, KeyEntry, Slot, Verdict},
        policy::Policy,
    },
    read::syntax::{copy_key, is_constant, is_repeatable, key_name},
    write::{helpers::Helper, nodes::*, slots::Spelling, writer::Writer},
};
use rustc_hash::FxHashSet;
use std::cell::Cell;
use swc_atoms::Atom;
use swc_common::util::take::Take;
use swc_ecma_ast::*;

fn write_property(key: PropName, was_shorthand: bool, value: Expr) -> PropOrSpread {
    match value {
        Expr::Ident(name) if was_shorthand && name.sym != "__proto__" && key_name(&key) == Some(&name.sym) => {
            Prop::Shorthand(name).into()
        }
        _ => property(key, value),
    }
}

/// V8 misplaces accessors and repeated keys in a literal that starts with a spread. Says whether the
/// spread that we write first would bring that about. A `...null` before it does away with it.
fn would_misorder(entries: &[Entry]) -> bool {
    let mut names = FxHashSet::default();
    let mut is_repeated = |key| key_name(key).is_some_and(|name| !names.insert(Atom::from(name)));
    entries.first().is_some_and(|first| !first.is_plain())
        && entries.iter().any(|entry| match entry {
            Entry::Key(it) => it.slot.is_sure() && is_repeated(&it.key),
            Entry::Fixed(PropOrSpread::Prop(it)) => {
                it.is_getter() || it.is_setter() || it.as_method().is_some_and(|method| is_repeated(&method.key))
            }
            _ => false,
        })
}

impl Writer {
    /// `value == null ? null : { key: value }`. A computed key is evaluated first, whatever becomes of the value.
    pub fn write_conditional_key(&mut self, policy: &Policy, entry: KeyEntry, nothing: fn() -> Expr) -> Expr {
        let KeyEntry { mut key, slot, was_shorthand } = entry;
        let nothing_runs_between =
            !policy.is_unless() && matches!(&slot, Slot::Value(value, _) if is_repeatable(value));
        let mut stored = None;
        if let PropName::Computed(it) = &mut key
            && !(is_constant(&it.expr) || (is_repeatable(&it.expr) && nothing_runs_between))
        {
            let local = self.temporaries.open_local("key");
            let value = unnamed(*it.expr.take());
            *it.expr = read(&local.name);
            stored = Some((local, value));
        }
        let (again, first) = (copy_key(&key), Cell::new(Some(key)));
        let present = |value| {
            object(vec![write_property(first.take().unwrap_or_else(|| copy_key(&again)), was_shorthand, value)])
        };
        let body =
            self.write_slot(policy, slot, &Spelling { present: &present, nothing: Some(&nothing), key: Some(&again) });
        match stored {
            Some((local, value)) => self.temporaries.close_local(local, value, body, false),
            None => body,
        }
    }

    /// `_copyPresent(target, source, _isNullish)`
    pub fn write_copy(&mut self, policy: &Policy, target: Expr, source: Expr) -> Expr {
        let test = self.test_function(policy);
        self.helper_call(Helper::CopyPresent, vec![target, source, test])
    }

    pub fn write_spreads(&mut self, policy: &Policy, entries: Vec<Entry>) -> Expr {
        let mut properties = Vec::from_iter(would_misorder(&entries).then(|| spread_property(null_value())));
        // Judged spreads that follow each other copy into one object.
        let mut copied = None;
        // On Node 20, spreads are several times slower after a first one that gave `null`, but not after one that gave `false`.
        let has_later_spread = entries.iter().skip(1).any(|entry| !entry.is_plain());
        for (index, entry) in entries.into_iter().enumerate() {
            let nothing = if has_later_spread && index == 0 { false_value } else { null_value };
            let written = match entry {
                Entry::Spread { value, judged: true } => {
                    copied = Some(self.write_copy(policy, copied.unwrap_or_else(|| object(vec![])), value));
                    continue;
                }
                Entry::Fixed(property) => property,
                Entry::Spread { value, .. } => spread_property(value),
                Entry::Group { conditions, entries } => {
                    spread_property(guarded(conditions, self.write_spreads(policy, entries), nothing()))
                }
                Entry::Key(it) => match *it {
                    KeyEntry { key, slot: Slot::Value(value, Verdict::Present | Verdict::Kept), was_shorthand } => {
                        write_property(key, was_shorthand, value)
                    }
                    entry => spread_property(self.write_conditional_key(policy, entry, nothing)),
                },
            };
            properties.extend(copied.take().map(spread_property));
            properties.push(written);
        }
        match copied {
            Some(copied) if properties.is_empty() => copied,
            _ => {
                properties.extend(copied.map(spread_property));
                object(properties)
            }
        }
    }
}
