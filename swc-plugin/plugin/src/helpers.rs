//! Decodes the helpers that build.rs encoded.

use cbor4ii::core::{dec::Decode, utils::SliceReader};
use partial_call_engine::{Helper, fresh_context};
use swc_core::common::SyntaxContext;
use swc_core::ecma::ast::Function;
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

pub fn helper_tree(helper: Helper) -> Box<Function> {
    let (_, bytes) = HELPERS.iter().find(|(name, _)| *name == helper.name()).expect("helpers.ts has every helper");
    let mut tree = Function::decode(&mut SliceReader::new(bytes)).expect("build.rs wrote it");
    tree.visit_mut_with(&mut SetContext(fresh_context()));
    Box::new(tree)
}
