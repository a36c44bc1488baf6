//! Finds the imports of the macro module, and removes them.

use crate::read::{
    errors::{Message, Result, fail},
    syntax::{key_name, unwrap},
};
use swc_atoms::Atom;
use swc_common::{Span, Spanned};
use swc_ecma_ast::*;

pub const MACRO_NAME: &str = "partialCall.macro";
const COMPILER_RUNTIMES: [&str; 2] = ["react/compiler-runtime", "react-compiler-runtime"];

/// The parts of the source that loaded the macro.
#[derive(Default)]
pub struct Removed {
    /// An empty statement holds the place of each, until the shell has seen to its comments.
    pub statements: Vec<Span>,
    /// Those that stood beside others, each with its comma.
    pub declarators: Vec<Span>,
}

#[derive(Default)]
pub struct Imports {
    /// Each local name, and the export that it stands for.
    pub locals: Vec<(Id, Atom)>,
    /// Where the first import stands.
    pub first: Option<Span>,
    /// Whether any is an `import` statement.
    pub is_module: bool,
    /// How many statements and declarators load the macro.
    pub count: usize,
    /// The local names of the default export of next/dynamic.
    pub next_dynamic: Vec<Atom>,
    pub removed: Removed,
    compiled: bool,
}

pub fn is_macro_module(specifier: Option<&str>) -> bool {
    let name = specifier.and_then(|specifier| specifier.rsplit(['/', '\\']).next());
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
        self.locals.push((local.to_id(), if exported == "default" { "partialCall" } else { exported }.into()));
    }

    fn loads_macro(&mut self, span: Span, specifier: Option<&str>) -> bool {
        self.compiled |= specifier.is_some_and(|specifier| COMPILER_RUNTIMES.contains(&specifier));
        let loads = is_macro_module(specifier);
        self.first = self.first.or(loads.then_some(span));
        self.count += usize::from(loads);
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
        let spans: Vec<Span> = declaration.decls.iter().map(|it| it.span).collect();
        let mut taken = Vec::new();
        for (index, declarator) in std::mem::take(&mut declaration.decls).into_iter().enumerate() {
            let specifier =
                declarator.init.as_deref().and_then(|init| loaded_module(unwrap(init).as_call()?, "require"));
            if !self.loads_macro(declarator.span, specifier) {
                declaration.decls.push(declarator);
            } else if self.read_require(&declarator.name).is_none() {
                return fail(declarator.name.span(), Message::ImportForm, &[]);
            } else if !declaration.decls.is_empty() {
                taken.push(declarator.span.with_lo(spans[index - 1].hi));
            } else if let Some(next) = spans.get(index + 1) {
                taken.push(declarator.span.with_hi(next.lo));
            }
        }
        if !declaration.decls.is_empty() {
            self.removed.declarators.extend(taken);
        }
        Ok(declaration.decls.is_empty())
    }

    /// Gives what is gone from the expanded file. A string that stood after the import did nothing, and at the top it
    /// would become a directive, so it goes too.
    pub fn finish(mut self, body: &mut [ModuleItem]) -> Removed {
        let mut is_exposed = false;
        for statement in body {
            match statement.as_mut_stmt() {
                Some(Stmt::Empty(it)) if self.removed.statements.contains(&it.span) => is_exposed = true,
                Some(Stmt::Expr(it)) if matches!(unwrap(&it.expr), Expr::Lit(Lit::Str(_))) => {
                    if is_exposed {
                        self.remove(statement);
                    }
                }
                _ => break,
            }
        }
        self.removed
    }

    fn remove(&mut self, statement: &mut ModuleItem) {
        let span = statement.span();
        self.removed.statements.push(span);
        *statement = Stmt::Empty(EmptyStmt { span }).into();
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
                self.is_module = true;
                self.read_import(import).map(|()| true)
            }
            ModuleDecl::Import(import) if import.src.value.as_str() == Some("next/dynamic") => {
                let default = import.specifiers.first().and_then(ImportSpecifier::as_default);
                self.next_dynamic.extend(default.map(|it| it.local.sym.clone()));
                Ok(false)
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
            imports.remove(statement);
        }
    }
    match imports.first {
        Some(first) if imports.compiled => fail(first, Message::AfterReactCompiler, &[]),
        _ => Ok(imports),
    }
}
