//! Walks the file from the outside in, and says where each part keeps its temporaries.

use crate::{
    expand::{expander::Expander, sites::Fit},
    read::{
        errors::{BuildError, Message},
        hoisting::is_worklet,
        macros::misuse,
        syntax::unwrap,
    },
    write::{
        comparisons::{is_opening, shielded},
        nodes::{declare, returning},
        temporaries::HostKind,
    },
};
use swc_common::{Span, Spanned, util::take::Take};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

/// Nodes that hold only types.
macro_rules! skip {
    ($($method:ident: $node:ty),*) => { $(fn $method(&mut self, _: &mut $node) {})* };
}

/// Nodes whose last expression needs no parentheses, after the fields that come before it.
macro_rules! loose {
    ($($method:ident: $node:ty => $($before:ident)* / $field:ident),*) => {
        $(fn $method(&mut self, node: &mut $node) {
            $(node.$before.visit_mut_with(self);)*
            self.visit_in(Fit::Loose, &mut node.$field);
        })*
    };
}

macro_rules! class_field {
    ($($method:ident: $node:ty),*) => {
        $(fn $method(&mut self, node: &mut $node) {
            node.key.visit_mut_with(self);
            node.decorators.visit_mut_with(self);
            self.bare(&mut node.value);
        })*
    };
}

/// Nodes that hold an element where `visit_mut_expr` does not see it.
macro_rules! bare_element {
    ($($method:ident: $node:ident),*) => {
        $(fn $method(&mut self, node: &mut $node) {
            match node {
                $node::JSXElement(element) => *node = self.visit_child(element.take()),
                _ => node.visit_mut_children_with(self),
            }
        })*
    };
}

impl Expander<'_> {
    /// It stands apart from its caller, whose stack frame is paid for at every link of a long chain.
    #[inline(never)]
    fn shield(&mut self, operand: &mut Expr) {
        self.shell.shield(operand.span());
        *operand = shielded(operand.take());
    }

    /// The statements of one block. The declaration of its variables goes after the `directives`.
    pub fn statements<T: VisitMutWith<Self> + From<Stmt>>(
        &mut self,
        body: &mut Vec<T>,
        directives: usize,
        kind: HostKind,
    ) {
        let variables = self.hosted(kind, &mut |cx| body.iter_mut().for_each(|statement| statement.visit_mut_with(cx)));
        if !variables.is_empty() {
            body.insert(directives, declare(variables).into());
        }
    }

    fn bare(&mut self, node: &mut impl VisitMutWith<Self>) {
        self.hosted(HostKind::Bare, &mut |cx| node.visit_mut_with(cx));
    }

    /// Does the work on a function. A worklet can call no function of the file that is not one itself.
    fn in_function(&mut self, body: Option<&mut FunctionBody>, parameters: &mut dyn FnMut(&mut Self)) {
        let outer = self.writer.helpers.is_inlining;
        self.writer.helpers.is_inlining |= body.as_ref().is_some_and(|it| is_worklet(it.stmts.iter()));
        self.hosted(HostKind::Bare, parameters);
        if let Some(body) = body {
            let directives = body.stmts.iter().take_while(|it| it.can_precede_directive()).count();
            self.block(body.span, &mut body.stmts, directives, HostKind::Body);
        }
        self.writer.helpers.is_inlining = outer;
    }

    fn block(&mut self, span: Span, statements: &mut Vec<Stmt>, directives: usize, kind: HostKind) {
        if !self.is_skipped(span) {
            self.statements(statements, directives, kind);
            self.shell.close_block(span, statements);
        }
    }

    fn check_suspension(&mut self, span: Span, keyword: &str) {
        let host = &mut self.writer.temporaries.host;
        host.site.holds_await = true;
        if host.kind == HostKind::Closure {
            self.report(BuildError::new(span, Message::SuspendInLazy, &[keyword]));
        }
    }
}

