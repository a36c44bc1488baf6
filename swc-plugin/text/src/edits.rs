//! The changes to a file. An edit may hold slices of the source, and those may hold further edits.

use crate::{
    layout::Layout,
    map::Renderer,
    source::{Range, Source, is_word_byte, range, sort},
};
use rustc_hash::FxHashMap;
use std::{borrow::Cow, cmp::Reverse};

pub type Text = Cow<'static, str>;

pub enum Part {
    /// New text, and the place in the source that it maps to, if not to that of the token before it.
    Text(Text, Option<u32>),
    /// A slice of the source, with the edits in it applied.
    Slice(Range),
    /// A slice of the source as it is.
    Copy(Range),
}

struct Edit {
    range: Range,
    parts: Vec<Part>,
}

/// Of two edits that start together, the outer one comes first.
fn order(range: Range) -> (u32, Reverse<u32>) {
    (range.lo, Reverse(range.hi))
}

#[derive(Default)]
pub struct Edits {
    /// Each comes after those inside it.
    list: Vec<Edit>,
    /// Where each site starts, and the first byte of its first token now.
    pub first_bytes: FxHashMap<u32, u8>,
}

impl Edits {
    pub fn replace(&mut self, range: Range, parts: Vec<Part>) {
        self.list.push(Edit { range, parts });
    }

    /// Puts text before and after a range.
    pub fn wrap(&mut self, range: Range, before: impl Into<Text>, after: impl Into<Text>) {
        self.replace(range, vec![Part::Text(before.into(), None), Part::Slice(range), Part::Text(after.into(), None)]);
    }

    pub fn first_byte(&self, source: &Source, at: u32) -> u8 {
        self.first_bytes.get(&at).copied().unwrap_or_else(|| source.byte(at))
    }

    pub fn parenthesise(&mut self, range: Range) {
        self.first_bytes.insert(range.lo, b'(');
        self.wrap(range, "(", ")");
    }

    /// A line break before the first token or after the last could end a statement, as after `return` or before `as`.
    /// Those tokens could also join their neighbours. Parentheses prevent both.
    pub fn replace_site(&mut self, source: &Source, site: Range, layout: Layout, is_child: bool) {
        let Layout { mut parts, first, breaks_outside } = layout;
        let mut first_byte = match &parts[first] {
            Part::Text(text, _) => text.as_bytes()[0],
            Part::Slice(range) | Part::Copy(range) => self.first_byte(source, range.lo),
        };
        // `//` and `returnf`.
        let joins_before = (first > 0 || first_byte != source.byte(site.lo))
            && match source.byte(site.lo - 1) {
                b'/' => first > 0 || first_byte == b'/',
                before => {
                    first == 0
                        && is_word_byte(before)
                        && !is_word_byte(source.byte(site.lo))
                        && is_word_byte(first_byte)
                }
            };
        // `f(a)!==b`. No other expansion ends in a sign that can join the next, or in a word without parentheses.
        let joins_after = matches!(parts.last(), Some(Part::Slice(last)) if source.byte(last.hi - 1) == b'!')
            && source.text[site.hi as usize..].starts_with('=');
        if !is_child && (breaks_outside || joins_before || joins_after) {
            parts.insert(0, Part::Text("(".into(), Some(site.lo)));
            parts.push(Part::Text(")".into(), Some(site.hi - 1)));
            first_byte = b'(';
        }
        self.first_bytes.insert(site.lo, first_byte);
        self.replace(site, parts);
    }

    pub fn apply(&self, source: &Source, renderer: &mut Renderer) {
        let mut keys: Vec<_> = self.list.iter().enumerate().map(|(at, it)| (order(it.range), Reverse(at))).collect();
        sort(&mut keys);
        let sorted: Vec<&Edit> = keys.iter().map(|(_, at)| &self.list[at.0]).collect();
        render(&sorted, range(1, source.text.len() as u32), renderer);
    }
}

fn render(edits: &[&Edit], Range { mut lo, hi }: Range, renderer: &mut Renderer) {
    let mut rest = &edits[edits.partition_point(|edit| order(edit.range) < order(range(lo, hi)))..];
    while let Some((edit, later)) = rest.split_first().filter(|(edit, _)| edit.range.lo < hi) {
        renderer.copy(range(lo, edit.range.lo));
        let (inside, after) = later.split_at(later.partition_point(|it| it.range.lo < edit.range.hi));
        for part in &edit.parts {
            match part {
                Part::Text(text, origin) => renderer.write(text, *origin),
                Part::Slice(slice) => render(inside, *slice, renderer),
                Part::Copy(slice) => renderer.copy(*slice),
            }
        }
        (lo, rest) = (edit.range.hi, after);
    }
    renderer.copy(range(lo, hi));
}
