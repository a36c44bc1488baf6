//! Hands each site to the file that expands it.

use crate::{
    expand::expander::Expander,
    plan::{
        lists::Role,
        place::{Place, Planner},
        policy::Policy,
    },
    read::{
        errors::{Message, Result, fail},
        macros::{Step, fixed_arguments, take_steps},
        syntax::call_parts_mut,
    },
};
use std::mem;
use swc_common::util::take::Take;
use swc_ecma_ast::*;

#[derive(Default)]
struct Settings {
    policy: Policy,
    is_new: bool,
    /// The test of `.unless`, expanded.
    test: Option<Expr>,
}

impl Expander<'_> {
    fn read_steps(&mut self, name: &str, steps: Vec<Step>) -> Result<Settings> {
        let mut settings = Settings::default();
        for Step { name: IdentName { span, sym }, call } in steps {
            settings.policy = match &*sym {
                "new" if name == "partial" && !settings.is_new => {
                    settings.is_new = true;
                    continue;
                }
                "nonNull" | "defined" | "truthy" | "unless" if settings.policy.judges() || settings.test.is_some() => {
                    return fail(span, Message::TwoPolicies, &[name]);
                }
                "nonNull" => Policy::NonNull,
                "defined" => Policy::Defined,
                "truthy" => Policy::Truthy,
                "unless" => {
                    let usage = format!("{name}.unless(test)(...)");
                    let Some(call) = call else { return fail(span, Message::ArgumentCount, &[".unless", &usage]) };
                    let [source] = fixed_arguments(call, ".unless", &usage)?;
                    settings.test = Some(self.expand(source)?);
                    continue;
                }
                _ => return fail(span, Message::UnknownPolicy, &[name, &sym]),
            };
        }
        if !settings.policy.judges() && name != "partial" {
            settings.policy = Policy::NonNull;
        }
        Ok(settings)
    }

    #[inline(never)]
    pub fn expand_macro(&mut self, node: Expr) -> Result<Expr> {
        let name = self.bindings.macro_name(&node).unwrap_or_default();
        let Expr::Call(mut call) = node else { return Ok(node) };
        let (in_judged_spread, variable) = (mem::take(self.in_judged_spread()), self.variable_name.take());
        let steps = call.callee.take().expr().map(|callee| take_steps(*callee)).unwrap_or_default();
        let Settings { policy, is_new, test } = self.read_steps(name, steps)?;
        let test = test.map(|test| (self.writer.temporaries.open_local("isAbsent"), test));
        let policy = test.as_ref().map_or(policy, |(local, _)| Policy::Unless(local.name.clone()));
        let result = match name {
            "partial" => self.expand_partial(call, policy, is_new, variable.as_deref())?,
            "compact" => self.expand_compact(call, &policy)?,
            _ => self.expand_partial_call(call, &policy)?,
        };
        *self.in_judged_spread() = in_judged_spread;
        Ok(match test {
            Some((local, test)) => self.writer.temporaries.close_local(local, test, result, false),
            None => result,
        })
    }

    /// Expands the markers and `absent` in a literal, call or element that no macro tags.
    #[inline(never)]
    pub fn expand_untagged(&mut self, mut node: Expr) -> Result<Expr> {
        let place = Place::default();
        if let Expr::JSXElement(element) = node {
            return self.expand_element(*element, &place);
        }
        let Some((callee, args)) = call_parts_mut(&mut node) else { return self.expand_literal(node, &place) };
        callee.map(|callee| self.expand_in_place(callee)).transpose()?;
        let items = self.planner().plan_list(args.drain(..).map(Some).collect(), &place, Role::Argument)?;
        *args = self.writer.write_arguments(&Policy::None, items);
        Ok(node)
    }
}
