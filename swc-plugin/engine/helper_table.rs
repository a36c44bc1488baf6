//! For the shells' build scripts: turns `macro/data/helpers.ts` into a table.

use std::{env, fs, path::Path};
use swc_common::BytePos;
use swc_ecma_ast::*;
use swc_ecma_parser::{Parser, StringInput, Syntax};

const FILE: &str = "../../macro/data/helpers.ts";

/// Writes `HELPERS`, with each helper's name and the value of type `kind` that `row` spells for it.
pub fn write(kind: &str, row: impl Fn(&str, FnDecl) -> String) {
    println!("cargo::rerun-if-changed={FILE}");
    let source = fs::read_to_string(FILE).expect("macro/data is beside the workspace").replace("\r\n", "\n");
    let input = StringInput::new(&source, BytePos(1), BytePos(1 + source.len() as u32));
    let module = Parser::new(Syntax::Typescript(Default::default()), input, None).parse_module();
    let helpers = module
        .expect("valid TypeScript")
        .body
        .into_iter()
        .filter_map(|it| it.module_decl()?.export_decl()?.decl.fn_decl());
    let rows: String =
        helpers.map(|helper| format!("({:?}, {}),", helper.ident.sym.to_string(), row(&source, helper))).collect();
    let out = env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&out).join("helpers.rs"), format!("const HELPERS: &[(&str, {kind})] = &[{rows}];"))
        .expect("OUT_DIR is writable");
}
