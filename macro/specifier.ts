// How the macro's module is named. swc-plugin/engine/src/read/imports.rs says the same in Rust.

export const MACRO_NAME = "partialCall.macro";

/** A file whose text does not match needs no transform. Give this to a bundler's native filter. */
export const MACRO_TEXT: RegExp = /partialCall\.macro/;

/** The last segment of a specifier that names the macro. */
export const MACRO_SEGMENT: string = String.raw`${MACRO_TEXT.source}(?:\.c?js)?`;

/** Every module specifier that the engines act on. */
export const MACRO_SPECIFIER: RegExp = new RegExp(String.raw`(?:^|[\\/])${MACRO_SEGMENT}$`);
