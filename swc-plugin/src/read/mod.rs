//! What the source says.

pub mod bindings;
pub mod errors;
pub mod imports;
pub mod signature;
pub mod syntax;
