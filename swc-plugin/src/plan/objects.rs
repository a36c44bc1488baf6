//! Decides what each property of an object literal is. write_objects.rs and write_assign.rs spell the result.

use crate::{
    expand::expander::Expander,
    plan::markers::{Place, Slot, operand_of},
    read::errors::{Message, Result, fail},
    read::syntax::*,
    write::nodes::{computed, named_after, object, spread_property, store},
};
use swc_core::common::{Spanned, util::take::Take};
use swc_core::ecma::ast::*;

pub struct KeyEntry {
    pub key: PropName,
    pub slot: Slot,
    pub was_shorthand: bool,
}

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

/// A key that stays an own property when it is written `key: value`.
pub fn own_key(key: PropName) -> PropName {
    if key_name(&key) == Some("__proto__") { computed(Lit::Str("__proto__".into()).into()) } else { key }
}

impl Expander {
    /// The export that a property's value names, if it names one.
    pub fn export_in(&self, property: &PropOrSpread) -> Option<&str> {
        match operand_of(property) {
            Some(operand) => self.export_name(operand),
            None => self.export_of(property.as_prop()?.as_shorthand()?),
        }
    }

    /// Types cannot tell which of two keys comes first, so they could not tell which parameter is which.
    pub fn check_placeholders(&self, literal: &ObjectLit, place: &Place) -> Result<()> {
        match literal.props.iter().filter(|it| place.level.is_some() && self.export_in(it) == Some("_")).nth(1) {
            Some(second) => fail(second.span(), Message::TwoPlaceholdersInObject, &[]),
            None => Ok(()),
        }
    }

    pub fn plan_key(
        &mut self,
        key: PropName,
        value: Expr,
        place: &Place,
        key_when_made: Option<PropName>,
    ) -> Result<KeyEntry> {
        let hint = |node: &Expr| if key.is_computed() { hint_of(node) } else { key_name(&key).map(Into::into) };
        let slot = self.plan_slot(value, place, &hint, &|cx, node, inside, name| {
            let mut expanded = cx.expand(node)?;
            if inside.closure.is_some() {
                expanded = named_after(key_when_made.as_ref().unwrap_or(&key), expanded);
            }
            Ok(cx.hold(inside, expanded, name))
        })?;
        Ok(KeyEntry { key, slot, was_shorthand: false })
    }

    /// `...value`. The keys of a literal there are planned as if they stood in the outer one.
    pub fn plan_object_spread(&mut self, operand: Expr, place: &Place) -> Result<Vec<Entry>> {
        let (conditions, entries) = self.through_markers(operand, place, &|cx, mut node, inside| {
            if let Expr::Object(literal) = unwrap_mut(&mut node)
                && !literal.props.iter().filter_map(PropOrSpread::as_prop).any(|it| has_behaviour(it))
            {
                return cx.plan_object(literal.take(), &inside.at(None));
            }
            let hint = hint_of(&node);
            let value = match cx.plan_placeholder(&node, inside, Some("options"))? {
                Some(parameter) => parameter,
                None if inside.closure.is_none() => cx.expand_spread(node, inside)?,
                None => {
                    let copied = object(vec![spread_property(cx.expand_spread(node, inside)?)]);
                    cx.hold(inside, copied, hint.as_deref())
                }
            };
            Ok(vec![Entry::Spread { value, judged: inside.policy.judges() }])
        })?;
        // A method stays in its own literal, which is what its `super` refers to.
        let stands_alone = !conditions.is_empty() || entries.iter().any(|entry| matches!(entry, Entry::Fixed(_)));
        Ok(if stands_alone { vec![Entry::Group { conditions, entries }] } else { entries })
    }

    /// A computed key. A function that is bound under it takes its name before the key's parameter is in scope.
    fn plan_computed_key(&mut self, key: Expr, value: Expr, place: &Place) -> Result<KeyEntry> {
        let mut source = self.expand(key)?;
        let mut key_when_made = None;
        if place.closure.is_some() && !is_constant(&source) && is_anonymous_function(self.inside_markers(&value)) {
            let temporary = self.temporaries.shared(Some("key"));
            source = store(&temporary, source);
            key_when_made = Some(computed(temporary.into()));
        }
        let key = computed(self.hold(place, source, Some("key")));
        self.plan_key(key, value, place, key_when_made)
    }

    fn plan_property(&mut self, mut property: Prop, place: &Place) -> Result<Option<Entry>> {
        let keyed = |entry| Some(Entry::Key(Box::new(entry)));
        let (is_prototype, kept) = (sets_prototype(&property), self.kept.len());
        match &mut property {
            Prop::Shorthand(name) => {
                let key = own_key(PropName::Ident(name.clone().into()));
                let entry = self.plan_key(key, name.take().into(), place, None)?;
                return Ok(keyed(KeyEntry { was_shorthand: true, ..entry }));
            }
            Prop::KeyValue(it) if is_prototype => {
                *it.value = self.expand_and_hold(*it.value.take(), place, Some("prototype"))?;
            }
            Prop::KeyValue(KeyValueProp { key: PropName::Computed(key), value }) => {
                return self.plan_computed_key(*key.expr.take(), *value.take(), place).map(keyed);
            }
            Prop::KeyValue(it) => {
                self.kept.push(it.key.span());
                let entry = self.plan_key(it.key.take(), *it.value.take(), place, None)?;
                if !entry.slot.is_known_absent(&place.policy) {
                    return Ok(keyed(entry));
                }
                self.kept.truncate(kept);
                return Ok(None);
            }
            Prop::Method(MethodProp { key, function })
            | Prop::Getter(GetterProp { key, function, .. })
            | Prop::Setter(SetterProp { key, function, .. }) => {
                if let PropName::Computed(it) = key {
                    *key = computed(self.expand_and_hold(*it.expr.take(), place, Some("key"))?);
                }
                self.expand_in_place(&mut **function)?;
            }
            _ => self.expand_in_place(&mut property)?,
        }
        Ok(Some(Entry::Fixed(property.into())))
    }

    pub fn plan_object(&mut self, literal: ObjectLit, place: &Place) -> Result<Vec<Entry>> {
        self.check_placeholders(&literal, place)?;
        let mut entries = Vec::with_capacity(literal.props.len());
        for property in literal.props {
            match property {
                PropOrSpread::Spread(it) => entries.extend(self.plan_object_spread(*it.expr, place)?),
                PropOrSpread::Prop(it) => entries.extend(self.plan_property(*it, place)?),
                #[cfg(swc_ast_unknown)]
                _ => entries.push(Entry::Fixed(property)),
            }
        }
        Ok(entries)
    }
}
