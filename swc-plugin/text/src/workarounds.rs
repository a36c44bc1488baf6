//! Two faults of SWC's parser, each avoided by giving it a copy of the text with a few bytes changed. The copy has the
//! same length, and the result is still cut from the real text.

use crate::source::{Range, is_line_break, is_space, range};
use memchr::memmem;
use std::cmp::Reverse;

/// The length of the pieces that a ladder is cut into.
const RUNGS: usize = 256;

/// The parser goes down a whole `else if` ladder again for each branch that it adds. In a text with very many, this
/// blanks an `else` now and then. That can change a scope, but no expression.
pub fn with_short_ladders(text: &str) -> Option<String> {
    // A smaller file has no ladder long enough to matter, and is not searched.
    if text.len() < 1 << 17 {
        return None;
    }
    let is_rung = |at: &usize| {
        let (before, after) = (text[..*at].trim_end_matches([' ', '\t']), &text[at + 4..]);
        let is_if = after.trim_start().strip_prefix("if").is_some_and(|rest| rest.trim_start().starts_with('('));
        before.ends_with([';', '}', '\n']) && after.starts_with(is_space) && is_if
    };
    let rungs: Vec<usize> = memmem::find_iter(text.as_bytes(), "else").filter(is_rung).collect();
    (rungs.len() > 8 * RUNGS).then(|| {
        let mut copy = text.as_bytes().to_vec();
        rungs.iter().step_by(RUNGS).for_each(|at| copy[*at..at + 4].fill(b' '));
        String::from_utf8(copy).expect("only ASCII has changed")
    })
}

fn without_trivia(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(is_space);
        text = match text.as_bytes() {
            [b'/', b'/', ..] => text.trim_start_matches(|it| !is_line_break(it)),
            [b'/', b'*', ..] => text[2..].split_once("*/").unwrap_or_default().1,
            _ => return text,
        };
    }
}

/// The parser reads a JSX string by JavaScript's rules, with escapes and on one line, unless it follows its `=` at once.
/// If such a string may have caused the error, this moves the `=` up to it, and gives the range that it has moved over.
pub fn close_gap_before_string(text: &mut String, error: usize) -> Option<Range> {
    let suspects = text.match_indices('=').take_while(|(at, _)| *at < error).filter_map(|(sign, _)| {
        let rest = without_trivia(&text[sign + 1..]);
        let quote = text.len() - rest.len();
        let (content, _) = rest.get(1..)?.split_once(rest.chars().next().filter(|it| matches!(it, '"' | '\''))?)?;
        let is_misread = error <= quote + content.len() || content.ends_with('\\');
        (sign + 1 < quote && quote <= error && is_misread).then_some((sign, quote))
    });
    let (sign, quote) = suspects.min_by_key(|(_, quote)| Reverse(*quote))?;
    let moved = format!("{}=", &text[sign + 1..quote]);
    text.replace_range(sign..quote, &moved);
    Some(range(sign as u32, quote as u32))
}
