//! The text of the helpers, which build.rs made.

use partial_call_engine::Helper;
use swc_common::SyntaxContext;
use swc_ecma_ast::Function;

include!(concat!(env!("OUT_DIR"), "/helpers.rs"));

/// A stand-in with no body. Its context is its row in the table.
pub fn helper_tree(helper: Helper) -> Box<Function> {
    let row = HELPERS.iter().position(|(name, _)| *name == helper.name()).expect("helpers.ts has every helper");
    Box::new(Function { ctxt: SyntaxContext::from_u32(row as u32), ..Default::default() })
}

/// The lines of a stand-in's helper, from its parameters on.
pub fn lines_of(stand_in: &Function) -> impl Iterator<Item = &'static str> {
    HELPERS[stand_in.ctxt.as_u32() as usize].1.lines()
}
