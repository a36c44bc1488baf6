//! Collects where the comments are. SWC's own store would also index them by the tokens beside them.

use crate::source::{Range, sort};
use std::cell::RefCell;
use swc_common::{
    BytePos,
    comments::{Comment, Comments},
};

#[derive(Default)]
pub struct CommentRanges(RefCell<Vec<Range>>);

impl CommentRanges {
    pub fn in_order(&self) -> Vec<Range> {
        let mut ranges = self.0.take();
        sort(&mut ranges);
        ranges.dedup();
        ranges
    }
}

/// The lexer only adds comments, one at a time.
macro_rules! unused {
    ($($method:ident($($parameter:ty),*) -> $result:ty;)*) => {
        $(fn $method(&self, $(_: $parameter),*) -> $result { unreachable!() })*
    };
}

impl Comments for CommentRanges {
    fn add_leading(&self, _: BytePos, comment: Comment) {
        self.0.borrow_mut().push(comment.span.into());
    }

    fn add_trailing(&self, at: BytePos, comment: Comment) {
        self.add_leading(at, comment);
    }

    unused! {
        add_leading_comments(BytePos, Vec<Comment>) -> ();
        add_trailing_comments(BytePos, Vec<Comment>) -> ();
        add_pure_comment(BytePos) -> ();
        has_leading(BytePos) -> bool;
        has_trailing(BytePos) -> bool;
        move_leading(BytePos, BytePos) -> ();
        move_trailing(BytePos, BytePos) -> ();
        get_leading(BytePos) -> Option<Vec<Comment>>;
        get_trailing(BytePos) -> Option<Vec<Comment>>;
        take_leading(BytePos) -> Option<Vec<Comment>>;
        take_trailing(BytePos) -> Option<Vec<Comment>>;
    }
}
