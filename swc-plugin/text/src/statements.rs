//! The edits outside the sites: declarations, the imports, a `;` where statements would join, and the end of the file.

use crate::{
    edits::{Edits, Part},
    helpers::lines_of,
    layout::remains,
    print::declaration_of,
    source::{Source, is_line_break, is_word_byte, range},
};
use partial_call_engine::Removed;
use swc_common::{Span, Spanned};
use swc_ecma_ast::*;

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

fn first_token(source: &Source) -> u32 {
    let text = source.text[1..].trim_start_matches('\u{feff}');
    let rest = if text.starts_with("#!") { text.trim_start_matches(|it| !is_line_break(it)) } else { text };
    let end = source.text.len() as u32;
    source.skip_trivia(range(end - rest.len() as u32, end))
}

impl Edits {
    /// A declaration goes after the last directive, or else after the block's brace. The file has no brace.
    fn mend(&mut self, source: &Source, brace: Option<u32>, removed: &[Span], items: &mut dyn Iterator<Item = Item>) {
        let (mut previous, mut follows_import, mut waiting) = (None::<Item>, false, None);
        for item in items {
            let is_open = |it: &Item| source.byte(it.span.hi.0 - 1) != b';' && !it.ends_in_block;
            if item.span.is_dummy() {
                match (item.statement.and_then(declaration_of), previous.take(), brace) {
                    (None, ..) => {}
                    (Some(text), Some(directive), _) => self.wrap(
                        directive.span.into(),
                        "",
                        format!("{} {text}", if is_open(&directive) { ";" } else { "" }),
                    ),
                    (Some(text), _, Some(brace)) => self.wrap(range(brace, brace + 1), "", format!(" {text}")),
                    (text, ..) => waiting = text,
                }
                continue;
            }
            if let Some(text) = waiting.take() {
                self.wrap(range(first_token(source), item.span.hi.0), text + " ", "");
            }
            if removed.contains(&item.span) {
                follows_import = true;
                continue;
            }
            if previous.as_ref().is_some_and(is_open)
                && (follows_import || self.first_bytes.contains_key(&item.span.lo.0))
                && b"([`+-/<".contains(&self.first_byte(source, item.span.lo.0))
            {
                self.wrap(item.span.into(), ";", "");
            }
            (previous, follows_import) = (Some(item), false);
        }
    }

    pub fn mend_block(&mut self, source: &Source, span: Span, statements: &[Stmt]) {
        self.mend(source, Some(span.lo.0), &[], &mut statements.iter().map(Item::of_statement));
    }

    pub fn mend_namespace(&mut self, source: &Source, span: Span, items: &[ModuleItem]) {
        self.mend(source, Some(span.lo.0), &[], &mut items.iter().map(Item::of));
    }

    pub fn mend_file(&mut self, source: &Source, body: &[ModuleItem], removed: &Removed) {
        for span in removed.statements.iter().chain(&removed.declarators) {
            let mut parts = remains(source, (*span).into());
            // `const{ a } = require(…),b = 1`
            if parts.is_empty() && source.byte(span.lo.0) == b'{' && is_word_byte(source.byte(span.lo.0 - 1)) {
                parts.push(Part::Text(" ".into(), None));
            }
            self.replace((*span).into(), parts);
        }
        self.mend(source, None, &removed.statements, &mut body.iter().map(Item::of));
    }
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
