use crate::{
    options::Output,
    plan::policy::Policy,
    write::{
        helpers::{Helper, Helpers},
        nodes::{call, element},
        temporaries::{Host, Temporaries},
    },
};
use swc_ecma_ast::*;

/// The parts of the function that a `partial` makes.
#[derive(Default)]
pub struct Closure {
    pub(super) host: Host,
    pub(super) policy_when_made: Policy,
    pub(super) names: Vec<Ident>,
    pub(super) values: Vec<ExprOrSpread>,
    pub(super) parameters: Vec<Ident>,
    pub(super) rest_parameter: Option<Ident>,
    pub(super) is_ordinal: Option<bool>,
}

/// What the files here need, to spell a plan. Each adds its methods.
pub struct Writer {
    pub output: Output,
    pub temporaries: Temporaries,
    pub helpers: Helpers,
    /// That of the innermost `partial`.
    pub closure: Closure,
}

impl Writer {
    pub fn helper_reference(&mut self, helper: Helper) -> Expr {
        self.helpers.reference(helper, &mut self.temporaries)
    }

    pub fn helper_call(&mut self, helper: Helper, args: Vec<Expr>) -> Expr {
        call(self.helper_reference(helper), args.into_iter().map(element).collect())
    }
}
