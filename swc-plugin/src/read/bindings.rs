//! Resolves names before anything is rewritten: which identifiers are macros, and which callees `named` can see.

use crate::{
    read::errors::{Message, Result, fail},
    read::imports::{Imports, is_macro_module, loaded_module},
    read::signature::Signature,
    read::syntax::unwrap,
};
use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::atoms::Atom;
use swc_core::common::Span;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

#[derive(Default)]
pub struct Bindings {
    /// Each import of the macro module, and the export that it stands for.
    pub uses: FxHashMap<Id, Atom>,
    /// Every name in the file that a generated one could collide with.
    pub taken: FxHashSet<Atom>,
    signatures: FxHashMap<Id, Signature>,
    /// How often each name is declared or assigned.
    writes: FxHashMap<Id, u32>,
    uses_named: bool,
    stray_load: Option<Span>,
}

impl Bindings {
    /// The parameters behind a callee, if it is a name that is bound once and never reassigned.
    pub fn signature(&self, callee: &Ident) -> Option<&Signature> {
        let id = callee.to_id();
        self.signatures.get(&id).filter(|_| self.writes.get(&id) == Some(&1))
    }

    fn note(&mut self, name: &Atom) {
        if name.starts_with('_') {
            self.taken.insert(name.clone());
        }
    }

    fn write(&mut self, name: Option<&Ident>) {
        if let Some(name) = name.filter(|_| self.uses_named) {
            *self.writes.entry(name.to_id()).or_default() += 1;
        }
    }

    fn define(&mut self, name: Option<&Ident>, signature: impl FnOnce() -> Option<Signature>) {
        if let Some(name) = name.filter(|_| self.uses_named) {
            self.signatures.extend(signature().map(|signature| (name.to_id(), signature)));
        }
    }

    fn declare_function(&mut self, name: Option<&Ident>, function: &Function) {
        // One without a body is an overload.
        let name = name.filter(|_| function.body.is_some());
        self.write(name);
        self.define(name, || Some(Signature::of_function(function)));
    }

    fn declare_class(&mut self, name: Option<&Ident>, class: &Class) {
        self.write(name);
        self.define(name, || Signature::of_class(class));
    }
}

impl Visit for Bindings {
    fn visit_ident(&mut self, node: &Ident) {
        self.note(&node.sym);
    }

    fn visit_ident_name(&mut self, node: &IdentName) {
        self.note(&node.sym);
    }

    fn visit_private_name(&mut self, node: &PrivateName) {
        self.note(&node.name);
    }

    fn visit_call_expr(&mut self, node: &CallExpr) {
        if is_macro_module(loaded_module(node, "require").or(loaded_module(node, "import"))) {
            self.stray_load.get_or_insert(node.span);
        }
        node.visit_children_with(self);
    }

    fn visit_binding_ident(&mut self, node: &BindingIdent) {
        self.write(Some(node));
        node.visit_children_with(self);
    }

    /// The parameters in a type bind nothing.
    fn visit_ts_fn_param(&mut self, node: &TsFnParam) {
        let uses_named = std::mem::take(&mut self.uses_named);
        node.visit_children_with(self);
        self.uses_named = uses_named;
    }

    fn visit_pat(&mut self, node: &Pat) {
        self.write(node.as_expr().and_then(|target| unwrap(target).as_ident()));
        node.visit_children_with(self);
    }

    fn visit_simple_assign_target(&mut self, node: &SimpleAssignTarget) {
        if let SimpleAssignTarget::Paren(ParenExpr { expr, .. })
        | SimpleAssignTarget::TsAs(TsAsExpr { expr, .. })
        | SimpleAssignTarget::TsSatisfies(TsSatisfiesExpr { expr, .. })
        | SimpleAssignTarget::TsNonNull(TsNonNullExpr { expr, .. })
        | SimpleAssignTarget::TsTypeAssertion(TsTypeAssertion { expr, .. }) = node
        {
            self.write(unwrap(expr).as_ident());
        }
        node.visit_children_with(self);
    }

    fn visit_update_expr(&mut self, node: &UpdateExpr) {
        self.write(unwrap(&node.arg).as_ident());
        node.visit_children_with(self);
    }

    fn visit_var_declarator(&mut self, node: &VarDeclarator) {
        self.define(node.name.as_ident().map(|name| &name.id), || Signature::of(node.init.as_deref()?));
        node.visit_children_with(self);
    }

    fn visit_fn_decl(&mut self, node: &FnDecl) {
        self.declare_function(Some(&node.ident), &node.function);
        node.visit_children_with(self);
    }

    fn visit_fn_expr(&mut self, node: &FnExpr) {
        self.declare_function(node.ident.as_ref(), &node.function);
        node.visit_children_with(self);
    }

    fn visit_class_decl(&mut self, node: &ClassDecl) {
        self.declare_class(Some(&node.ident), &node.class);
        node.visit_children_with(self);
    }

    fn visit_class_expr(&mut self, node: &ClassExpr) {
        self.declare_class(node.ident.as_ref(), &node.class);
        node.visit_children_with(self);
    }
}

pub fn survey_bindings(body: &[ModuleItem], imports: &Imports) -> Result<Bindings> {
    let uses_named = imports.locals.values().any(|name| name == "named");
    let mut bindings = Bindings { uses: imports.locals.clone(), uses_named, ..Default::default() };
    for (name, _) in imports.locals.keys() {
        bindings.note(name);
    }
    body.visit_with(&mut bindings);
    match bindings.stray_load {
        Some(span) => fail(span, Message::ImportForm, &[]),
        None => Ok(bindings),
    }
}
