//! The places in a file's text where the walk may have work. Comments and strings count too, which only costs time.

use crate::read::imports::{Imports, MACRO_NAME};
use rustc_hash::FxHashSet;
use swc_common::Span;

/// A site must know whether it suspends. The span of a class may leave out its decorators, so none is passed over.
const KEYWORDS: [&str; 3] = ["await", "yield", "class"];

pub struct Mentions<'a> {
    /// In order.
    positions: Vec<u32>,
    /// The words that start with `_`, as every generated name does.
    pub underscored: FxHashSet<&'a [u8]>,
}

#[inline(always)]
fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'$'
}

/// Where each backslash is, and each word with one of these first bytes. The tables save a branch for each byte.
#[inline(never)]
fn candidates(text: &[u8], first_bytes: impl Iterator<Item = u8>) -> Vec<usize> {
    const ANYWHERE: u8 = 1;
    const AT_WORD_START: u8 = 2;
    let allows: [u8; 256] = std::array::from_fn(|byte| ANYWHERE | if is_word(byte as u8) { 0 } else { AT_WORD_START });
    let mut wanted = [0; 256];
    first_bytes.for_each(|byte| wanted[usize::from(byte)] = AT_WORD_START);
    wanted[usize::from(b'\\')] = ANYWHERE;
    let (mut found, mut allowed) = (Vec::new(), ANYWHERE | AT_WORD_START);
    for (at, byte) in text.iter().enumerate() {
        if wanted[usize::from(*byte)] & allowed != 0 {
            found.push(at);
        }
        allowed = allows[usize::from(*byte)];
    }
    found
}

impl<'a> Mentions<'a> {
    /// Gives `None` where the text may hide a name from this search, or loads the macro other than by `imports`.
    /// The spans of the tree are indexes of `text`.
    #[inline(never)]
    pub fn find(text: &'a str, imports: &Imports) -> Option<Self> {
        let locals = imports.locals.iter().map(|((name, _), _)| &**name);
        let words: Vec<&[u8]> = locals.chain(KEYWORDS).map(str::as_bytes).collect();
        let first_bytes = words.iter().filter_map(|word| word.first().copied()).chain([MACRO_NAME.as_bytes()[0], b'_']);
        let (bytes, mut loads) = (text.as_bytes(), 0);
        let mut mentions = Self { positions: vec![], underscored: FxHashSet::default() };
        for at in candidates(bytes, first_bytes) {
            let rest = &bytes[at..];
            // An escape that could be an ASCII letter of a name.
            if matches!(rest, [b'\\', b'u', b'{', ..] | [b'\\', b'u', b'0', b'0', b'2'..=b'7', ..]) {
                return None;
            }
            let word = &rest[..rest.iter().take_while(|byte| is_word(**byte)).count()];
            if words.contains(&word) {
                mentions.positions.push(at as u32);
            }
            if word.starts_with(b"_") {
                mentions.underscored.insert(word);
            }
            loads += usize::from(rest.starts_with(MACRO_NAME.as_bytes()));
        }
        (loads == imports.count && words.iter().all(|word| word.is_ascii())).then_some(mentions)
    }

    /// A node that the engine made has no span, and may hold anything.
    pub fn any_in(&self, span: Span) -> bool {
        let next = self.positions.get(self.positions.partition_point(|at| *at < span.lo.0));
        span.is_dummy() || next.is_some_and(|at| *at < span.hi.0)
    }
}
