//! A plan as nodes.

pub mod assign;
pub mod closure;
pub mod comparisons;
pub mod helpers;
pub mod lists;
pub mod names;
pub mod nodes;
pub mod parentheses;
pub mod slots;
pub mod spread;
pub mod temporaries;
pub mod writer;
