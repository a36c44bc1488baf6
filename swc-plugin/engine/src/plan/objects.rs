//! Decides what each property of an object literal is.

use crate::{
    plan::{
        place::*,
        plans::{Entry, KeyEntry},
    },
    read::{
        errors::{Message, Result, fail},
        syntax::*,
    },
};
use std::rc::Rc;
use swc_common::{DUMMY_SP, Spanned, util::take::Take};
use swc_ecma_ast::*;

impl dyn Planner + '_ {
    /// Types cannot tell which of two keys comes first, so they could not tell which parameter is which.
    pub fn check_placeholders(&self, literal: &ObjectLit, place: &Place) -> Result<()> {
        match literal
            .props
            .iter()
            .filter(|it| place.level.is_some() && self.bindings().export_in(it) == Some("_"))
            .nth(1)
        {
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
        let when_made = place.is_bound.then(|| Rc::new(key_when_made.unwrap_or_else(|| copy_key(&key))));
        let slot = self.plan_slot(value, &Place { key: when_made, ..place.clone() }, &hint, &expand_and_hold)?;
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
                None if inside.is_bound => {
                    let source = cx.expand_spread(node, inside)?;
                    cx.closure().hold_copy(source, Copied::Object, inside, hint.as_deref())
                }
                None => cx.expand_spread(node, inside)?,
            };
            Ok(vec![Entry::Spread { value, judged: inside.policy.judges() }])
        })?;
        // A method stays in its own literal, which is what its `super` refers to.
        let stands_alone = !conditions.is_empty() || entries.iter().any(|entry| matches!(entry, Entry::Fixed(_)));
        Ok(if stands_alone { vec![Entry::Group { conditions, entries }] } else { entries })
    }

    /// A computed key. A function that is bound under it takes its name before the key's parameter is in scope.
    fn plan_computed_key(&mut self, key: Expr, value: Expr, place: &Place) -> Result<KeyEntry> {
        let computed = |key: Expr| PropName::Computed(ComputedPropName { span: DUMMY_SP, expr: Box::new(key) });
        let source = self.expand(key)?;
        let inner = self.bindings().inside_markers(&value);
        let may_name_function =
            !is_constant(&source) && (is_anonymous_function(inner) || self.bindings().find_absent(inner).is_some());
        if place.is_bound && may_name_function {
            let (key, when_made) = self.closure().hold_shared(source, place, Shared::Key);
            return self.plan_key(computed(key), value, place, Some(computed(when_made.into())));
        }
        let key = computed(self.hold(place, source, Some("key")));
        self.plan_key(key, value, place, None)
    }

    fn plan_property(&mut self, mut property: Prop, place: &Place) -> Result<Option<Entry>> {
        let keyed = |entry| Some(Entry::Key(Box::new(entry)));
        let is_prototype = sets_prototype(&property);
        match &mut property {
            Prop::Shorthand(name) => {
                let key = PropName::Ident(name.clone().into());
                let value = name.take().into();
                self.bindings().refuse_absent(&value)?;
                let entry = self.plan_key(key, value, place, None)?;
                return Ok(keyed(KeyEntry { was_shorthand: true, ..entry }));
            }
            Prop::KeyValue(it) if is_prototype => {
                self.keep(it.key.span());
                *it.value = expand_and_hold(self, *it.value.take(), place, Some("prototype"))?;
            }
            Prop::KeyValue(KeyValueProp { key: PropName::Computed(key), value }) => {
                return self.plan_computed_key(*key.expr.take(), *value.take(), place).map(keyed);
            }
            Prop::KeyValue(it) => {
                let entry = self.plan_key(it.key.take(), *it.value.take(), place, None)?;
                if entry.slot.is_absent() {
                    return Ok(None);
                }
                self.keep(entry.key.span());
                return Ok(keyed(entry));
            }
            Prop::Method(MethodProp { key, function })
            | Prop::Getter(GetterProp { key, function, .. })
            | Prop::Setter(SetterProp { key, function, .. }) => {
                if let PropName::Computed(it) = key {
                    *it.expr = expand_and_hold(self, *it.expr.take(), place, Some("key"))?;
                }
                self.expand_function(function)?;
            }
            _ => {}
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
