//! The walk, and one file for each construct.
//!
//! Each construct is marked `#[inline(never)]`, so that V8 compiles only those that a project uses.

pub mod call;
pub mod compact;
pub mod expander;
pub mod jsx;
pub mod macros;
pub mod named;
pub mod partial;
pub mod shell;
pub mod sites;
pub mod walk;
