//! Finds the imports of the macro module, and removes them.

use crate::{
    read::errors::{Message, Result, fail},
    read::syntax::{key_name, unwrap},
    write::comments::take_comments,
};
use rustc_hash::FxHashMap;
use swc_core::atoms::Atom;
use swc_core::common::{Span, Spanned, comments::Comments};
use swc_core::ecma::ast::*;
use swc_core::plugin::proxies::PluginCommentsProxy;

pub const MACRO_NAME: &str = "partialCall.macro";
const COMPILER_RUNTIMES: [&str; 2] = ["react/compiler-runtime", "react-compiler-runtime"];

#[derive(Default)]
pub struct Imports {
    /// Each local name, and the export that it stands for.
    pub locals: FxHashMap<Id, Atom>,
    /// Where the first import stands.
    pub first: Option<Span>,
    /// The empty statements that hold the places of the imports, until their comments can move.
    places: Vec<Span>,
    compiled: bool,
}

pub fn is_macro_module(specifier: Option<&str>) -> bool {
    let name = specifier.and_then(|specifier| specifier.rsplit('/').next());
    matches!(name.and_then(|name| name.strip_prefix(MACRO_NAME)), Some("" | ".js" | ".cjs"))
}

/// The `"m"` of `require("m")` or `import("m")`.
pub fn loaded_module<'a>(call: &'a CallExpr, by: &str) -> Option<&'a str> {
    let callee = match &call.callee {
        Callee::Import(_) => "import",
        callee => &callee.as_expr()?.as_ident()?.sym,
    };
    match &*call.args.first().filter(|_| callee == by)?.expr {
        Expr::Lit(Lit::Str(source)) => source.value.as_str(),
        Expr::Tpl(template) if template.exprs.is_empty() => Some(&template.quasis.first()?.raw),
        _ => None,
    }
}

impl Imports {
    fn add_local(&mut self, local: &Ident, exported: &str) {
        self.locals.insert(local.to_id(), if exported == "default" { "partialCall" } else { exported }.into());
    }

    fn loads_macro(&mut self, span: Span, specifier: Option<&str>) -> bool {
        self.compiled |= specifier.is_some_and(|specifier| COMPILER_RUNTIMES.contains(&specifier));
        let loads = is_macro_module(specifier);
        self.first = self.first.or(loads.then_some(span));
        loads
    }

    fn read_import(&mut self, declaration: &ImportDecl) -> Result<()> {
        for specifier in declaration.specifiers.iter().filter(|_| !declaration.type_only) {
            match specifier {
                ImportSpecifier::Default(default) => self.add_local(&default.local, "default"),
                ImportSpecifier::Named(named) if named.is_type_only => {}
                ImportSpecifier::Named(ImportNamedSpecifier { local, imported, .. }) => match imported {
                    Some(imported) => self.add_local(local, &imported.atom()),
                    None => self.add_local(local, &local.sym),
                },
                _ => return fail(specifier.span(), Message::NamespaceImport, &[]),
            }
        }
        Ok(())
    }

    fn read_require(&mut self, id: &Pat) -> Option<()> {
        if let Pat::Ident(local) = id {
            self.add_local(local, "default");
            return Some(());
        }
        for property in &id.as_object()?.props {
            match property {
                ObjectPatProp::Assign(AssignPatProp { key, value: None, .. }) => self.add_local(key, &key.sym),
                ObjectPatProp::KeyValue(pair) => self.add_local(pair.value.as_ident()?, key_name(&pair.key)?),
                _ => return None,
            }
        }
        Some(())
    }

    /// Takes the macro's declarators out, and says whether they were all that it had.
    fn read_declaration(&mut self, declaration: &mut VarDecl) -> Result<bool> {
        for declarator in std::mem::take(&mut declaration.decls) {
            let specifier =
                declarator.init.as_deref().and_then(|init| loaded_module(unwrap(init).as_call()?, "require"));
            if !self.loads_macro(declarator.span, specifier) {
                declaration.decls.push(declarator);
            } else if self.read_require(&declarator.name).is_none() {
                return fail(declarator.name.span(), Message::ImportForm, &[]);
            }
        }
        Ok(declaration.decls.is_empty())
    }

