//! Resolves names before anything is rewritten: which identifiers are macros, and which callees `named` can see.

use crate::{
    read::errors::{Message, Result, fail},
    read::imports::{Imports, is_macro_module, loaded_module},
    read::signature::{Signature, functions_of},
    read::syntax::unwrap,
};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::Cell;
use swc_atoms::Atom;
use swc_common::Span;
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

#[derive(Default)]
pub struct Bindings {
    /// Each import of the macro module, and the export that it stands for.
    uses: Vec<(Id, Atom)>,
    /// Every name in the file that a generated one could collide with.
    pub taken: FxHashSet<Atom>,
    /// The local names of the default export of next/dynamic.
    pub next_dynamic: Vec<Atom>,
    /// Set once something was asked that the spelling of a name cannot answer.
    pub needs_scopes: Cell<bool>,
    signatures: FxHashMap<Id, Signature>,
    /// The names that the top level of a module binds to functions.
    functions: FxHashSet<Id>,
    /// How often each name is declared or assigned.
    writes: FxHashMap<Id, u32>,
    uses_named: bool,
    in_type: bool,
    stray_load: Option<Span>,
}

impl Bindings {
    /// What the top level of the file says. `survey_bindings` adds the rest.
    pub fn of_top_level(body: &[ModuleItem], imports: &Imports) -> Self {
        // In a script, `with` and other scripts can reach the name of a function.
        let functions = body.iter().filter(|_| imports.is_module).flat_map(functions_of);
        Self {
            uses: imports.locals.clone(),
            uses_named: imports.locals.iter().any(|(_, name)| name == "named"),
            next_dynamic: imports.next_dynamic.clone(),
            functions: functions.map(Ident::to_id).collect(),
            ..Default::default()
        }
    }

    /// A member of an enum hides a macro of its name from the other members.
    pub fn note_member(&self, member: &TsEnumMemberId) {
        let name = member.as_ident().map(|it| &*it.sym).or_else(|| member.as_str()?.value.as_str());
        if self.uses.iter().any(|((local, _), _)| name == Some(local)) {
            self.needs_scopes.set(true);
        }
    }

    /// The export that `node` names, if it names one.
    pub fn export_name(&self, node: &Expr) -> Option<&str> {
        self.export_of(unwrap(node).as_ident()?)
    }

    pub fn export_of(&self, name: &Ident) -> Option<&str> {
        let is_name = |((sym, context), _): &&(Id, Atom)| *sym == name.sym && *context == name.ctxt;
        self.uses.iter().find(is_name).map(|(_, export)| &**export)
    }

    /// Whether it is a name that the top level of a module binds to a function, and that is never reassigned.
    pub fn is_function(&self, name: &Ident) -> bool {
        let id = name.to_id();
        if !self.functions.contains(&id) {
            return false;
        }
        self.needs_scopes.set(true);
        self.writes.get(&id) == Some(&1)
    }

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
        if let Some(name) =
            name.filter(|name| !self.in_type && (self.uses_named || self.functions.contains(&name.to_id())))
        {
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
        let outer = std::mem::replace(&mut self.in_type, true);
        node.visit_children_with(self);
        self.in_type = outer;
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
    let mut bindings = Bindings::of_top_level(body, imports);
    for ((name, _), _) in &imports.locals {
        bindings.note(name);
    }
    body.visit_with(&mut bindings);
    match bindings.stray_load {
        Some(span) => fail(span, Message::ImportForm, &[]),
        None => Ok(bindings),
    }
}
