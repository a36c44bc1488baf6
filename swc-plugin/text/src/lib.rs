//! The shell that takes text and gives text: it parses, runs the engine, and turns what changed into edits.
//! `transform/instance.ts` is the other side of the two functions here.

mod comments;
mod edits;
mod helpers;
mod layout;
mod lists;
mod map;
mod memory;
mod outline;
mod parse;
mod print;
mod print_jsx;
mod shell;
mod source;
mod statements;
mod units;
mod workarounds;

use partial_call_engine::Output;
use std::cell::RefCell;
use swc_common::{GLOBALS, Globals};

const TYPESCRIPT: u32 = 1;
const JSX: u32 = 2;
const MAY_RETURN: u32 = 4;
const ASSIGN: u32 = 8;
const MAP: u32 = 16;
const OUTLINE: u32 = 32;

const UNTOUCHED: u32 = 0;
const EXPANDED: u32 = 1;
const FAILED: u32 = 2;
const OUTLINED: u32 = 3;

/// The bytes that the caller reads after `expand` has returned.
#[derive(Default)]
struct Buffers {
    /// One spare byte and then the source, so that SWC's positions, which count from 1, are indexes.
    input: Vec<u8>,
    result: map::Rendered,
    header: [u32; 8],
}

thread_local!(static BUFFERS: RefCell<Buffers> = RefCell::default());

/// Gives the status, and the offset of an error.
fn run(text: &str, flags: u32, result: &mut map::Rendered) -> (u32, u32) {
    let has = |flag| flags & flag != 0;
    let dialect = parse::Dialect { typescript: has(TYPESCRIPT), jsx: has(JSX), may_return: has(MAY_RETURN) };
    if has(OUTLINE) {
        let Some(outline) = outline::outline_text(text, dialect) else { return (UNTOUCHED, 0) };
        result.text = outline;
        return (OUTLINED, 0);
    }
    match shell::expand_text(text, dialect, if has(ASSIGN) { Output::Assign } else { Output::Spread }, has(MAP)) {
        Ok(None) => (UNTOUCHED, 0),
        Ok(Some(rendered)) => {
            *result = rendered;
            (EXPANDED, 0)
        }
        Err(error) => {
            result.text = error.text;
            let before = &text[1..text.floor_char_boundary(error.span.lo.0 as usize).max(1)];
            (FAILED, before.encode_utf16().count() as u32)
        }
    }
}

/// Gives the place to write a source of at most `capacity` bytes of UTF-8.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(capacity: usize) -> *mut u8 {
    BUFFERS.with_borrow_mut(|buffers| {
        buffers.input.reserve_exact(capacity + 1);
        buffers.input.push(b' ');
        buffers.input.spare_capacity_mut().as_mut_ptr().cast()
    })
}

/// Gives eight numbers: the status, the offset of an error, then the address and length of the new text (or the error's
/// words, or the outline), of the ranges and of the mappings.
///
/// # Safety
/// The caller has written `length` bytes of UTF-8 to the place that `reserve` gave.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn expand(length: usize, flags: u32) -> *const u32 {
    BUFFERS.with_borrow_mut(|Buffers { input, result, header }| {
        let text = unsafe {
            input.set_len(length + 1);
            str::from_utf8_unchecked(input)
        };
        let (status, offset) = GLOBALS.set(&Globals::new(), || run(text, flags, result));
        let map::Rendered { text, ranges, mappings } = result;
        *header = [
            status,
            offset,
            text.as_ptr() as u32,
            text.len() as u32,
            ranges.as_ptr() as u32,
            ranges.len() as u32,
            mappings.as_ptr() as u32,
            mappings.len() as u32,
        ];
        header.as_ptr()
    })
}
