//! Weaves the comments and line breaks of a site into its expansion, so that none is lost and no later line moves.
//! Those in the user's own parts come along with them. The others go before the first part that stood after them.

use crate::{
    edits::{Part, Text},
    source::{Range, Source, is_space, range, sort},
};

/// What the printer writes.
pub enum Piece {
    Text(Text),
    /// A space, unless the source's own white space comes here.
    Space,
    /// The sign before a part of a list, and where that part starts in the source. Line breaks go between the two.
    Sign {
        sign: &'static str,
        is_spaced: bool,
        before: Option<u32>,
    },
    /// A part of the user's code. Each is written once.
    Slice(Range),
    /// A name or a constant once more, on one line.
    Copy(Range),
    /// A good place for the comments and line breaks before this position.
    Lines(u32),
    /// The next text maps to this position.
    Origin(u32),
}

pub struct Layout {
    pub parts: Vec<Part>,
    /// The part with the first token.
    pub first: usize,
    /// Whether a line break comes before that token, or after the last.
    pub breaks_outside: bool,
}

/// Adds each run of white space and comments in a dropped range, if it holds a comment or a line break. Gives the start
/// of the comments that share a line with whatever follows the range: they stay with it, as `/*#__PURE__*/` must.
fn find_runs(source: &Source, Range { mut lo, hi }: Range, before_slice: bool, runs: &mut Vec<Range>) -> u32 {
    while lo < hi {
        let (start, mut line_start, mut has_comment) = (lo, source.skip_space(range(lo, hi)), false);
        loop {
            let end = source.skip_space(range(lo, hi));
            if source.breaks_line(range(lo, end)) {
                line_start = end;
            }
            lo = end;
            let Some(end) = (lo < hi).then(|| source.comment_at(lo)).flatten() else { break };
            (lo, has_comment) = (end, true);
        }
        if lo == hi && before_slice {
            runs.extend(Some(range(start, line_start)).filter(|run| source.breaks_line(*run)));
            return line_start;
        }
        runs.extend(Some(range(start, lo)).filter(|run| has_comment || source.breaks_line(*run)));
        lo = source.text.ceil_char_boundary(lo as usize + 1) as u32;
    }
    hi
}

/// The comments and line breaks of a range that is removed.
pub fn remains(source: &Source, removed: Range) -> Vec<Part> {
    let mut runs = Vec::new();
    find_runs(source, removed, false, &mut runs);
    runs.into_iter().map(Part::Copy).collect()
}

struct Weaver<'a> {
    source: &'a Source<'a>,
    /// Those still to be written, last first.
    runs: Vec<Range>,
    parts: Vec<Part>,
    first: Option<usize>,
    origin: Option<u32>,
    wants_space: bool,
    ends_in_space: bool,
    /// Whether a line break has come since the last token.
    has_break: bool,
    starts_with_break: bool,
}

impl Weaver<'_> {
    fn push(&mut self, part: Part) {
        if std::mem::take(&mut self.wants_space) {
            self.push(Part::Text(" ".into(), None));
        }
        // The parts of every site are held until the file is done, so text that maps to the same place is joined.
        match (self.parts.last_mut(), part) {
            (Some(Part::Text(last, _)), Part::Text(text, None)) => last.to_mut().push_str(&text),
            (_, part) => self.parts.push(part),
        }
        self.ends_in_space = false;
    }

    fn token(&mut self, part: Part) {
        self.push(part);
        if self.first.is_none() {
            (self.first, self.starts_with_break) = (Some(self.parts.len() - 1), self.has_break);
        }
        (self.has_break, self.origin) = (false, None);
    }

    fn text(&mut self, text: Text) {
        if !text.is_empty() {
            self.token(Part::Text(text, self.origin));
        }
    }

    fn trivia(&mut self, run: Range) {
        let text = self.source.slice(run);
        self.wants_space &= !text.starts_with(is_space);
        self.push(Part::Copy(run));
        self.ends_in_space = text.ends_with(is_space);
        self.has_break |= self.source.breaks_line(run);
        self.origin = Some(run.hi);
    }

    fn flush(&mut self, before: u32) {
        while let Some(run) = self.runs.pop_if(|run| run.lo < before) {
            self.trivia(run);
        }
    }
}

pub fn lay_out(source: &Source, site: Range, pieces: Vec<Piece>) -> Layout {
    let mut slices: Vec<Range> =
        pieces.iter().filter_map(|it| if let Piece::Slice(it) = it { Some(*it) } else { None }).collect();
    sort(&mut slices);
    let (mut runs, mut leads, mut end) = (Vec::new(), Vec::with_capacity(slices.len()), site.lo);
    for slice in &slices {
        assert!(end <= slice.lo && slice.hi <= site.hi, "a part of the source would be written twice");
        leads.push(range(find_runs(source, range(end, slice.lo), true, &mut runs), slice.lo));
        end = slice.hi;
    }
    find_runs(source, range(end, site.hi), false, &mut runs);
    runs.reverse();

    let (parts, origin) = (Vec::with_capacity(pieces.len() / 2), Some(site.lo));
    let mut weaver = Weaver {
        source,
        runs,
        parts,
        origin,
        first: None,
        wants_space: false,
        ends_in_space: false,
        has_break: false,
        starts_with_break: false,
    };
    for piece in pieces {
        match piece {
            Piece::Text(text) => weaver.text(text),
            Piece::Sign { sign, is_spaced, before } => {
                weaver.text(sign.into());
                weaver.wants_space |= is_spaced && !weaver.ends_in_space;
                weaver.flush(before.unwrap_or_default());
                weaver.origin = before.or(weaver.origin);
            }
            Piece::Space => weaver.wants_space = !weaver.ends_in_space,
            Piece::Copy(copied) => weaver.token(Part::Copy(copied)),
            Piece::Lines(before) => weaver.flush(before),
            Piece::Origin(origin) => weaver.origin = Some(origin),
            Piece::Slice(slice) => {
                weaver.flush(slice.lo);
                let lead = leads[slices.partition_point(|it| *it < slice)];
                if lead.lo < lead.hi {
                    weaver.trivia(lead);
                }
                weaver.token(Part::Slice(slice));
            }
        }
    }
    weaver.flush(site.hi);
    Layout {
        parts: weaver.parts,
        first: weaver.first.unwrap_or_default(),
        breaks_outside: weaver.starts_with_break || weaver.has_break,
    }
}
