//! The parameters of a function or class, as `named` needs them.

use crate::read::syntax::unwrap;
use swc_atoms::Atom;
use swc_ecma_ast::*;

#[derive(Clone)]
pub struct Signature {
    pub is_class: bool,
    /// Up to the rest parameter. A destructured one has no name.
    pub parameters: Vec<Option<Atom>>,
}

fn name_of(parameter: &Pat) -> Option<Atom> {
    match parameter {
        Pat::Assign(with_default) => name_of(&with_default.left),
        _ => Some(parameter.as_ident()?.sym.clone()),
    }
}

fn names_of<'a>(parameters: impl Iterator<Item = &'a Pat>) -> Vec<Option<Atom>> {
    parameters.filter(|it| !it.is_rest()).map(name_of).filter(|name| name.as_deref() != Some("this")).collect()
}

impl Signature {
    pub fn of(node: &Expr) -> Option<Self> {
        match unwrap(node) {
            Expr::Fn(it) => Some(Self::of_function(&it.function)),
            Expr::Arrow(it) => Some(Self { is_class: false, parameters: names_of(it.params.iter()) }),
            Expr::Class(it) => Self::of_class(&it.class),
            _ => None,
        }
    }

    pub fn of_function(function: &Function) -> Self {
        Self { is_class: false, parameters: names_of(function.params.iter().map(|it| &it.pat)) }
    }

    pub fn of_class(class: &Class) -> Option<Self> {
        let constructor = class.body.iter().filter_map(ClassMember::as_constructor).find(|it| it.body.is_some())?;
        let parameters = constructor.params.iter().filter_map(|parameter| match parameter {
            ParamOrTsParamProp::Param(it) => (!it.pat.is_rest()).then(|| name_of(&it.pat)),
            _ => Some(match &parameter.as_ts_param_prop()?.param {
                TsParamPropParam::Ident(name) => Some(name.sym.clone()),
                with_default => with_default.as_assign().and_then(|it| name_of(&it.left)),
            }),
        });
        // A decorator may replace the class.
        class.decorators.is_empty().then(|| Self { is_class: true, parameters: parameters.collect() })
    }
}

/// The names that a top-level statement gives to functions. A `var` or a `let` could be read before it holds one.
pub fn functions_of(statement: &ModuleItem) -> Vec<&Ident> {
    match statement {
        ModuleItem::Stmt(Stmt::Decl(decl))
        | ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(ExportDecl { decl, .. })) => match decl {
            Decl::Fn(it) if it.function.body.is_some() => vec![&it.ident],
            Decl::Var(it) if it.kind == VarDeclKind::Const => {
                let functions = it
                    .decls
                    .iter()
                    .filter(|it| matches!(it.init.as_deref().map(unwrap), Some(Expr::Fn(_) | Expr::Arrow(_))));
                functions.filter_map(|it| Some(&it.name.as_ident()?.id)).collect()
            }
            _ => vec![],
        },
        ModuleItem::ModuleDecl(ModuleDecl::ExportDefaultDecl(ExportDefaultDecl {
            decl: DefaultDecl::Fn(it), ..
        })) => Vec::from_iter(&it.ident),
        _ => vec![],
    }
}
