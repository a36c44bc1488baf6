//! One file from start to finish: find the imports, resolve their uses, expand them, and tidy up.

use crate::{
    expand::expander::Expander,
    options::Output,
    read::bindings::survey_bindings,
    read::errors::Result,
    read::imports::{find_imports, remove_imports},
};
use swc_core::common::Spanned;
use swc_core::ecma::ast::*;
use swc_core::plugin::proxies::PluginCommentsProxy;

fn expand(body: &mut Vec<ModuleItem>, comments: Option<PluginCommentsProxy>, output: Output) -> Result<()> {
    let imports = find_imports(body)?;
    // A file that names the macro without importing it may still `require` it where that cannot work.
    let bindings = survey_bindings(body, &imports)?;
    if imports.first.is_none() {
        return Ok(());
    }
    let mut cx = Expander::new(bindings, comments, output);
    cx.statements(body);
    cx.checked()?;
    body.extend(cx.helper_declarations().map(ModuleItem::from));
    remove_imports(body, &imports, comments);
    Ok(())
}

pub fn expand_file(program: &mut Program, comments: Option<PluginCommentsProxy>, output: Output) -> Result<()> {
    match program {
        Program::Module(module) => {
            expand(&mut module.body, comments, output)?;
            // A JSX pragma above the import has moved to the next statement, which may be a type that SWC is about to
            // strip. SWC also looks for one at the start of the module.
            let start = module.body.first().map_or(module.span.lo, |first| first.span().lo);
            module.span.lo = module.span.lo.max(start);
            Ok(())
        }
        Program::Script(script) => {
            let mut body = script.body.drain(..).map(ModuleItem::from).collect();
            let result = expand(&mut body, comments, output);
            script.body.extend(body.into_iter().filter_map(ModuleItem::stmt));
            result
        }
        #[cfg(swc_ast_unknown)]
        _ => Ok(()),
    }
}
