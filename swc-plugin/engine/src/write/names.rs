//! Chooses generated names: `_hint`, `_hint2`, …

use rustc_hash::{FxHashMap, FxHashSet};
use swc_atoms::Atom;

/// A hint that is not a plain ASCII word gives `_item`.
fn word_of(hint: Option<&str>) -> &str {
    let word = hint.unwrap_or_default().trim_start_matches('_');
    let starts_well = word.starts_with(|first: char| !first.is_ascii_digit());
    let is_plain = word.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'$');
    if starts_well && is_plain { word } else { "item" }
}

/// The first numbered name after `count` that is free.
pub fn next_name(word: &str, count: &mut u32, is_used: &dyn Fn(&Atom) -> bool) -> Atom {
    loop {
        *count += 1;
        let name = Atom::from(if *count == 1 { ["_", word].concat() } else { format!("_{word}{count}") });
        if !is_used(&name) {
            return name;
        }
    }
}

/// The names in one block. An inner block starts anew, since no expansion reads the variables of another.
#[derive(Default)]
pub struct Names {
    used: FxHashSet<Atom>,
    counts: FxHashMap<Atom, u32>,
    /// Each name, its word, and the word's count before it.
    log: Vec<(Atom, Atom, u32)>,
}

impl Names {
    pub fn size(&self) -> usize {
        self.log.len()
    }

    pub fn add(&mut self, hint: Option<&str>, taken: &FxHashSet<Atom>) -> Atom {
        let word = Atom::from(word_of(hint));
        let count = self.counts.entry(word.clone()).or_default();
        let before = *count;
        let name = next_name(&word, count, &|it| taken.contains(it) || self.used.contains(it));
        self.used.insert(name.clone());
        self.log.push((name.clone(), word, before));
        name
    }

    /// Frees the names that were added after there were `size`.
    pub fn truncate(&mut self, size: usize) {
        for (name, word, before) in self.log.drain(size..).rev() {
            self.used.remove(&name);
            self.counts.insert(word, before);
        }
    }
}
