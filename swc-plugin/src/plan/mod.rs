//! Is this value fixed, judged or conditional? The answer is plain data.

pub mod lists;
pub mod markers;
pub mod objects;
pub mod policy;
