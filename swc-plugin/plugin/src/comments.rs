//! Keeps the comments that hang on positions which an expansion drops.

use swc_core::common::{
    BytePos, Span, Spanned,
    comments::{Comment, CommentKind, Comments},
};
use swc_core::ecma::ast::*;
use swc_core::plugin::proxies::PluginCommentsProxy;

/// The comments from `start` to `end`. The host can only be asked about one position at a time.
fn take_comments(comments: Option<PluginCommentsProxy>, start: BytePos, end: BytePos) -> Vec<Comment> {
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

/// Takes the places of the imports out of the program, and hands their comments to the next statement.
pub fn remove_places(body: &mut Vec<ModuleItem>, places: &[Span], comments: Option<PluginCommentsProxy>) {
    let (mut removed, mut moving) = (None::<Span>, Vec::new());
    for mut statement in std::mem::take(body) {
        let span = statement.span();
        if matches!(statement, ModuleItem::Stmt(Stmt::Empty(_))) && places.contains(&span) {
            removed = removed.or(Some(span));
            moving.extend(take_comments(comments, span.lo, span.hi));
            continue;
        }
        if let Some(place) = removed.take().filter(|_| !moving.is_empty()) {
            // A generated statement has no position to hang a comment on, so it takes the import's.
            if let ModuleItem::Stmt(Stmt::Decl(Decl::Fn(it))) = &mut statement
                && span.is_dummy()
            {
                it.function.span = place.shrink_to_lo();
            }
            let start = statement.span().lo;
            moving.extend(comments.take_leading(start).unwrap_or_default());
            comments.add_leading_comments(start, std::mem::take(&mut moving));
        }
        body.push(statement);
    }
    if let Some(place) = removed.filter(|_| !moving.is_empty()) {
        match body.last() {
            Some(last) => comments.add_trailing_comments(last.span().hi, moving),
            None => comments.add_leading_comments(place.lo, moving),
        }
    }
}
