//! Is this value fixed, judged or conditional? The answer is plain data.

pub mod lists;
pub mod markers;
pub mod objects;
pub mod place;
pub mod plans;
pub mod policy;
pub mod slots;
