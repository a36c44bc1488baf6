//! Parses a file, and resolves its names.

use crate::source::{Range, Source};
use partial_call_engine::{BuildError, Result};
use swc_common::{BytePos, Mark, Spanned, comments::SingleThreadedComments};
use swc_ecma_ast::{EsVersion, ModuleItem, Program};
use swc_ecma_parser::{EsSyntax, Lexer, Parser, StringInput, Syntax, TsSyntax, error::Error};
use swc_ecma_transforms_base::resolver;
use swc_ecma_visit::VisitMutWith;

#[derive(Clone, Copy)]
pub struct Dialect {
    pub typescript: bool,
    pub jsx: bool,
    /// Whether it is TypeScript that may be CommonJS, with a `return` at the top level.
    pub may_return: bool,
}

fn syntax_of(Dialect { typescript, jsx, .. }: Dialect) -> Syntax {
    match typescript {
        true => Syntax::Typescript(TsSyntax { tsx: jsx, decorators: true, ..Default::default() }),
        false => Syntax::Es(EsSyntax {
            jsx,
            decorators: true,
            decorators_before_export: true,
            auto_accessors: true,
            explicit_resource_management: true,
            import_attributes: true,
            allow_return_outside_function: true,
            ..Default::default()
        }),
    }
}

/// The parser goes on after some mistakes. Any of them fails the file.
fn parse_as(text: &str, dialect: Dialect, is_commonjs: bool) -> std::result::Result<(Program, Vec<Range>), Error> {
    let comments = SingleThreadedComments::default();
    // A shebang may follow a byte-order mark.
    let code = text[1..].trim_start_matches('\u{feff}');
    let input = StringInput::new(code, BytePos((text.len() - code.len()) as u32), BytePos(text.len() as u32));
    let mut parser = Parser::new_from(Lexer::new(syntax_of(dialect), EsVersion::latest(), input, Some(&comments)));
    let program = if is_commonjs { parser.parse_commonjs().map(Program::Script) } else { parser.parse_program() };
    if let Some(error) = parser.take_errors().into_iter().next() {
        return Err(error);
    }
    let (leading, trailing) = comments.borrow_all();
    let mut ranges: Vec<Range> = leading.values().chain(trailing.values()).flatten().map(|it| it.span.into()).collect();
    ranges.sort_unstable();
    ranges.dedup();
    Ok((program?, ranges))
}

pub fn parse(text: &str, dialect: Dialect) -> Result<(Vec<ModuleItem>, Source<'_>)> {
    let (mut program, comments) = parse_as(text, dialect, false)
        .or_else(|error| if dialect.may_return { parse_as(text, dialect, true).or(Err(error)) } else { Err(error) })
        .map_err(|error| BuildError { span: error.span(), text: error.kind().msg().into() })?;
    program.visit_mut_with(&mut resolver(Mark::new(), Mark::new(), dialect.typescript));
    let body = match program {
        Program::Module(module) => module.body,
        script => script.script().into_iter().flat_map(|it| it.body).map(ModuleItem::from).collect(),
    };
    Ok((body, Source { text, comments }))
}
