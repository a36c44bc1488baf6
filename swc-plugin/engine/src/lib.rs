//! Expands the macros in a tree. It knows no host, and each module mirrors the file of the same name in `macro/`.

mod expand;
mod file;
mod options;
mod plan;
mod read;
mod write;

pub use expand::shell::Shell;
pub use file::expand_file;
pub use options::Output;
pub use read::errors::{BuildError, Message, Result, fail};
pub use read::imports::{MACRO_NAME, Removed};
pub use write::helpers::Helper;
pub use write::temporaries::fresh_context;
