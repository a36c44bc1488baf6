//! Spells planned array elements and arguments.

use crate::{
    plan::{
        plans::{Item, Slot, Verdict},
        policy::Policy,
    },
    write::{helpers::Helper, nodes::*, slots::Spelling, writer::Writer},
};
use swc_ecma_ast::*;

impl Item {
    fn is_sure(&self) -> bool {
        matches!(self, Self::Value(slot) if slot.is_sure())
    }

    fn may_be_absent(&self) -> bool {
        match self {
            Self::Group { items, .. } => items.iter().any(Self::may_be_absent),
            Self::Spread { judged, .. } => *judged,
            _ => !self.is_sure(),
        }
    }

    /// Whether it may hold an `undefined` that is present, so that `undefined` cannot stand for "absent".
    fn may_pass_undefined(&self, policy: &Policy) -> bool {
        match self {
            Self::Group { items, .. } => items.iter().any(|inner| inner.may_pass_undefined(policy)),
            Self::Hole | Self::Value(Slot::Absent) => false,
            Self::Spread { judged, .. } => policy.is_unless() || !judged,
            Self::Value(slot) => policy.is_unless() || slot.has_verdict(Verdict::Kept),
        }
    }
}

/// `...(conditions ? list : [])`
fn spread_if(conditions: Vec<Expr>, list: Expr) -> ExprOrSpread {
    spread(guarded(conditions, list, array(vec![])))
}

impl Writer {
    /// `...(value == null ? [] : [value])`
    fn write_optional(&mut self, policy: &Policy, slot: Slot) -> ExprOrSpread {
        if let Slot::Value(value, Verdict::Present | Verdict::Kept) = slot {
            return element(value);
        }
        let spelling =
            Spelling { present: &|value| array(vec![element(value)]), nothing: Some(&|| array(vec![])), key: None };
        spread(self.write_slot(policy, slot, &spelling))
    }

    /// `..._helper([...values], _isNullish)`
    fn write_spread(
        &mut self,
        policy: &Policy,
        value: Expr,
        is_array: bool,
        helper: Helper,
        mark: Option<&Ident>,
    ) -> ExprOrSpread {
        let mut args = vec![if is_array { value } else { array(vec![spread(value)]) }, self.test_function(policy)];
        args.extend(mark.map(read));
        spread(self.helper_call(helper, args))
    }

    /// Absent elements are left out, and the gaps close. A policy judges a hole as `undefined`.
    pub fn write_elements(&mut self, policy: &Policy, items: Vec<Item>) -> Vec<Option<ExprOrSpread>> {
        let write = |item| {
            Some(Some(match item {
                Item::Hole if policy.is_unless() => {
                    self.write_optional(policy, Slot::Value(undefined_value(), Verdict::Judge))
                }
                Item::Hole if !policy.judges() => return Some(None),
                Item::Hole | Item::Value(Slot::Absent) => return None,
                Item::Value(slot) => self.write_optional(policy, slot),
                Item::Spread { value, judged: false, .. } => spread(value),
                Item::Spread { value, is_array, .. } => {
                    self.write_spread(policy, value, is_array, Helper::DropAbsent, None)
                }
                Item::Group { conditions, items } => {
                    spread_if(conditions, sparse_array(self.write_elements(policy, items)))
                }
            }))
        };
        items.into_iter().filter_map(write).collect()
    }

    /// Absent arguments keep their place, as `mark` or else as `undefined`.
    fn write_in_place(&mut self, policy: &Policy, items: Vec<Item>, mark: Option<&Ident>) -> Vec<ExprOrSpread> {
        let write = |item| match item {
            Item::Hole => element(undefined_value()),
            Item::Spread { value, judged: false, .. } => spread(value),
            Item::Spread { value, is_array, .. } => {
                self.write_spread(policy, value, is_array, Helper::MarkAbsent, mark)
            }
            Item::Group { conditions, items } => spread_if(conditions, array(self.write_in_place(policy, items, mark))),
            Item::Value(slot) => element(self.write_value(policy, slot, mark)),
        };
        items.into_iter().map(write).collect()
    }

    /// The arguments after the last one that is sure to be passed. Those at the end that are absent are not passed.
    fn write_tail(&mut self, policy: &Policy, mut items: Vec<Item>) -> ExprOrSpread {
        match items.pop() {
            Some(Item::Value(slot)) if items.is_empty() => return self.write_optional(policy, slot),
            Some(Item::Group { conditions, items: inner }) if items.is_empty() => {
                return spread_if(conditions, array(self.write_arguments(policy, inner)));
            }
            last => items.extend(last),
        }
        if !items.iter().any(|item| item.may_pass_undefined(policy)) {
            return spread(self.write_trimmed(policy, items, None));
        }
        // The helper marks an absent argument by its identity, so a copy of it needs a name.
        spread(match self.helper_reference(Helper::Absent) {
            Expr::Ident(mark) => self.write_trimmed(policy, items, Some(&mark)),
            mark => {
                let local = self.temporaries.open_local("absent");
                let body = self.write_trimmed(policy, items, Some(&local.name));
                self.temporaries.close_local(local, mark, body, false)
            }
        })
    }

    /// `_trimAbsent([a ?? void 0, b ?? void 0])`
    fn write_trimmed(&mut self, policy: &Policy, items: Vec<Item>, mark: Option<&Ident>) -> Expr {
        let mut elements = self.write_in_place(policy, items, mark);
        let is_one_spread = matches!(&*elements, [only] if only.spread.is_some());
        let mut args = vec![if is_one_spread { *elements.remove(0).expr } else { array(elements) }];
        args.extend(mark.map(read));
        self.helper_call(Helper::TrimAbsent, args)
    }

    pub fn write_arguments(&mut self, policy: &Policy, mut items: Vec<Item>) -> Vec<ExprOrSpread> {
        items.truncate(
            items.iter().rposition(|item| !matches!(item, Item::Value(Slot::Absent))).map_or(0, |last| last + 1),
        );
        let after_sure = items.iter().rposition(Item::is_sure).map_or(0, |last| last + 1);
        let tail = (after_sure..items.len()).find(|&index| items[index].may_be_absent()).map(|at| items.split_off(at));
        let mut args = self.write_in_place(policy, items, None);
        args.extend(tail.map(|tail| self.write_tail(policy, tail)));
        args
    }
}
