//! Spells planned array elements and arguments.

use crate::{
    expand::expander::Expander,
    plan::lists::Item,
    plan::markers::{Slot, Verdict},
    plan::policy::Policy,
    write::helpers::Helper,
    write::nodes::*,
};
use swc_core::ecma::ast::*;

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
            Self::Gap => false,
            Self::Spread { judged, .. } => policy.is_unless() || !judged,
            Self::Value(slot) => policy.is_unless() || slot.verdict == Verdict::Kept,
        }
    }
}

/// `...(conditions ? list : [])`
fn spread_if(conditions: Vec<Expr>, list: Expr) -> ExprOrSpread {
    spread(guarded(conditions, list, array(vec![])))
}

impl Expander {
    /// `...(value == null ? [] : [value])`
    fn write_optional(&mut self, policy: &Policy, slot: Slot) -> ExprOrSpread {
        if slot.is_sure() {
            return element(slot.value);
        }
        if slot.verdict != Verdict::Judge {
            return spread_if(slot.conditions, array(vec![element(slot.value)]));
        }
        let (first, second) = self.read_twice(policy, slot.value);
        spread_if(slot.conditions, policy.choose(first, array(vec![]), array(vec![element(second)])))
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

    /// Absent elements are left out, and the gaps close.
    pub fn write_elements(&mut self, policy: &Policy, items: Vec<Item>) -> Vec<Option<ExprOrSpread>> {
        let write = |item| {
            Some(match item {
                Item::Gap => return None,
                Item::Value(slot) => self.write_optional(policy, slot),
                Item::Spread { value, judged: false, .. } => spread(value),
                Item::Spread { value, is_array, .. } => {
                    self.write_spread(policy, value, is_array, Helper::DropAbsent, None)
                }
                Item::Group { conditions, items } => {
                    spread_if(conditions, sparse_array(self.write_elements(policy, items)))
                }
            })
        };
        items.into_iter().map(write).collect()
    }

    /// Absent arguments keep their place, as `mark` or else as `undefined`: `a ?? void 0`.
    fn write_in_place(&mut self, policy: &Policy, items: Vec<Item>, mark: Option<&Ident>) -> Vec<ExprOrSpread> {
        let absent = || mark.map_or_else(undefined_value, read);
        let write = |item| match item {
            Item::Gap => element(absent()),
            Item::Spread { value, judged: false, .. } => spread(value),
            Item::Spread { value, is_array, .. } => {
                self.write_spread(policy, value, is_array, Helper::MarkAbsent, mark)
            }
            Item::Group { conditions, items } => spread_if(conditions, array(self.write_in_place(policy, items, mark))),
            Item::Value(Slot { conditions, value, verdict, .. }) => {
                let passed = if verdict != Verdict::Judge {
                    value
                } else if mark.is_none() && !policy.is_unless() {
                    policy.or_undefined(value)
                } else {
                    let (first, second) = self.read_twice(policy, value);
                    policy.choose(first, absent(), second)
                };
                element(guarded(conditions, passed, absent()))
            }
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
        // ..._trimAbsent([a ?? void 0, b ?? void 0])
        let mark =
            items.iter().any(|item| item.may_pass_undefined(policy)).then(|| self.helper_reference(Helper::Absent));
        let mut elements = self.write_in_place(policy, items, mark.as_ref());
        let is_one_spread = matches!(&*elements, [only] if only.spread.is_some());
        let mut args = vec![if is_one_spread { *elements.remove(0).expr } else { array(elements) }];
        args.extend(mark.map(Expr::from));
        spread(self.helper_call(Helper::TrimAbsent, args))
    }

    pub fn write_arguments(&mut self, policy: &Policy, mut items: Vec<Item>) -> Vec<ExprOrSpread> {
        items.truncate(items.iter().rposition(|item| !matches!(item, Item::Gap)).map_or(0, |last| last + 1));
        let after_sure = items.iter().rposition(Item::is_sure).map_or(0, |last| last + 1);
        let tail = (after_sure..items.len()).find(|&index| items[index].may_be_absent()).map(|at| items.split_off(at));
        let mut args = self.write_in_place(policy, items, None);
        args.extend(tail.map(|tail| self.write_tail(policy, tail)));
        args
    }
}
