//! The function that one `partial` makes: its bound values, and the parameters that its placeholders ask for.

use crate::{
    plan::policy::Policy,
    read::errors::{Message, Result, fail},
    write::nodes::*,
    write::temporaries::{Host, HostKind, Temporaries, fresh_context},
};
use swc_core::common::{DUMMY_SP, Span, SyntaxContext};
use swc_core::ecma::ast::*;

#[derive(Default)]
pub struct Closure {
    pub host: Host,
    /// For a literal that is compacted once, when the function is made.
    pub policy_when_made: Policy,
    /// The scope of the bound values.
    context: SyntaxContext,
    names: Vec<Ident>,
    values: Vec<ExprOrSpread>,
    parameters: Vec<Ident>,
    rest_parameter: Option<Ident>,
    is_ordinal: Option<bool>,
}

impl Closure {
    pub fn new(policy_when_made: Policy) -> Self {
        Self { host: Host::new(HostKind::Closure), policy_when_made, context: fresh_context(), ..Default::default() }
    }

    pub fn has_placeholder(&self) -> bool {
        self.is_ordinal.is_some() || self.rest_parameter.is_some()
    }

    /// Evaluates `value` when the function is made, and gives the name that the function knows it by.
    pub fn bind(&mut self, temporaries: &mut Temporaries, value: Expr, hint: Option<&str>) -> Ident {
        let name = Ident::new(temporaries.parameter(hint), DUMMY_SP, self.context);
        self.names.push(name.clone());
        self.values.push(element(value));
        name
    }

    /// Binds `_guard = outer && condition`, and gives the parameter and the temporary. Later bound values cannot see
    /// the parameter, so they test the temporary.
    pub fn bind_condition(
        &mut self,
        temporaries: &mut Temporaries,
        outer: &Option<Ident>,
        condition: Expr,
    ) -> (Ident, Ident) {
        let guard = temporaries.shared(Some("guard"));
        let both = match outer {
            Some(outer) => binary(read(outer), BinaryOp::LogicalAnd, condition),
            None => condition,
        };
        (self.bind(temporaries, store(&guard, both), Some("condition")), guard)
    }

    /// The parameter for `_` or `_1` … `_9`.
    pub fn placeholder(
        &mut self,
        temporaries: &mut Temporaries,
        span: Span,
        ordinal: Option<usize>,
        hint: Option<&str>,
    ) -> Result<Ident> {
        if *self.is_ordinal.get_or_insert(ordinal.is_some()) != ordinal.is_some() {
            return fail(span, Message::MixedPlaceholders, &[]);
        }
        if ordinal.is_none() && self.rest_parameter.is_some() {
            return fail(span, Message::PlaceholderAfterRest, &[]);
        }
        let position = ordinal.unwrap_or(self.parameters.len() + 1);
        while self.parameters.len() < position {
            let hint = hint.filter(|_| self.parameters.len() + 1 == position).unwrap_or("arg");
            self.parameters.push(Ident::new(temporaries.parameter(Some(hint)), DUMMY_SP, self.host.context()));
        }
        Ok(self.parameters[position - 1].clone())
    }

    /// The parameter for `..._`.
    pub fn rest(&mut self, temporaries: &mut Temporaries, span: Span) -> Result<Ident> {
        if self.rest_parameter.is_some() {
            return fail(span, Message::PlaceholderAfterRest, &[]);
        }
        let rest = Ident::new(temporaries.parameter(Some("rest")), DUMMY_SP, self.host.context());
        Ok(self.rest_parameter.insert(rest).clone())
    }

    /// `((names) => (parameters) => body)(values)`. As parameters, the bound values are each function's own.
    pub fn write(mut self, body: Expr) -> Expr {
        let body = arrow_body(self.host.take_pending(), body);
        let made = arrow(self.host.context(), self.parameters, self.rest_parameter, body);
        call(arrow(self.context, self.names, None, arrow_body(vec![], made)), self.values)
    }
}
