//! Keeps the comments that hang on positions which an expansion drops.

use swc_core::common::{
    BytePos, Span,
    comments::{Comment, CommentKind, Comments},
};
use swc_core::plugin::proxies::PluginCommentsProxy;

/// The comments from `start` to `end`. The host can only be asked about one position at a time.
pub fn take_comments(comments: Option<PluginCommentsProxy>, start: BytePos, end: BytePos) -> Vec<Comment> {
    let mut found = Vec::new();
    if start.is_dummy() || end.is_reserved_for_comments() {
        return found;
    }
    for position in (start.0..=end.0).map(BytePos) {
        if comments.has_leading(position) {
            found.extend(comments.take_leading(position).unwrap_or_default());
        }
        if comments.has_trailing(position) {
            found.extend(comments.take_trailing(position).unwrap_or_default());
        }
    }
    found
}

/// A comment may end up where a line break changes the meaning, as after `return` or before `as`.
fn on_one_line(mut comment: Comment) -> Comment {
    comment.text = comment.text.replace(['\n', '\r', '\u{2028}', '\u{2029}'], " ").into();
    if comment.kind == CommentKind::Line {
        comment.kind = CommentKind::Block;
        comment.text = format!("{} ", comment.text.replace("*/", "* /")).into();
    }
    comment
}

/// Moves each comment between the `kept` parts of `whole` to the next of them, or else behind `end`.
pub fn keep_comments(comments: Option<PluginCommentsProxy>, whole: Span, mut kept: Vec<Span>, end: BytePos) {
    if comments.is_none() || whole.is_dummy() {
        return;
    }
    let between = |start, end| -> Vec<_> { take_comments(comments, start, end).into_iter().map(on_one_line).collect() };
    kept.retain(|part| whole.contains(*part));
    kept.sort_by_key(|part| part.lo);
    let mut start = whole.lo + BytePos(1);
    for part in kept {
        let found = between(start, part.lo);
        if !found.is_empty() {
            comments.add_leading_comments(part.lo, found);
        }
        start = start.max(part.hi);
    }
    let mut found = between(start, whole.hi - BytePos(1));
    if !found.is_empty() {
        found.extend(comments.take_trailing(end).unwrap_or_default());
        comments.add_trailing_comments(end, found);
    }
}
