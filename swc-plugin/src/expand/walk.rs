//! Walks the file from the outside in, and says where each part keeps its temporaries.

use crate::{
    expand::expander::Expander,
    expand::macros::misuse,
    read::errors::{BuildError, Message},
    write::nodes::returning,
    write::parentheses::{parenthesised, relax},
    write::temporaries::{Host, HostKind},
};
use swc_core::common::{Spanned, util::take::Take};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

/// Nodes that hold only types.
macro_rules! skip {
    ($($method:ident: $node:ty),*) => { $(fn $method(&mut self, _: &mut $node) {})* };
}

/// Nodes whose expression needs none of the parentheses that `protect` adds.
macro_rules! relaxing {
    ($($method:ident: $node:ty => $field:ident),*) => {
        $(fn $method(&mut self, node: &mut $node) {
            node.visit_mut_children_with(self);
            relax(&mut node.$field);
        })*
    };
}

macro_rules! class_field {
    ($($method:ident: $node:ty),*) => {
        $(fn $method(&mut self, node: &mut $node) {
            node.key.visit_mut_with(self);
            node.decorators.visit_mut_with(self);
            self.inline(&mut node.value);
        })*
    };
}

/// Nodes that hold an element where `visit_mut_expr` does not see it.
macro_rules! bare_element {
    ($($method:ident: $node:ident),*) => {
        $(fn $method(&mut self, node: &mut $node) {
            match node {
                $node::JSXElement(element) => *node = self.fitted(element.take()),
                _ => node.visit_mut_children_with(self),
            }
        })*
    };
}

impl VisitMut for Expander {
    skip!(visit_mut_ts_type: TsType, visit_mut_ts_type_ann: TsTypeAnn, visit_mut_ts_type_param_decl: TsTypeParamDecl);
    skip!(visit_mut_ts_interface_decl: TsInterfaceDecl, visit_mut_ts_type_alias_decl: TsTypeAliasDecl);
    skip!(visit_mut_ts_index_signature: TsIndexSignature);
    relaxing!(visit_mut_expr_or_spread: ExprOrSpread => expr, visit_mut_spread_element: SpreadElement => expr);
    relaxing!(visit_mut_key_value_prop: KeyValueProp => value, visit_mut_assign_expr: AssignExpr => right);
    class_field!(visit_mut_class_prop: ClassProp, visit_mut_private_prop: PrivateProp, visit_mut_auto_accessor: AutoAccessor);
    bare_element!(visit_mut_jsx_element_child: JSXElementChild, visit_mut_jsx_attr_value: JSXAttrValue);

    /// An initialiser, or what a statement returns.
    fn visit_mut_opt_expr(&mut self, node: &mut Option<Box<Expr>>) {
        if let Some(value) = node {
            value.visit_mut_with(self);
            relax(value);
        }
    }

    fn visit_mut_expr(&mut self, node: &mut Expr) {
        if self.failure.is_none() && !self.rewrite(node) {
            node.visit_mut_children_with(self);
        }
    }

    /// A source map keeps only the first position that it is given for a place, which would be the macro's.
    fn visit_mut_expr_stmt(&mut self, node: &mut ExprStmt) {
        let is_macro = self.macro_name(&node.expr).is_some();
        node.visit_mut_children_with(self);
        if is_macro && !node.expr.span().is_dummy() {
            node.span.lo = node.expr.span().lo;
        }
    }

    fn visit_mut_ident(&mut self, node: &mut Ident) {
        if let Some(name) = self.export_of(node) {
            self.report(misuse(node.span, name));
        }
    }

    fn visit_mut_jsx_element_name(&mut self, node: &mut JSXElementName) {
        let is_tag = |name: &Ident| name.sym.starts_with(|first: char| first.is_ascii_lowercase());
        if !matches!(node, JSXElementName::Ident(name) if is_tag(name)) {
            node.visit_mut_children_with(self);
        }
    }

    fn visit_mut_named_export(&mut self, node: &mut NamedExport) {
        let is_local = node.src.is_none() && !node.type_only;
        for named in node.specifiers.iter().filter_map(ExportSpecifier::as_named) {
            if is_local
                && !named.is_type_only
                && matches!(&named.orig, ModuleExportName::Ident(it) if self.export_of(it).is_some())
            {
                self.report(BuildError::new(named.span, Message::ReExport, &[]));
            }
        }
    }

    fn visit_mut_export_default_expr(&mut self, node: &mut ExportDefaultExpr) {
        if self.export_name(&node.expr).is_some() {
            self.report(BuildError::new(node.span, Message::ReExport, &[]));
        }
        node.visit_mut_children_with(self);
    }

    fn visit_mut_await_expr(&mut self, node: &mut AwaitExpr) {
        self.check_suspension(node.span, "await");
        node.visit_mut_children_with(self);
    }

    fn visit_mut_yield_expr(&mut self, node: &mut YieldExpr) {
        self.check_suspension(node.span, "yield");
        node.visit_mut_children_with(self);
    }

    fn visit_mut_function(&mut self, node: &mut Function) {
        node.decorators.visit_mut_with(self);
        self.inline(&mut node.params);
        node.body.visit_mut_with(self);
    }

    fn visit_mut_constructor(&mut self, node: &mut Constructor) {
        self.inline(&mut node.params);
        node.body.visit_mut_with(self);
    }

    fn visit_mut_arrow_expr(&mut self, node: &mut ArrowExpr) {
        self.inline(&mut node.params);
        let ArrowFunctionBody::Expr(value) = &mut *node.body else {
            return node.body.visit_mut_with(self);
        };
        let mut host = Host::new(HostKind::Body);
        self.within(&mut host, |cx| value.visit_mut_with(cx));
        let temporaries = host.take_pending();
        if !temporaries.is_empty() {
            relax(value);
            *node.body = returning(temporaries, *value.take());
        }
    }

    fn visit_mut_function_body(&mut self, node: &mut FunctionBody) {
        self.statements(&mut node.stmts);
    }

    fn visit_mut_static_block(&mut self, node: &mut StaticBlock) {
        self.statements(&mut node.body.stmts);
    }

    fn visit_mut_ts_module_block(&mut self, node: &mut TsModuleBlock) {
        self.statements(&mut node.body);
    }

    fn visit_mut_ts_enum_member(&mut self, node: &mut TsEnumMember) {
        self.inline(&mut node.init);
    }

    /// This and the next go in source order, as Babel does, so that both engines number their temporaries alike.
    fn visit_mut_class(&mut self, node: &mut Class) {
        node.decorators.visit_mut_with(self);
        // Not through `visit_mut_opt_expr`: it needs its parentheses.
        node.super_class.iter_mut().for_each(|parent| parent.visit_mut_with(self));
        node.body.visit_mut_with(self);
    }

    fn visit_mut_do_while_stmt(&mut self, node: &mut DoWhileStmt) {
        node.body.visit_mut_with(self);
        node.test.visit_mut_with(self);
    }

    fn visit_mut_decorator(&mut self, node: &mut Decorator) {
        let is_macro = self.macro_name(&node.expr).is_some();
        node.visit_mut_children_with(self);
        if is_macro && !node.expr.is_paren() {
            *node.expr = parenthesised(*node.expr.take());
        }
    }
}
