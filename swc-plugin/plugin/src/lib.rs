//! The entry `partial-call/swc-plugin`: the shell that runs the engine inside SWC.

mod comments;
mod helpers;
mod options;
mod shell;

use cbor4ii::core::{dec, enc};
use partial_call_engine::MACRO_NAME;
use swc_core::common::errors::HANDLER;
use swc_core::ecma::ast;
use swc_core::plugin::{plugin_transform, proxies::TransformPluginProgramMetadata};

/// What the host sent. Decoding is most of a plugin's cost, so a file that never names the macro stays as bytes.
/// `#[plugin_transform]` decodes into whichever type is called `Program`.
pub enum Program {
    Bytes(Vec<u8>),
    Tree(ast::Program),
}

impl<'de> dec::Decode<'de> for Program {
    fn decode<R: dec::Read<'de>>(reader: &mut R) -> Result<Self, dec::Error<R::Error>> {
        match reader.fill(usize::MAX)? {
            dec::Reference::Long(bytes) if memchr::memmem::find(bytes, MACRO_NAME.as_bytes()).is_none() => {
                Ok(Self::Bytes(bytes.to_vec()))
            }
            _ => ast::Program::decode(reader).map(Self::Tree),
        }
    }
}

impl enc::Encode for Program {
    fn encode<W: enc::Write>(&self, writer: &mut W) -> Result<(), enc::Error<W::Error>> {
        match self {
            Self::Bytes(bytes) => Ok(writer.push(bytes)?),
            Self::Tree(tree) => tree.encode(writer),
        }
    }
}

#[plugin_transform]
pub fn process(mut program: Program, metadata: TransformPluginProgramMetadata) -> Program {
    let result = options::read_options(metadata.get_transform_plugin_config()).and_then(|output| match &mut program {
        Program::Bytes(_) => Ok(()),
        Program::Tree(tree) => shell::expand_program(tree, metadata.comments, output),
    });
    if let Err(error) = result {
        // The host draws a span of several lines without a column.
        HANDLER.with(|handler| handler.struct_span_err(error.span.shrink_to_lo(), &error.text).emit());
    }
    program
}
