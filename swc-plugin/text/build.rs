//! Cuts the types out of each helper in `macro/data/helpers.ts`, and keeps its text from the parameters on.

use swc_common::{Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

#[path = "../engine/helper_table.rs"]
mod helper_table;

/// The parts of the text that are types.
struct Types(Vec<Span>);

impl Visit for Types {
    fn visit_ts_type_ann(&mut self, annotation: &TsTypeAnn) {
        self.0.push(annotation.span);
    }

    fn visit_ts_as_expr(&mut self, cast: &TsAsExpr) {
        cast.expr.visit_with(self);
        self.0.push(cast.span.with_lo(cast.expr.span().hi));
    }
}

fn main() {
    // transform/instance.ts resets the statics, which lie between these two.
    println!("cargo::rustc-cdylib-link-arg=--export=__global_base");
    println!("cargo::rustc-cdylib-link-arg=--export=__data_end");
    helper_table::write("&str", |source, helper| {
        let mut types = Types(vec![]);
        helper.function.visit_with(&mut types);
        types.0.push(helper.function.span.shrink_to_hi());
        types.0.sort_by_key(|span| span.lo);
        let (mut text, mut from) = (String::new(), helper.ident.span.hi);
        for span in types.0 {
            // The `?` of an optional parameter stands before its type.
            text += source[from.0 as usize - 1..span.lo.0 as usize - 1].trim_end_matches('?');
            from = span.hi;
        }
        format!("{text:?}")
    });
}
