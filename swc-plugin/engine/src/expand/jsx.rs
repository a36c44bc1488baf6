//! Judges the attributes of a JSX element.

use crate::{
    expand::{expander::Expander, sites::Fit},
    plan::{
        place::{Place, Planner, expand_and_hold},
        plans::{Entry, Slot, Verdict},
        policy::Policy,
    },
    read::{
        errors::Result,
        syntax::{attribute_operand, hint_of, is_constant, is_repeatable},
    },
    write::{
        nodes::*,
        parentheses::{ASSIGNMENT, at_least},
    },
};
use std::mem;
use swc_common::{DUMMY_SP, Span, Spanned, util::take::Take};
use swc_ecma_ast::*;
use swc_ecma_visit::VisitMutWith;

include!(concat!(env!("OUT_DIR"), "/attributes.rs"));

/// Whether only a framework's compiler understands the attribute, as with Solid's `use:` and Vue's `v-`.
fn is_directive(name: &str) -> bool {
    ATTRIBUTES.iter().any(|prefix| name.starts_with(prefix))
}

struct Written {
    attribute: JSXAttrOrSpread,
    /// Whether it is a spread that the macro made.
    made: bool,
    /// Whether it has no effect, and reads nothing but names.
    quiet: bool,
    /// Whether it is a spread that could hold a `key`.
    may_hold_key: bool,
}

impl Written {
    fn plain(attribute: JSXAttr, quiet: bool) -> Self {
        Self { attribute: attribute.into(), made: false, quiet, may_hold_key: false }
    }

    fn is_key(&self) -> bool {
        matches!(&self.attribute, JSXAttrOrSpread::JSXAttr(it) if name_of(it) == "key")
    }

    fn is_directive(&self) -> bool {
        matches!(&self.attribute, JSXAttrOrSpread::JSXAttr(it) if is_directive(&name_of(it)))
    }

    fn is_constant(&self) -> bool {
        match &self.attribute {
            JSXAttrOrSpread::JSXAttr(JSXAttr { value: None | Some(JSXAttrValue::Str(_)), .. }) => true,
            attribute => attribute_operand(attribute).is_some_and(is_constant),
        }
    }
}

fn operand_mut(attribute: &mut JSXAttr) -> Option<&mut Expr> {
    match &mut attribute.value {
        Some(JSXAttrValue::JSXExprContainer(JSXExprContainer { expr: JSXExpr::Expr(value), .. })) => Some(value),
        _ => None,
    }
}

fn name_of(attribute: &JSXAttr) -> String {
    match &attribute.name {
        JSXAttrName::Ident(name) => name.sym.to_string(),
        JSXAttrName::JSXNamespacedName(it) => format!("{}:{}", it.ns.sym, it.name.sym),
        #[cfg(swc_ast_unknown)]
        _ => String::new(),
    }
}

fn container(value: Expr) -> JSXExprContainer {
    JSXExprContainer { span: DUMMY_SP, expr: JSXExpr::Expr(at_least(ASSIGNMENT, value)) }
}

/// An element may be a child or an attribute's value without braces. Whatever else it expands to needs them.
fn braced<T: From<Box<JSXElement>> + From<JSXExprContainer>>(node: Expr) -> T {
    match node {
        Expr::JSXElement(element) => element.into(),
        _ => container(node).into(),
    }
}

fn set_value(attribute: &mut JSXAttr, value: Expr) {
    attribute.value = Some(container(value).into());
}

fn spread_attribute(value: Expr) -> JSXAttrOrSpread {
    SpreadElement { dot3_token: DUMMY_SP, expr: at_least(ASSIGNMENT, value) }.into()
}

fn key_of(name: &str, span: Span) -> PropName {
    let is_word = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'$');
    if is_word { IdentName::new(name.into(), span).into() } else { PropName::Str(name.into()) }
}

fn read_type(name: &JSXMemberExpr) -> Expr {
    let owner = match &name.obj {
        JSXObject::JSXMemberExpr(inner) => read_type(inner),
        JSXObject::Ident(name) if name.sym != "this" => read(name),
        _ => this_value(),
    };
    member(owner, key_of(&name.prop.sym, name.prop.span)).into()
}

