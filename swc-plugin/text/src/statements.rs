//! The edits outside the sites: declarations, the imports, a `;` where statements would join, and the end of the file.

use crate::{
    edits::Edits,
    helpers::lines_of,
    layout::remains,
    print::{declaration_of, returned_by},
    source::{Range, Source, is_line_break, range},
};
use partial_call_engine::Removed;
use swc_common::{Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith, noop_visit_type};

fn is_block(declaration: &Decl) -> bool {
    match declaration {
        Decl::Fn(it) => it.function.body.is_some(),
        _ => matches!(declaration, Decl::Class(_) | Decl::TsInterface(_) | Decl::TsEnum(_) | Decl::TsModule(_)),
    }
}

/// Whether it ends in a brace that nothing can go on from.
fn ends_in_block(statement: &Stmt) -> bool {
    match statement {
        Stmt::If(it) => ends_in_block(it.alt.as_deref().unwrap_or(&it.cons)),
        Stmt::For(ForStmt { body, .. })
        | Stmt::ForIn(ForInStmt { body, .. })
        | Stmt::ForOf(ForOfStmt { body, .. })
        | Stmt::While(WhileStmt { body, .. })
        | Stmt::With(WithStmt { body, .. })
        | Stmt::Labeled(LabeledStmt { body, .. }) => ends_in_block(body),
        Stmt::Decl(it) => is_block(it),
        _ => matches!(statement, Stmt::Block(_) | Stmt::Try(_) | Stmt::Switch(_)),
    }
}

/// A statement of either kind of list.
struct Item<'a> {
    span: Span,
    statement: Option<&'a Stmt>,
    ends_in_block: bool,
}

impl<'a> Item<'a> {
    fn of_statement(statement: &'a Stmt) -> Self {
        Self { span: statement.span(), statement: Some(statement), ends_in_block: ends_in_block(statement) }
    }

    fn of(item: &'a ModuleItem) -> Self {
        let ends_in_block = match item {
            ModuleItem::Stmt(statement) => return Self::of_statement(statement),
            ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(it)) => is_block(&it.decl),
            _ => matches!(item, ModuleItem::ModuleDecl(ModuleDecl::ExportDefaultDecl(_))),
        };
        Self { span: item.span(), statement: None, ends_in_block }
    }
}

struct Mender<'a> {
    source: &'a Source<'a>,
    removed: &'a Removed,
    edits: &'a mut Edits,
    /// Where each site starts, in order.
    sites: Vec<u32>,
}

impl Mender<'_> {
    /// A declaration goes after the last directive, or else after the block's brace. The file has none.
    fn mend(&mut self, brace: Option<u32>, items: &mut dyn Iterator<Item = Item>) {
        let (mut previous, mut follows_import, mut waiting) = (None::<Item>, false, None);
        for item in items {
            let is_open = |it: &Item| !it.ends_in_block && self.source.byte(it.span.hi.0 - 1) != b';';
            if item.span.is_dummy() {
                match (item.statement.and_then(declaration_of), previous.take(), brace) {
                    (None, ..) => {}
                    (Some(text), Some(directive), _) => self.edits.wrap(
                        directive.span.into(),
                        "",
                        format!("{} {text}", if is_open(&directive) { ";" } else { "" }),
                    ),
                    (Some(text), _, Some(brace)) => self.edits.wrap(range(brace, brace + 1), "", format!(" {text}")),
                    (text, ..) => waiting = text,
                }
                continue;
            }
            if let Some(text) = waiting.take() {
                self.edits.wrap(range(self.first_token(), item.span.hi.0), text + " ", "");
            }
            if brace.is_none() && self.removed.statements.contains(&item.span) {
                follows_import = true;
                continue;
            }
            let is_new = follows_import || self.edits.first_bytes.contains_key(&item.span.lo.0);
            if is_new
                && previous.as_ref().is_some_and(is_open)
                && b"([`+-/<".contains(&self.edits.first_byte(self.source, item.span.lo.0))
            {
                self.edits.wrap(item.span.into(), ";", "");
            }
            (previous, follows_import) = (Some(item), false);
        }
    }

    fn first_token(&self) -> u32 {
        let text = self.source.text[1..].trim_start_matches('\u{feff}');
        let rest = if text.starts_with("#!") { text.trim_start_matches(|it| !is_line_break(it)) } else { text };
        let end = self.source.text.len() as u32;
        self.source.skip_trivia(range(end - rest.len() as u32, end))
    }

    fn block(&mut self, span: Span, statements: &[Stmt]) {
        if self.holds_site(span) {
            statements.visit_with(self);
            self.mend(Some(span.lo.0), &mut statements.iter().map(Item::of_statement));
        }
    }

    fn holds_site(&self, span: Span) -> bool {
        let Range { lo, hi } = span.into();
        self.sites.get(self.sites.partition_point(|site| *site < lo)).is_some_and(|site| *site < hi)
    }
}

impl Visit for Mender<'_> {
    noop_visit_type!();

    fn visit_block_stmt(&mut self, node: &BlockStmt) {
        self.block(node.span, &node.stmts);
    }

    fn visit_function_body(&mut self, node: &FunctionBody) {
        self.block(node.span, &node.stmts);
    }

    fn visit_switch_case(&mut self, node: &SwitchCase) {
        node.test.visit_with(self);
        self.block(node.span, &node.cons);
    }

    fn visit_ts_module_block(&mut self, node: &TsModuleBlock) {
        node.body.visit_with(self);
        self.mend(Some(node.span.lo.0), &mut node.body.iter().map(Item::of));
    }

    /// The engine gives an arrow a block when its body needs variables. Its own arrows are printed with their site.
    fn visit_arrow_expr(&mut self, node: &ArrowExpr) {
        let made = node.body.as_function_body().filter(|body| body.span.is_dummy());
        let Some((before, value)) = made.and_then(returned_by) else { return node.visit_children_with(self) };
        node.params.visit_with(self);
        value.visit_with(self);
        if !node.span.is_dummy() {
            self.edits.wrap(value.span().into(), before, "; }");
        }
    }
}

pub fn mend_statements(source: &Source, body: &[ModuleItem], removed: &Removed, edits: &mut Edits) {
    let mut sites: Vec<u32> = edits.first_bytes.keys().copied().collect();
    sites.sort_unstable();
    for span in removed.statements.iter().chain(&removed.declarators) {
        edits.replace((*span).into(), remains(source, (*span).into()));
    }
    let mut mender = Mender { source, removed, edits, sites };
    body.visit_with(&mut mender);
    mender.mend(None, &mut body.iter().map(Item::of));
}

/// What follows the last line: the helpers, and `export {}` if the file would stop being a module.
pub fn ending(source: &Source, body: &[ModuleItem], was_module: bool) -> String {
    let mut lines = Vec::new();
    for helper in
        body.iter().filter_map(|it| it.as_stmt()?.as_decl()?.as_fn_decl()).filter(|it| it.function.span.is_dummy())
    {
        let mut rest = lines_of(&helper.function);
        lines.push(format!("function {}{}", helper.ident.sym, rest.next().unwrap_or_default()));
        lines.extend(rest.map(String::from));
    }
    if was_module && !body.iter().any(ModuleItem::is_module_decl) {
        lines.push("export {};".into());
    }
    if !lines.is_empty() && !source.text.ends_with(is_line_break) {
        lines.insert(0, String::new());
    }
    let line_ending = source.line_ending();
    lines.into_iter().map(|line| line + line_ending).collect()
}
