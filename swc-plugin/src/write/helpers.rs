//! Writes the helpers of macro/data/helpers.ts into a file, each once and only if it is used.

use crate::{
    expand::expander::Expander,
    write::nodes::{call, element, read},
    write::temporaries::fresh_context,
};
use cbor4ii::core::{dec::Decode, utils::SliceReader};
use swc_core::common::{DUMMY_SP, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith, noop_visit_mut_type};

include!(concat!(env!("OUT_DIR"), "/helpers.rs"));

/// A helper names no global and no variable twice, so one context does for all of it.
struct SetContext(SyntaxContext);

impl VisitMut for SetContext {
    noop_visit_mut_type!();

    fn visit_mut_syntax_context(&mut self, context: &mut SyntaxContext) {
        *context = self.0;
    }
}

impl Expander {
    pub fn helper_reference(&mut self, helper: Helper) -> Ident {
        if let Some((_, name)) = self.helpers.iter().find(|(used, _)| *used == helper) {
            return name.clone();
        }
        let name = Ident::new(self.temporaries.global(HELPERS[helper as usize].0), DUMMY_SP, fresh_context());
        self.helpers.push((helper, name.clone()));
        name
    }

    pub fn helper_call(&mut self, helper: Helper, args: Vec<Expr>) -> Expr {
        call(read(&self.helper_reference(helper)), args.into_iter().map(element).collect())
    }

    /// Function declarations are hoisted, so they can stand at the end, out of the reader's way.
    pub fn helper_declarations(self) -> impl Iterator<Item = Stmt> {
        self.helpers.into_iter().map(|(helper, ident)| {
            let mut tree =
                FnDecl::decode(&mut SliceReader::new(HELPERS[helper as usize].1)).expect("build.rs wrote it");
            tree.visit_mut_with(&mut SetContext(fresh_context()));
            FnDecl { ident, ..tree }.into()
        })
    }
}
