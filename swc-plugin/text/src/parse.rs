//! Parses a file, and resolves its names.

use crate::{
    comments::CommentRanges,
    source::{Range, Source, range},
    workarounds::{close_gap_before_string, with_short_ladders},
};
use partial_call_engine::{BuildError, Result};
use swc_common::{BytePos, Mark, Spanned};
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

/// The tree, and the comments in order.
type Parsed = std::result::Result<(Program, Vec<Range>), Error>;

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
fn parse_as(text: &str, dialect: Dialect, is_commonjs: bool) -> Parsed {
    let comments = CommentRanges::default();
    // A shebang may follow a byte-order mark.
    let code = text[1..].trim_start_matches('\u{feff}');
    let input = StringInput::new(code, BytePos((text.len() - code.len()) as u32), BytePos(text.len() as u32));
    let mut parser = Parser::new_from(Lexer::new(syntax_of(dialect), EsVersion::latest(), input, Some(&comments)));
    let program = if is_commonjs { parser.parse_commonjs().map(Program::Script) } else { parser.parse_program() };
    if let Some(error) = parser.take_errors().into_iter().next() {
        return Err(error);
    }
    Ok((program?, comments.in_order()))
}

/// Tries each way in which the file may have to be read.
fn parse(text: &str, dialect: Dialect) -> Parsed {
    let mut parsed = parse_as(text, dialect, false);
    if dialect.may_return {
        return parsed.or_else(|error| parse_as(text, dialect, true).or(Err(error)));
    }
    let (mut copy, mut gaps) = (None, Vec::new());
    while let Err(error) = &parsed
        && dialect.jsx
        && let copy = copy.get_or_insert_with(|| text.to_string())
        && let Some(gap) = close_gap_before_string(copy, error.span().lo.0 as usize)
    {
        let again = parse_as(copy, dialect, false);
        if again.as_ref().is_err_and(|it| it.span().lo <= error.span().lo) {
            break;
        }
        gaps.push(gap);
        parsed = again;
    }
    let (program, mut comments) = parsed?;
    // In the copy, the comments of a gap stand one byte earlier.
    for comment in comments.iter_mut().filter(|it| gaps.iter().any(|gap| gap.lo <= it.lo && it.lo < gap.hi)) {
        *comment = range(comment.lo + 1, comment.hi + 1);
    }
    Ok((program, comments))
}

fn body_of(program: Program) -> Vec<ModuleItem> {
    match program {
        Program::Module(module) => module.body,
        script => script.script().into_iter().flat_map(|it| it.body).map(ModuleItem::from).collect(),
    }
}

/// A tree for work that does not depend on scopes.
pub fn parse_unresolved(text: &str, dialect: Dialect) -> Option<(Vec<ModuleItem>, Source<'_>)> {
    let (program, comments) = parse(with_short_ladders(text).as_deref().unwrap_or(text), dialect).ok()?;
    Some((body_of(program), Source { text, comments }))
}

/// A tree in which each name says which declaration it refers to.
pub fn parse_resolved(text: &str, dialect: Dialect) -> Result<(Vec<ModuleItem>, Source<'_>)> {
    let (mut program, comments) =
        parse(text, dialect).map_err(|error| BuildError { span: error.span(), text: error.kind().msg().into() })?;
    program.visit_mut_with(&mut resolver(Mark::new(), Mark::new(), dialect.typescript));
    Ok((body_of(program), Source { text, comments }))
}
