use swc_core::ecma::ast::Program;
use swc_core::plugin::{plugin_transform, proxies::TransformPluginProgramMetadata};
#[plugin_transform]
pub fn process(program: Program, _m: TransformPluginProgramMetadata) -> Program { program }
