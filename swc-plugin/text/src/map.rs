//! Writes the result and its source map.

use crate::{
    source::{Range, Source, is_line_break, is_space, range, sort},
    units::{Units, wide_characters},
};

/// The caller joins the result from its own string, which may hold a lone surrogate that UTF-8 cannot.
#[derive(Default)]
pub struct Rendered {
    /// All the new text.
    pub text: String,
    /// The start and end of each piece of the result, in the source followed by the new text.
    pub ranges: Vec<u32>,
    pub mappings: Vec<u8>,
}

#[derive(Clone, Copy, Default)]
struct Position {
    line: u32,
    column: u32,
}

pub struct Renderer<'a> {
    source: &'a Source<'a>,
    wants_map: bool,
    line_starts: Vec<u32>,
    units: Units,
    result: Rendered,
    /// Where the next new text starts, in the terms of `ranges`.
    text_end: u32,
    column: u32,
    /// The column of the last segment on this line.
    mapped: Option<u32>,
    origin: Position,
}

const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

fn push_number(mappings: &mut Vec<u8>, number: i32) {
    let mut rest = (number.unsigned_abs() << 1) | u32::from(number < 0);
    while rest >= 32 {
        mappings.push(DIGITS[(rest & 31 | 32) as usize]);
        rest >>= 5;
    }
    mappings.push(DIGITS[rest as usize]);
}

/// The `$` of `${` starts a token of its own.
#[inline(always)]
fn is_word(bytes: &[u8], at: usize) -> bool {
    match bytes.get(at) {
        Some(b'$') => bytes.get(at + 1) != Some(&b'{'),
        byte => matches!(byte, Some(b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_')),
    }
}

impl<'a> Renderer<'a> {
    pub fn new(source: &'a Source<'a>, wants_map: bool) -> Self {
        let (bytes, wide) = (source.text.as_bytes(), wide_characters(source.text));
        let (units, mut result) = (Units::new(&wide), Rendered::default());
        let mut line_starts = Vec::new();
        if wants_map {
            let ends_line = |at: &usize| bytes[*at] == b'\n' || bytes.get(at + 1) != Some(&b'\n');
            let breaks = memchr::memchr2_iter(b'\n', b'\r', bytes).filter(ends_line);
            line_starts.extend([0].into_iter().chain(breaks).map(|at| at as u32 + 1));
            line_starts.extend(wide.iter().filter(|(_, it)| is_line_break(*it)).map(|(end, _)| end));
            sort(&mut line_starts);
            result.mappings.reserve(bytes.len().min(1 << 20));
        }
        let text_end = units.at(bytes.len() as u32);
        Self {
            source,
            wants_map,
            line_starts,
            units,
            result,
            text_end,
            column: 0,
            mapped: None,
            origin: Position::default(),
        }
    }

    fn position(&self, at: u32) -> Position {
        let line = self.line_starts.partition_point(|start| *start <= at) - 1;
        Position { line: line as u32, column: self.units.at(at) - self.units.at(self.line_starts[line]) }
    }

    fn add_range(&mut self, start: u32, end: u32) {
        match self.result.ranges.last_mut() {
            Some(last) if *last == start => *last = end,
            _ => self.result.ranges.extend([start, end]),
        }
    }

    /// Maps the current column to `origin`.
    fn segment(&mut self, origin: Position) {
        let mappings = &mut self.result.mappings;
        let step = self.column - self.mapped.unwrap_or_default();
        let (lines, columns) =
            (origin.line.wrapping_sub(self.origin.line), origin.column.wrapping_sub(self.origin.column));
        if self.mapped.is_some() && lines == 0 && columns == step && step < 16 {
            let digit = DIGITS[step as usize * 2];
            mappings.extend_from_slice(&[b',', digit, b'A', b'A', digit]);
        } else {
            mappings.extend(self.mapped.map(|_| b','));
            for number in [step, 0, lines, columns] {
                push_number(mappings, number as i32);
            }
        }
        (self.mapped, self.origin) = (Some(self.column), origin);
    }

    /// New text, which holds no line break.
    pub fn write(&mut self, text: &str, origin: Option<u32>) {
        if let Some(origin) = origin.filter(|_| self.wants_map) {
            self.segment(self.position(origin));
        }
        let units = if text.is_ascii() { text.len() } else { text.encode_utf16().count() } as u32;
        self.result.text.push_str(text);
        self.add_range(self.text_end, self.text_end + units);
        self.text_end += units;
        self.column += units;
    }

    /// Moves on in the source and the result alike.
    fn advance(&mut self, here: &mut Position, to: Position) {
        if to.line == here.line {
            self.column += to.column - here.column;
        } else {
            self.result.mappings.extend((here.line..to.line).map(|_| b';'));
            (self.column, self.mapped) = (to.column, None);
        }
        *here = to;
    }

    pub fn copy(&mut self, slice: Range) {
        if slice.lo < slice.hi {
            self.add_range(self.units.at(slice.lo), self.units.at(slice.hi));
            if self.wants_map {
                self.map_slice(slice);
            }
        }
    }

    /// Maps each comment, word and sign in a slice. Every token starts with one of those.
    fn map_slice(&mut self, Range { lo, hi }: Range) {
        let comments = &self.source.comments;
        let (mut here, mut from) = (self.position(lo), lo);
        for comment in comments[comments.partition_point(|it| it.lo < lo)..].iter().take_while(|it| it.hi <= hi) {
            self.map_code(range(from, comment.lo), &mut here);
            self.segment(here);
            self.advance(&mut here, self.position(comment.hi));
            from = comment.hi;
        }
        self.map_code(range(from, hi), &mut here);
    }

    fn map_code(&mut self, code: Range, here: &mut Position) {
        let text = self.source.slice(code);
        let (bytes, mut at, mut in_word) = (text.as_bytes(), 0, false);
        while let Some(&byte) = bytes.get(at) {
            let (mut length, mut units, mut is_blank) = (1, 1, byte <= b' ');
            let mut ends_line = byte == b'\n' || (byte == b'\r' && bytes.get(at + 1) != Some(&b'\n'));
            let was_in_word = std::mem::replace(&mut in_word, is_word(bytes, at));
            if in_word {
                while is_word(bytes, at + length) {
                    length += 1;
                }
                units = length;
            } else if !byte.is_ascii() {
                let character = text[at..].chars().next().unwrap_or_default();
                (length, units) = (character.len_utf8(), character.len_utf16());
                (is_blank, ends_line) = (is_space(character), is_line_break(character));
                in_word = !is_blank;
            }
            if !(is_blank || (in_word && was_in_word)) {
                self.segment(*here);
            }
            if ends_line {
                self.advance(here, Position { line: here.line + 1, column: 0 });
            } else {
                here.column += units as u32;
                self.column += units as u32;
            }
            at += length;
        }
    }

    /// Adds the text that follows the source, which maps to nothing.
    pub fn finish(mut self, ending: &str) -> Rendered {
        self.write(ending, None);
        self.result
    }
}
