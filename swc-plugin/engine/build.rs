//! Turns the data that both engines share, `macro/data`, into Rust.

use std::{collections::BTreeMap, env, fs, path::Path};

fn read(name: &str) -> String {
    let path = format!("../../macro/data/{name}");
    println!("cargo::rerun-if-changed={path}");
    fs::read_to_string(path).expect("macro/data is beside the workspace")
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

/// A JSON list of strings, as a constant.
fn list(name: &str) -> String {
    let items: Vec<String> = serde_json::from_str(&read(&format!("{name}.json"))).expect("valid JSON");
    format!("const {}: &[&str] = &{items:?};", name.to_uppercase())
}

fn main() {
    let out = env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    let write = |name, code| fs::write(Path::new(&out).join(format!("{name}.rs")), code).expect("OUT_DIR is writable");
    write("messages", messages());
    for name in ["attributes", "hoisting", "inherited"] {
        write(name, list(name));
    }
}