impl Expander<'_> {
    fn write_spread_attribute(&mut self, operand: Expr, place: &Place) -> Result<Written> {
        let entries = self.planner().plan_object_spread(operand, place)?;
        let made = !entries.iter().all(Entry::is_plain);
        let mut written = self.writer.write_spreads(&place.policy, entries);
        if let Expr::Object(literal) = &mut written
            && let [PropOrSpread::Spread(only)] = &mut *literal.props
        {
            written = *only.expr.take();
        }
        Ok(Written { attribute: spread_attribute(written), made, quiet: false, may_hold_key: true })
    }

    fn write_attribute(&mut self, mut attribute: JSXAttr, place: &Place) -> Result<Option<Written>> {
        let name = name_of(&attribute);
        let Some(value) = operand_mut(&mut attribute).map(Take::take) else {
            match attribute.value.take_if(|value| matches!(value, JSXAttrValue::JSXElement(_))) {
                Some(JSXAttrValue::JSXElement(element)) => attribute.value = Some(braced(self.expand(element.into())?)),
                _ => self.expand_in_place(&mut attribute)?,
            }
            let quiet = matches!(attribute.value, None | Some(JSXAttrValue::Str(_)));
            return Ok(Some(Written::plain(attribute, quiet)));
        };
        if name == "key" || is_directive(&name) {
            // In a spread, a key makes React warn and a directive means nothing. Both take `undefined` for no value.
            let slot = self.planner().plan_slot(value, &place.unjudged(), &hint_of, &expand_and_hold)?;
            let expression = self.writer.write_value(&Policy::None, slot, None);
            let quiet = is_repeatable(&expression);
            set_value(&mut attribute, expression);
            return Ok(Some(Written::plain(attribute, quiet)));
        }
        let inside = if name == "ref" { place.unjudged() } else { place.clone() };
        let entry = self.planner().plan_key(key_of(&name, attribute.name.span()), value, &inside, None)?;
        let quiet = !place.policy.is_unless() && entry.slot.is_quiet();
        match entry.slot {
            Slot::Absent => return Ok(None),
            Slot::Value(value, Verdict::Present | Verdict::Kept) => {
                set_value(&mut attribute, value);
                return Ok(Some(Written::plain(attribute, quiet)));
            }
            _ => {}
        }
        let attribute = spread_attribute(self.writer.write_conditional_key(&place.policy, entry, null_value));
        Ok(Some(Written { attribute, made: true, quiet, may_hold_key: false }))
    }

    /// Evaluates an attribute before the element, into a temporary.
    fn hoist(&mut self, written: &mut Written, drop_key: bool) -> Vec<Expr> {
        let is_constant = written.is_constant();
        match &mut written.attribute {
            JSXAttrOrSpread::JSXAttr(attribute) if !is_constant => {
                let value = match attribute.value.take() {
                    Some(JSXAttrValue::JSXExprContainer(JSXExprContainer { expr: JSXExpr::Expr(value), .. })) => *value,
                    Some(JSXAttrValue::JSXElement(element)) => Expr::JSXElement(element),
                    Some(JSXAttrValue::JSXFragment(fragment)) => fragment.into(),
                    other => {
                        attribute.value = other;
                        return vec![];
                    }
                };
                self.kept.push(value.span());
                let name = name_of(attribute);
                let temporary = self.writer.temporaries.temporary(Some(&name));
                set_value(attribute, read(&temporary));
                vec![store(&temporary, named_after(Some(&key_of(&name, DUMMY_SP)), value))]
            }
            JSXAttrOrSpread::SpreadElement(it) => {
                let temporary = self.writer.temporaries.temporary(Some("props"));
                let value = mem::replace(&mut *it.expr, read(&temporary));
                let is_ours = written.made && !written.may_hold_key;
                let mut effects =
                    vec![store(&temporary, if is_ours { value } else { object(vec![spread_property(value)]) })];
                effects.extend(drop_key.then(|| remove(member(temporary.into(), word("key")))));
                effects
            }
            _ => vec![],
        }
    }

    /// Moves `key` before the first spread that the macro made, because a key after a spread makes compilers fall back to
    /// `createElement`. Gives what must run before the element, so that the order of effects and the winning key stay.
    fn move_key(&mut self, attributes: &mut Vec<Written>) -> Vec<Expr> {
        let ends = attributes.iter().position(|it| it.made).zip(attributes.iter().rposition(Written::is_key));
        let Some((first, last)) = ends.filter(|(first, last)| first < last) else { return vec![] };
        let passed = &attributes[first..=last];
        let is_free = passed.iter().all(|it| it.quiet)
            || passed.iter().all(|it| if it.is_key() { it.is_constant() } else { !it.may_hold_key });
        // A directive needs its expression in place: `v-model` assigns to it. Its framework takes a key anywhere.
        if !is_free && attributes[..last].iter().any(Written::is_directive) {
            return vec![];
        }
        let mut before = Vec::new();
        for (index, item) in attributes[..last].iter_mut().enumerate().filter(|_| !is_free) {
            before.extend(self.hoist(item, index >= first && item.may_hold_key));
        }
        let (keys, others): (Vec<_>, Vec<_>) = attributes.drain(first..=last).partition(Written::is_key);
        attributes.splice(first..first, keys.into_iter().chain(others));
        before
    }

    #[inline(never)]
    pub fn expand_element(&mut self, mut element: JSXElement, place: &Place) -> Result<Expr> {
        let first_kept = self.kept.len();
        element.opening.name.visit_mut_with(self);
        self.checked()?;
        let mut attributes = Vec::new();
        for attribute in element.opening.attrs.take() {
            attributes.extend(match attribute {
                JSXAttrOrSpread::JSXAttr(it) => self.write_attribute(it, place)?,
                JSXAttrOrSpread::SpreadElement(it) => Some(self.write_spread_attribute(*it.expr, place)?),
                #[cfg(swc_ast_unknown)]
                _ => Some(Written { attribute, made: false, quiet: false, may_hold_key: false }),
            });
        }
        self.shell.close_tag(&element, &mut self.kept, first_kept);
        let mut before = self.move_key(&mut attributes);
        element.opening.attrs = attributes.into_iter().map(|it| it.attribute).collect();
        // The `a.b` of `<a.b>` is read before any attribute. A bare name stays, because other JSX tools look for theirs.
        if let JSXElementName::JSXMemberExpr(name) = &element.opening.name
            && !before.is_empty()
        {
            let temporary = self.writer.temporaries.temporary(Some("Component"));
            before.insert(0, store(&temporary, read_type(name)));
            if let Some(closing) = &mut element.closing {
                closing.name = JSXElementName::Ident(temporary.clone());
            }
            element.opening.name = JSXElementName::Ident(temporary);
        }
        element.children.visit_mut_with(self);
        self.checked()?;
        Ok(sequence(before, Box::new(element).into()))
    }

    pub fn visit_child<T: From<Box<JSXElement>> + From<JSXExprContainer>>(&mut self, element: Box<JSXElement>) -> T {
        let mut node = Expr::JSXElement(element);
        self.visit_in(Fit::Child, &mut node);
        braced(node)
    }
}
