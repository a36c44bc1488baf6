//! The text of a file, and what stands between its tokens.

use std::{collections::BinaryHeap, mem};
use swc_common::Span;

/// Bytes of the source.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Range {
    pub lo: u32,
    pub hi: u32,
}

impl From<Span> for Range {
    fn from(span: Span) -> Self {
        Self { lo: span.lo.0, hi: span.hi.0 }
    }
}

pub fn range(lo: u32, hi: u32) -> Range {
    Range { lo, hi }
}

/// A heap sort. The standard one is so much code that compiling it takes V8 longer than any sort here.
pub fn sort<T: Ord>(items: &mut Vec<T>) {
    if !items.is_sorted() {
        *items = BinaryHeap::from(mem::take(items)).into_sorted_vec();
    }
}

pub fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

pub fn is_space(character: char) -> bool {
    character.is_whitespace() || character == '\u{feff}'
}

/// Whether the byte may be part of a name, a keyword or a number.
pub fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$' | b'\\' | 0x80..)
}

pub struct Source<'a> {
    /// It starts at index 1.
    pub text: &'a str,
    /// In order.
    pub comments: Vec<Range>,
}

impl<'a> Source<'a> {
    pub fn slice(&self, Range { lo, hi }: Range) -> &'a str {
        &self.text[lo as usize..hi as usize]
    }

    pub fn byte(&self, at: u32) -> u8 {
        self.text.as_bytes()[at as usize]
    }

    pub fn breaks_line(&self, range: Range) -> bool {
        self.slice(range).contains(is_line_break)
    }

    /// The line ending that the file uses first.
    pub fn line_ending(&self) -> &'static str {
        match memchr::memchr2(b'\n', b'\r', self.text.as_bytes()).map(|at| &self.text.as_bytes()[at..]) {
            Some([b'\r', b'\n', ..]) => "\r\n",
            Some([b'\r', ..]) => "\r",
            _ => "\n",
        }
    }

    /// The end of the comment that starts here, if one does.
    pub fn comment_at(&self, at: u32) -> Option<u32> {
        // Scripts also have `<!--` and `-->`.
        let index =
            matches!(self.byte(at), b'/' | b'<' | b'-').then(|| self.comments.binary_search_by_key(&at, |it| it.lo));
        Some(self.comments[index?.ok()?].hi)
    }

    /// Where the white space from the start of `within` ends.
    pub fn skip_space(&self, within: Range) -> u32 {
        within.hi - self.slice(within).trim_start_matches(is_space).len() as u32
    }

    /// Where the white space and comments from the start of `within` end.
    pub fn skip_trivia(&self, Range { mut lo, hi }: Range) -> u32 {
        loop {
            lo = self.skip_space(range(lo, hi));
            match (lo < hi).then(|| self.comment_at(lo)).flatten() {
                Some(end) => lo = end,
                None => return lo,
            }
        }
    }

    /// Whether these signs are all that the range holds, apart from white space and comments.
    pub fn holds_only(&self, Range { mut lo, hi }: Range, signs: &str) -> bool {
        if lo > hi {
            return false;
        }
        for sign in signs.bytes() {
            lo = self.skip_trivia(range(lo, hi));
            if lo == hi || self.byte(lo) != sign {
                return false;
            }
            lo += 1;
        }
        self.skip_trivia(range(lo, hi)) == hi
    }
}
