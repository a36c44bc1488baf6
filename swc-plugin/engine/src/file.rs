//! One file from start to finish: find the imports, resolve their uses, expand them, and tidy up.

use crate::{
    expand::{expander::Expander, shell::Shell},
    mentions::Mentions,
    options::Output,
    read::{
        bindings::{Bindings, survey_bindings},
        errors::Result,
        hoisting::is_worklet,
        imports::{Removed, find_imports},
    },
    write::temporaries::HostKind,
};
use swc_ecma_ast::*;

fn expand_body(cx: &mut Expander, body: &mut Vec<ModuleItem>) -> Result<()> {
    cx.writer.helpers.is_inlining = is_worklet(body.iter().map_while(ModuleItem::as_stmt));
    let directives = body.iter().take_while(|it| it.as_stmt().is_some_and(Stmt::can_precede_directive)).count();
    cx.statements(body, directives, HostKind::Bare);
    body.extend(cx.writer.helpers.declarations().map(ModuleItem::from));
    cx.checked()
}

/// Takes the statements of a module or script whose names are resolved. Gives `None` if it does not import the macro.
pub fn expand_file(body: &mut Vec<ModuleItem>, output: Output, shell: &mut dyn Shell) -> Result<Option<Removed>> {
    let imports = find_imports(body)?;
    // A file that names the macro without importing it may still `require` it where that cannot work.
    let bindings = survey_bindings(body, &imports)?;
    if imports.first.is_none() {
        return Ok(None);
    }
    expand_body(&mut Expander::new(bindings, output, shell), body)?;
    Ok(Some(imports.finish(body)))
}

/// A shortcut for a tree whose names are not resolved. It takes every name that is spelled like an imported macro for
/// that macro, and walks only the code whose `text` mentions one. A declaration that hides a macro is then an error,
/// like any other use as a value.
///
/// Gives `None` after any error, and wherever scopes could change the result. The caller must then start again, with
/// a fresh tree and `expand_file`.
pub fn expand_by_spelling(
    text: &str,
    body: &mut Vec<ModuleItem>,
    output: Output,
    shell: &mut dyn Shell,
) -> Option<Removed> {
    let imports = find_imports(body).ok().filter(|it| it.first.is_some())?;
    let mentions = Mentions::find(text, &imports)?;
    let mut cx = Expander::new(Bindings::of_top_level(body, &imports), output, shell);
    cx.mentions = Some(&mentions);
    expand_body(&mut cx, body).ok()?;
    let may_collide = cx.writer.temporaries.all_names().any(|name| mentions.underscored.contains(name.as_bytes()));
    (!may_collide && !cx.bindings.needs_scopes.get()).then(|| imports.finish(body))
}
