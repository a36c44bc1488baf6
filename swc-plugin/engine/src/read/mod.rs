//! What the source says.

pub mod bindings;
pub mod errors;
pub mod hoisting;
pub mod imports;
pub mod macros;
pub mod markers;
pub mod signature;
pub mod syntax;
