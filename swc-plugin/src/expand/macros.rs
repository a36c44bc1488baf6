//! Reads `compact.truthy(…)` and its like, and hands each macro to the file that expands it.

use crate::{
    expand::expander::Expander,
    plan::lists::Role,
    plan::markers::{Place, fixed_arguments, is_placeholder},
    plan::policy::Policy,
    read::errors::{BuildError, Message, Result, fail},
    read::syntax::{rewrap, unwrap, unwrap_mut, unwrapped},
    write::nodes::{assign, sequence, sparse_array},
};
use swc_core::common::{Span, Spanned, util::take::Take};
use swc_core::ecma::ast::*;

const MACROS: [&str; 3] = ["partialCall", "compact", "partial"];

/// A `.name` after the macro, or `.unless(test)`.
struct Step {
    name: IdentName,
    call: Option<CallExpr>,
}

/// The steps of a callee that `macro_name` accepted, in the order written.
fn take_steps(callee: Expr) -> Vec<Step> {
    let mut steps = Vec::new();
    let mut node = unwrapped(callee);
    loop {
        let mut call = None;
        if let Expr::Call(mut it) = node {
            node = it.callee.take().expr().map_or_else(Expr::dummy, |callee| unwrapped(*callee));
            call = Some(it);
        }
        let Expr::Member(MemberExpr { obj, prop: MemberProp::Ident(name), .. }) = node else { break };
        steps.push(Step { name, call });
        node = unwrapped(*obj);
    }
    steps.reverse();
    steps
}

/// The error for an export that the walk reached as a plain name, so that nothing around it had a use for it.
pub fn misuse(span: Span, name: &str) -> BuildError {
    let message = match name {
        "when" => Message::MisplacedWhen,
        "keep" => Message::MisplacedKeep,
        "spreadIf" => Message::MisplacedSpreadIf,
        "lazy" => Message::MisplacedLazy,
        "named" => Message::MisplacedNamed,
        _ if MACROS.contains(&name) => Message::UsedAsValue,
        _ if is_placeholder(name) => Message::MisplacedPlaceholder,
        _ => Message::UnknownExport,
    };
    BuildError::new(span, message, &[name])
}

#[derive(Default)]
struct Settings {
    policy: Policy,
    is_new: bool,
    /// `_isAbsent = test`, which runs before anything else.
    set_up: Option<Expr>,
}

impl Expander {
    /// `partialCall`, `compact` or `partial`, if `node` is a call of one.
    pub fn macro_name(&self, node: &Expr) -> Option<&'static str> {
        let mut node = unwrap(node.as_call()?.callee.as_expr()?);
        loop {
            if let Some(name) = self.export_name(node) {
                return MACROS.into_iter().find(|it| *it == name);
            }
            let member = match node {
                Expr::Call(call) => {
                    unwrap(call.callee.as_expr()?).as_member().filter(|it| it.prop.is_ident_with("unless"))?
                }
                _ => node.as_member().filter(|it| it.prop.is_ident())?,
            };
            node = unwrap(&member.obj);
        }
    }

    fn read_steps(&mut self, name: &str, steps: Vec<Step>) -> Result<Settings> {
        let mut settings = Settings::default();
        for Step { name: IdentName { span, sym }, call } in steps {
            settings.policy = match &*sym {
                "new" if name == "partial" && !settings.is_new => {
                    settings.is_new = true;
                    continue;
                }
                "nonNull" | "defined" | "truthy" | "unless" if settings.policy.judges() => {
                    return fail(span, Message::TwoPolicies, &[name]);
                }
                "nonNull" => Policy::NonNull,
                "defined" => Policy::Defined,
                "truthy" => Policy::Truthy,
                "unless" => {
                    let usage = format!("{name}.unless(test)(...)");
                    let Some(call) = call else { return fail(span, Message::ArgumentCount, &[".unless", &usage]) };
                    let [source] = fixed_arguments(call, ".unless", &usage)?;
                    let test = self.temporaries.temporary(Some("isAbsent"));
                    settings.set_up = Some(assign(test.clone(), self.expand(source)?));
                    Policy::Unless(test)
                }
                _ => return fail(span, Message::UnknownPolicy, &[name, &sym]),
            };
        }
        if !settings.policy.judges() && name != "partial" {
            settings.policy = Policy::NonNull;
        }
        Ok(settings)
    }

    fn expand_compact(&mut self, call: CallExpr, policy: &Policy) -> Result<Expr> {
        let [mut argument] = fixed_arguments(call, "compact", "compact({ ... }) or compact([...])")?;
        let (span, place) = (argument.span(), Place::tagged(policy));
        let written = match unwrap_mut(&mut argument).take() {
            Expr::Object(literal) => {
                let entries = self.plan_object(literal, &place)?;
                self.write_object(policy, entries)
            }
            Expr::Array(literal) => {
                let items = self.plan_list(literal.elems, &place, Role::Element)?;
                sparse_array(self.write_elements(policy, items))
            }
            _ => return fail(span, Message::NotALiteral, &[]),
        };
        Ok(rewrap(argument, written))
    }

    pub fn expand_macro(&mut self, node: Expr) -> Result<Expr> {
        let name = self.macro_name(&node).unwrap_or_default();
        let Expr::Call(mut call) = node else { return Ok(node) };
        let in_judged_spread = std::mem::take(&mut self.temporaries.host.in_judged_spread);
        let steps = call.callee.take().expr().map(|callee| take_steps(*callee)).unwrap_or_default();
        let Settings { policy, is_new, set_up } = self.read_steps(name, steps)?;
        let result = match name {
            "partial" => self.expand_partial(call, policy, is_new)?,
            "compact" => self.expand_compact(call, &policy)?,
            _ => self.expand_partial_call(call, &policy)?,
        };
        self.temporaries.host.in_judged_spread = in_judged_spread;
        Ok(sequence(Vec::from_iter(set_up), result))
    }
}