    /// Says whether the statement is an import of the macro.
    fn read_statement(&mut self, statement: &mut ModuleItem) -> Result<bool> {
        let declaration = match statement {
            ModuleItem::Stmt(Stmt::Decl(Decl::Var(declaration))) => return self.read_declaration(declaration),
            ModuleItem::ModuleDecl(declaration) => declaration,
            _ => return Ok(false),
        };
        match declaration {
            ModuleDecl::Import(import) if self.loads_macro(import.span, import.src.value.as_str()) => {
                self.read_import(import).map(|()| true)
            }
            ModuleDecl::TsImportEquals(import) => {
                let specifier = import.module_ref.as_ts_external_module_ref().and_then(|it| it.expr.value.as_str());
                if !self.loads_macro(import.span, specifier) {
                    return Ok(false);
                }
                self.add_local(&import.id, "default");
                if import.is_export { fail(import.span, Message::ReExport, &[]) } else { Ok(true) }
            }
            _ if is_re_export(declaration) => fail(declaration.span(), Message::ReExport, &[]),
            _ => Ok(false),
        }
    }
}

fn is_re_export(declaration: &ModuleDecl) -> bool {
    let is_type = |specifier: &ExportSpecifier| specifier.as_named().is_some_and(|named| named.is_type_only);
    match declaration {
        ModuleDecl::ExportAll(all) => !all.type_only && is_macro_module(all.src.value.as_str()),
        ModuleDecl::ExportNamed(NamedExport { src: Some(source), type_only: false, specifiers, .. }) => {
            is_macro_module(source.value.as_str()) && !specifiers.iter().all(is_type)
        }
        _ => false,
    }
}

/// Reads the imports, and leaves an empty statement in the place of each.
pub fn find_imports(body: &mut [ModuleItem]) -> Result<Imports> {
    let mut imports = Imports::default();
    for statement in body {
        if imports.read_statement(statement)? {
            let span = statement.span();
            imports.places.push(span);
            *statement = Stmt::Empty(EmptyStmt { span }).into();
        }
    }
    match imports.first {
        Some(first) if imports.compiled => fail(first, Message::AfterReactCompiler, &[]),
        _ => Ok(imports),
    }
}

/// Takes the places of the imports out of the program, and hands their comments to the next statement.
pub fn remove_imports(body: &mut Vec<ModuleItem>, imports: &Imports, comments: Option<PluginCommentsProxy>) {
    let is_string = |item: &ModuleItem| matches!(item, ModuleItem::Stmt(Stmt::Expr(it)) if matches!(unwrap(&it.expr), Expr::Lit(Lit::Str(_))));
    let (mut at_top, mut removed, mut moving) = (true, None::<Span>, Vec::new());
    for mut statement in std::mem::take(body) {
        let span = statement.span();
        // A string that stood after the import did nothing. At the top it would become a directive.
        let exposed = at_top && removed.is_some() && is_string(&statement);
        if exposed || matches!(statement, ModuleItem::Stmt(Stmt::Empty(_))) && imports.places.contains(&span) {
            removed = removed.or(Some(span));
            moving.extend(take_comments(comments, span.lo, span.hi));
            continue;
        }
        at_top &= is_string(&statement);
        if let Some(place) = removed.take().filter(|_| !moving.is_empty()) {
            // A generated statement has no position to hang a comment on, so it takes the import's.
            match &mut statement {
                ModuleItem::Stmt(Stmt::Decl(Decl::Var(it))) if span.is_dummy() => it.span = place.shrink_to_lo(),
                ModuleItem::Stmt(Stmt::Decl(Decl::Fn(it))) if span.is_dummy() => {
                    it.function.span = place.shrink_to_lo()
                }
                _ => {}
            }
            let start = statement.span().lo;
            moving.extend(comments.take_leading(start).unwrap_or_default());
            comments.add_leading_comments(start, std::mem::take(&mut moving));
        }
        body.push(statement);
    }
    if let Some(place) = removed.filter(|_| !moving.is_empty()) {
        match body.last() {
            Some(last) => comments.add_trailing_comments(last.span().hi, moving),
            None => comments.add_leading_comments(place.lo, moving),
        }
    }
}
