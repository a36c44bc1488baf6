//! SWC counts bytes of UTF-8, and JavaScript and source maps count units of UTF-16.

/// The end of each character that is not ASCII, and by how much the bytes outnumber the units from there on.
pub struct Units(Vec<(u32, u32)>);

/// The characters that are not ASCII, each with the index of its end.
pub fn wide_characters(text: &str) -> Vec<(u32, char)> {
    const STEP: usize = 256;
    let mut found = Vec::new();
    for (index, chunk) in text.as_bytes().chunks(STEP).enumerate().filter(|(_, chunk)| !chunk.is_ascii()) {
        for at in (index * STEP..).take(chunk.len()).filter(|at| text.as_bytes()[*at] >= 0xc0) {
            found.extend(text[at..].chars().next().map(|it| ((at + it.len_utf8()) as u32, it)));
        }
    }
    found
}

impl Units {
    pub fn new(wide_characters: &[(u32, char)]) -> Self {
        // The text starts with one spare byte.
        let (mut surplus, mut total) = (vec![(0, 1)], 1);
        for (end, character) in wide_characters {
            total += (character.len_utf8() - character.len_utf16()) as u32;
            surplus.push((*end, total));
        }
        Self(surplus)
    }

    /// JavaScript's offset for a position of SWC's.
    pub fn at(&self, position: u32) -> u32 {
        position - self.0[self.0.partition_point(|(end, _)| *end <= position) - 1].1
    }
}