impl VisitMut for Expander<'_> {
    skip!(visit_mut_ts_type: TsType, visit_mut_ts_type_ann: TsTypeAnn, visit_mut_ts_type_param_decl: TsTypeParamDecl);
    skip!(visit_mut_ts_interface_decl: TsInterfaceDecl, visit_mut_ts_type_alias_decl: TsTypeAliasDecl);
    skip!(visit_mut_ts_index_signature: TsIndexSignature);
    loose!(visit_mut_expr_or_spread: ExprOrSpread => / expr, visit_mut_spread_element: SpreadElement => / expr);
    loose!(visit_mut_key_value_prop: KeyValueProp => key / value, visit_mut_assign_expr: AssignExpr => left / right);
    loose!(visit_mut_paren_expr: ParenExpr => / expr, visit_mut_assign_pat: AssignPat => left / right);
    class_field!(visit_mut_class_prop: ClassProp, visit_mut_private_prop: PrivateProp, visit_mut_auto_accessor: AutoAccessor);
    bare_element!(visit_mut_jsx_element_child: JSXElementChild, visit_mut_jsx_attr_value: JSXAttrValue);

    fn visit_mut_module_item(&mut self, node: &mut ModuleItem) {
        if !self.is_skipped(node.span()) {
            node.visit_mut_children_with(self);
        }
    }

    fn visit_mut_stmt(&mut self, node: &mut Stmt) {
        if !self.is_skipped(node.span()) {
            node.visit_mut_children_with(self);
        }
    }

    /// An initialiser, or what a statement returns.
    fn visit_mut_opt_expr(&mut self, node: &mut Option<Box<Expr>>) {
        if let Some(value) = node {
            self.visit_in(Fit::Loose, value);
        }
    }

    fn visit_mut_jsx_expr(&mut self, node: &mut JSXExpr) {
        if let JSXExpr::Expr(value) = node {
            self.visit_in(Fit::Loose, value);
        }
    }

    fn visit_mut_expr(&mut self, node: &mut Expr) {
        self.visit_in(Fit::Tight, node);
    }

    fn visit_mut_bin_expr(&mut self, node: &mut BinExpr) {
        self.visit_in(Fit::Tight, &mut node.left);
        let before = self.sites;
        self.visit_in(Fit::Tight, &mut node.right);
        if self.sites > before && is_opening(node.op) {
            self.shield(&mut node.right);
        }
    }

    fn visit_mut_var_declarator(&mut self, node: &mut VarDeclarator) {
        match self.bindings.is_hoisted_pattern(node) {
            true => self.inlined(&mut |cx| node.name.visit_mut_with(cx)),
            false => node.name.visit_mut_with(self),
        }
        if let (Pat::Ident(name), Some(value)) = (&node.name, &node.init)
            && self.bindings.macro_name(unwrap(value)) == Some("partial")
        {
            self.variable_name = Some(name.sym.clone());
        }
        node.init.visit_mut_with(self);
    }

    /// A source map keeps only the first position that it is given for a place, which would be the macro's.
    fn visit_mut_expr_stmt(&mut self, node: &mut ExprStmt) {
        let is_macro = self.bindings.macro_name(&node.expr).is_some();
        node.visit_mut_children_with(self);
        if is_macro && !node.expr.span().is_dummy() {
            node.span.lo = node.expr.span().lo;
        }
    }

    fn visit_mut_ident(&mut self, node: &mut Ident) {
        if let Some(name) = self.bindings.export_of(node) {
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
                && matches!(&named.orig, ModuleExportName::Ident(it) if self.bindings.export_of(it).is_some())
            {
                self.report(BuildError::new(named.span, Message::ReExport, &[]));
            }
        }
    }

    fn visit_mut_export_default_expr(&mut self, node: &mut ExportDefaultExpr) {
        if self.bindings.export_name(&node.expr).is_some() {
            self.report(BuildError::new(node.span, Message::ReExport, &[]));
        }
        self.visit_in(Fit::Default, &mut node.expr);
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
        self.in_function(node.body.as_mut(), &mut |cx| node.params.visit_mut_with(cx));
    }

    fn visit_mut_constructor(&mut self, node: &mut Constructor) {
        self.in_function(node.body.as_mut(), &mut |cx| node.params.visit_mut_with(cx));
    }

    fn visit_mut_arrow_expr(&mut self, node: &mut ArrowExpr) {
        self.in_function(node.body.as_mut_function_body(), &mut |cx| node.params.visit_mut_with(cx));
        let ArrowFunctionBody::Expr(value) = &mut *node.body else { return };
        let variables = self.hosted(HostKind::Body, &mut |cx| cx.visit_in(Fit::Body, value));
        if !variables.is_empty() {
            *node.body = returning(variables, *value.take());
            node.body.as_function_body().into_iter().for_each(|body| self.shell.close_arrow(body));
        }
    }

    fn visit_mut_var_decl_or_expr(&mut self, node: &mut VarDeclOrExpr) {
        let outer = std::mem::replace(&mut self.in_for_start, true);
        node.visit_mut_children_with(self);
        self.in_for_start = outer;
    }

    fn visit_mut_switch_case(&mut self, node: &mut SwitchCase) {
        node.visit_mut_children_with(self);
        self.shell.close_block(node.span, &node.cons);
    }

    fn visit_mut_block_stmt(&mut self, node: &mut BlockStmt) {
        self.block(node.span, &mut node.stmts, 0, self.writer.temporaries.host.kind);
    }

    fn visit_mut_static_block(&mut self, node: &mut StaticBlock) {
        self.block(node.body.span, &mut node.body.stmts, 0, HostKind::Body);
    }

    fn visit_mut_ts_module_block(&mut self, node: &mut TsModuleBlock) {
        self.statements(&mut node.body, 0, HostKind::Body);
        self.shell.close_namespace(node.span, &node.body);
    }

    fn visit_mut_ts_enum_member(&mut self, node: &mut TsEnumMember) {
        self.bindings.note_member(&node.id);
        self.bare(&mut node.init);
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
        self.visit_in(Fit::Decorator, &mut node.expr);
    }
}
