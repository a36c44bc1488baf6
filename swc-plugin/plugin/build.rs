//! Encodes the tree of each helper in `macro/data/helpers.ts`. The plugin thus needs no parser.

use cbor4ii::core::{enc::Encode, utils::BufWriter};
use swc_common::{DUMMY_SP, Span};
use swc_ecma_ast::*;
use swc_ecma_visit::{VisitMut, VisitMutWith};

#[path = "../engine/helper_table.rs"]
mod helper_table;

/// Leaves plain JavaScript with no positions.
struct DropTypes;

impl VisitMut for DropTypes {
    fn visit_mut_span(&mut self, span: &mut Span) {
        *span = DUMMY_SP;
    }

    fn visit_mut_opt_ts_type_ann(&mut self, annotation: &mut Option<Box<TsTypeAnn>>) {
        *annotation = None;
    }

    fn visit_mut_ident(&mut self, ident: &mut Ident) {
        (ident.span, ident.optional) = (DUMMY_SP, false);
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        if let Expr::TsAs(cast) = expr {
            *expr = *cast.expr.clone();
        }
        expr.visit_mut_children_with(self);
    }
}

fn main() {
    helper_table::write("&[u8]", |_, mut helper| {
        helper.function.visit_mut_with(&mut DropTypes);
        let mut bytes = BufWriter::new(Vec::new());
        helper.function.encode(&mut bytes).expect("a tree can be encoded");
        format!("&{:?}", bytes.buffer())
    });
}
