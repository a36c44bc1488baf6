//! The function that one `partial` makes: its bound values, and the parameters that its placeholders ask for.

use crate::{
    plan::{
        place::{Binder, Copied, Place, Shared},
        plans::Slot,
        policy::Policy,
    },
    read::{
        errors::{Message, Result, fail},
        syntax::is_constant,
    },
    write::{
        nodes::*,
        slots::unboxed,
        temporaries::{Host, HostKind},
        writer::{Closure, Writer},
    },
};
use std::mem;
use swc_common::Span;
use swc_ecma_ast::*;

impl Closure {
    pub fn new(policy_when_made: Policy) -> Self {
        Self { host: Host { kind: HostKind::Closure, ..Default::default() }, policy_when_made, ..Default::default() }
    }

    pub fn has_placeholder(&self) -> bool {
        self.is_ordinal.is_some() || self.rest_parameter.is_some()
    }

    /// `((names) => (parameters) => body)(values)`. As parameters, the bound values are each function's own.
    pub fn write(self, body: Expr, name: Option<&str>) -> Expr {
        let made = arrow(self.parameters, self.rest_parameter, arrow_body(self.host.variables, body));
        call(arrow(self.names, None, arrow_body(vec![], named_after(name.map(word).as_ref(), made))), self.values)
    }
}

impl Writer {
    /// Evaluates `value` when the function is made, and gives the name that the function knows it by.
    pub fn bind(&mut self, value: Expr, hint: Option<&str>) -> Ident {
        let name = self.temporaries.parameter(hint);
        self.closure.names.push(name.clone());
        self.closure.values.push(element(value));
        name
    }
}

impl Binder for Writer {
    fn policy_when_made(&mut self) -> Policy {
        self.closure.policy_when_made.clone()
    }

    fn hold(&mut self, value: Expr, Place { guard, key, .. }: &Place, hint: Option<&str>) -> Expr {
        if is_constant(&value) {
            return value;
        }
        let value = guarded(guard.iter().map(read).collect(), named_after(key.as_deref(), value), undefined_value());
        self.bind(value, hint).into()
    }

    fn hold_copy(&mut self, source: Expr, into: Copied, place: &Place, hint: Option<&str>) -> Expr {
        let copied = match into {
            Copied::Array => array(vec![spread(source)]),
            Copied::Object => object(vec![spread_property(source)]),
        };
        self.hold(copied, place, hint)
    }

    fn hold_outcome(&mut self, slot: Slot, place: &Place, hint: Option<&str>) -> Slot {
        match slot {
            Slot::Absent => slot,
            Slot::Value(value, verdict) => Slot::Value(self.hold(value, place, hint), verdict),
            Slot::Fallback { value, verdict, operator, otherwise } if otherwise.is_absent() => {
                Slot::Fallback { value: self.hold(value, place, hint), verdict, operator, otherwise }
            }
            _ => {
                let (list, verdict) = self.write_box(slot, place.key.as_deref());
                unboxed(verdict, self.hold(list, place, hint))
            }
        }
    }

    /// Binds `_key = key` or `_guard = outer && condition`. Later bound values cannot see the parameter, so they read
    /// the temporary.
    fn hold_shared(&mut self, mut value: Expr, place: &Place, role: Shared) -> (Expr, Ident) {
        if let Shared::Key = role {
            let temporary = self.temporaries.shared(Some("key"));
            return (self.hold(store(&temporary, value), place, Some("key")), temporary);
        }
        let temporary = self.temporaries.shared(Some("guard"));
        if let Some(outer) = &place.guard {
            value = binary(read(outer), BinaryOp::LogicalAnd, value);
        }
        (self.bind(store(&temporary, value), Some("condition")).into(), temporary)
    }

    fn placeholder(&mut self, span: Span, ordinal: Option<usize>, hint: Option<&str>) -> Result<Ident> {
        let Closure { is_ordinal, rest_parameter, parameters, .. } = &mut self.closure;
        if *is_ordinal.get_or_insert(ordinal.is_some()) != ordinal.is_some() {
            return fail(span, Message::MixedPlaceholders, &[]);
        }
        if ordinal.is_none() && rest_parameter.is_some() {
            return fail(span, Message::PlaceholderAfterRest, &[]);
        }
        let position = ordinal.unwrap_or(parameters.len() + 1);
        while parameters.len() < position {
            let hint = hint.filter(|_| parameters.len() + 1 == position).unwrap_or("arg");
            parameters.push(self.temporaries.parameter(Some(hint)));
        }
        Ok(parameters[position - 1].clone())
    }

    fn rest(&mut self, span: Span) -> Result<Ident> {
        if self.closure.rest_parameter.is_some() {
            return fail(span, Message::PlaceholderAfterRest, &[]);
        }
        Ok(self.closure.rest_parameter.insert(self.temporaries.parameter(Some("rest"))).clone())
    }

    fn swap_host(&mut self) {
        mem::swap(&mut self.temporaries.host, &mut self.closure.host);
    }
}
