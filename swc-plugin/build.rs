//! Turns the data that both engines share, `macro/data`, into Rust.

use cbor4ii::core::{enc::Encode, utils::BufWriter};
use std::{collections::BTreeMap, env, fs, path::Path};
use swc_common::{BytePos, DUMMY_SP, Span};
use swc_ecma_ast::*;
use swc_ecma_parser::{Parser, StringInput, Syntax};
use swc_ecma_visit::{VisitMut, VisitMutWith};

fn read(name: &str) -> String {
    let path = format!("../macro/data/{name}");
    println!("cargo::rerun-if-changed={path}");
    fs::read_to_string(path).expect("macro/data is beside the crate")
}

fn capitalised(name: &str) -> String {
    name[..1].to_uppercase() + &name[1..]
}

/// `enum Message { TooDeep, … }`, with the text of each.
fn messages() -> String {
    let messages: BTreeMap<String, String> = serde_json::from_str(&read("messages.json")).expect("valid JSON");
    let variants: String = messages.keys().map(|name| capitalised(name) + ",").collect();
    let texts: Vec<&String> = messages.values().collect();
    format!("#[derive(Clone, Copy)] pub enum Message {{ {variants} }} const TEXTS: &[&str] = &{texts:?};")
}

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

/// `enum Helper { CopyPresent, … }`, with the name and encoded tree of each. The plugin thus needs no parser.
fn helpers() -> String {
    let source = read("helpers.ts");
    let input = StringInput::new(&source, BytePos(1), BytePos(1 + source.len() as u32));
    let mut parser = Parser::new(Syntax::Typescript(Default::default()), input, None);
    let (mut variants, mut rows) = (String::new(), String::new());
    for item in parser.parse_module().expect("valid TypeScript").body {
        let ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(ExportDecl { decl: Decl::Fn(mut helper), .. })) = item else {
            continue;
        };
        helper.visit_mut_with(&mut DropTypes);
        let mut bytes = BufWriter::new(Vec::new());
        helper.encode(&mut bytes).expect("a tree can be encoded");
        variants += &(capitalised(&helper.ident.sym) + ",");
        rows += &format!("({:?}, &{:?}),", &*helper.ident.sym, bytes.buffer());
    }
    format!(
        "#[derive(Clone, Copy, PartialEq)] pub enum Helper {{ {variants} }} const HELPERS: &[(&str, &[u8])] = &[{rows}];"
    )
}

fn inherited() -> String {
    let keys: Vec<String> = serde_json::from_str(&read("inherited.json")).expect("valid JSON");
    format!("const INHERITED: &[&str] = &{keys:?};")
}

fn main() {
    let out = env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    for (name, code) in [("messages.rs", messages()), ("helpers.rs", helpers()), ("inherited.rs", inherited())] {
        fs::write(Path::new(&out).join(name), code).expect("OUT_DIR is writable");
    }
}
