//! Expands the macros in a tree. It knows no host. The four folders mirror those of `macro/`.

mod expand;
mod file;
mod mentions;
mod options;
mod plan;
mod read;
mod write;

pub use expand::shell::Shell;
pub use file::{expand_by_spelling, expand_file};
pub use options::Output;
pub use read::bindings::{Bindings, survey_bindings};
pub use read::errors::{BuildError, Message, Result, fail};
pub use read::imports::{MACRO_NAME, Removed, find_imports};
pub use read::syntax::{call_parts, key_name, unwrap};
pub use write::comparisons::open_comparisons;
pub use write::helpers::Helper;
pub use write::temporaries::fresh_context;
