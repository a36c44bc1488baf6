//! One file from start to finish: find the imports, resolve their uses, expand them, and tidy up.

use crate::{
    expand::{expander::Expander, shell::Shell},
    options::Output,
    read::{
        bindings::survey_bindings,
        errors::Result,
        imports::{Removed, find_imports},
    },
    write::temporaries::HostKind,
};
use swc_ecma_ast::*;

/// Takes the statements of a module or script whose names are resolved. Gives `None` if it does not import the macro.
pub fn expand_file(body: &mut Vec<ModuleItem>, output: Output, shell: &mut dyn Shell) -> Result<Option<Removed>> {
    let imports = find_imports(body)?;
    // A file that names the macro without importing it may still `require` it where that cannot work.
    let bindings = survey_bindings(body, &imports)?;
    if imports.first.is_none() {
        return Ok(None);
    }
    let mut cx = Expander::new(bindings, output, shell);
    let directives = body.iter().take_while(|it| it.as_stmt().is_some_and(Stmt::can_precede_directive)).count();
    cx.statements(body, directives, HostKind::Bare);
    cx.checked()?;
    body.extend(cx.writer.helpers.declarations().map(ModuleItem::from));
    Ok(Some(imports.finish(body)))
}
