//! Writes the helpers of macro/data/helpers.ts into a file, only those that it uses.

use crate::write::temporaries::Temporaries;
use swc_ecma_ast::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Helper {
    IsNullish,
    IsUndefined,
    IsFalsy,
    Absent,
    CopyPresent,
    DropAbsent,
    MarkAbsent,
    TrimAbsent,
}

impl Helper {
    pub fn name(self) -> &'static str {
        match self {
            Self::IsNullish => "isNullish",
            Self::IsUndefined => "isUndefined",
            Self::IsFalsy => "isFalsy",
            Self::Absent => "absent",
            Self::CopyPresent => "copyPresent",
            Self::DropAbsent => "dropAbsent",
            Self::MarkAbsent => "markAbsent",
            Self::TrimAbsent => "trimAbsent",
        }
    }
}

/// Each shell holds the helpers in the form that it needs.
pub type HelperTree = fn(Helper) -> Box<Function>;

pub struct Helpers {
    tree: HelperTree,
    names: Vec<(Helper, Ident)>,
    /// Set in code that cannot see the file's scope. There each use of a helper is a copy of it.
    pub is_inlining: bool,
}

impl Helpers {
    pub fn new(tree: HelperTree) -> Self {
        Self { tree, names: vec![], is_inlining: false }
    }

    pub fn reference(&mut self, helper: Helper, temporaries: &mut Temporaries) -> Expr {
        if self.is_inlining {
            return FnExpr { ident: None, function: (self.tree)(helper) }.into();
        }
        if let Some((_, name)) = self.names.iter().find(|(used, _)| *used == helper) {
            return name.clone().into();
        }
        let name = temporaries.global(helper.name());
        self.names.push((helper, name.clone()));
        name.into()
    }

    /// Function declarations are hoisted, so they can stand at the end, out of the reader's way.
    pub fn declarations(&mut self) -> impl Iterator<Item = Stmt> {
        self.names
            .drain(..)
            .map(|(helper, ident)| FnDecl { ident, declare: false, function: (self.tree)(helper) }.into())
    }
}
