//! A plan as nodes.

pub mod assign;
pub mod closure;
pub mod comments;
pub mod helpers;
pub mod lists;
pub mod nodes;
pub mod parentheses;
pub mod spread;
pub mod temporaries;
