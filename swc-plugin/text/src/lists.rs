//! Prints the signs between the parts of a list. Where the source has the same signs between the same parts, its text
//! is used, so the neighbours of a changed part stay byte for byte.

use crate::{
    layout::Piece,
    print::Printer,
    source::{Range, range},
};

/// The signs round a list, and where the source has it, if it does.
pub struct Brackets {
    pub open: &'static str,
    pub close: &'static str,
    pub from: Option<u32>,
    pub to: Option<u32>,
}

impl Printer<'_> {
    /// Gives the range from the first slice that `print` wrote to the last.
    pub fn measure(&mut self, print: &mut dyn FnMut(&mut Self)) -> Option<Range> {
        let outer = self.extent.take();
        print(self);
        let inner = self.extent;
        if let Some(outer) = outer {
            self.cover(outer);
        }
        inner
    }

    /// Writes a sign and then a part, and gives the part's end in the source. `previous` is that of the part before.
    pub fn after(
        &mut self,
        sign: &'static str,
        is_spaced: bool,
        previous: Option<u32>,
        print: &mut dyn FnMut(&mut Self),
    ) -> Option<u32> {
        let at = self.pieces.len();
        self.pieces.push(Piece::Sign { sign, is_spaced, before: None });
        let extent = self.measure(print)?;
        let is_unchanged = matches!(self.pieces[at + 1], Piece::Slice(first) if first.lo == extent.lo);
        let gap =
            previous.map(|end| range(end, extent.lo)).filter(|gap| is_unchanged && self.source.holds_only(*gap, sign));
        self.pieces[at] = gap.map_or(Piece::Sign { sign, is_spaced, before: Some(extent.lo) }, Piece::Slice);
        gap.into_iter().for_each(|gap| self.cover(gap));
        Some(extent.hi)
    }

    /// Writes the sign that ends a node. `to` is that node's end in the source.
    pub fn close(&mut self, sign: &'static str, is_spaced: bool, previous: Option<u32>, to: Option<u32>) {
        if let Some(gap) =
            previous.zip(to).map(|(lo, hi)| range(lo, hi)).filter(|gap| self.source.holds_only(*gap, sign))
        {
            return self.slice(gap);
        }
        self.pieces.extend(is_spaced.then_some(Piece::Space));
        self.pieces.extend(to.into_iter().flat_map(|to| [Piece::Lines(to), Piece::Origin(to - 1)]));
        self.text(sign);
    }

    pub fn list<T>(&mut self, Brackets { open, close, from, to }: Brackets, items: &[T], print: fn(&mut Self, &T)) {
        let is_spaced = open == "{" && !items.is_empty();
        let mut previous = from;
        for (index, item) in items.iter().enumerate() {
            let (sign, is_spaced) = if index == 0 { (open, is_spaced) } else { (",", true) };
            previous = self.after(sign, is_spaced, previous, &mut |printer| print(printer, item));
        }
        if items.is_empty() {
            self.text(open);
        } else if let Some(comma) = self.trailing_comma(previous, to) {
            let gap = previous.map(|end| range(end, comma + 1)).filter(|gap| self.source.holds_only(*gap, ","));
            self.pieces.push(gap.map_or(Piece::Text(",".into()), Piece::Slice));
            previous = gap.map(|gap| gap.hi);
        }
        self.close(close, is_spaced, previous.filter(|_| !items.is_empty()), to);
    }

    /// Where the source has a comma after the last part.
    fn trailing_comma(&self, previous: Option<u32>, to: Option<u32>) -> Option<u32> {
        let (mut at, end, mut comma) = (previous?, to? - 1, None);
        while at < end {
            at = self.source.skip_trivia(range(at, end));
            if at < end {
                comma = (self.source.byte(at) == b',').then_some(at);
                at = self.source.text.ceil_char_boundary(at as usize + 1) as u32;
            }
        }
        comma
    }
}
