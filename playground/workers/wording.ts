// SWC's parser speaks of tokens, `ident` and `<eof>`. These are its common errors, reworded for someone who is typing.

const WORDINGS: [RegExp, string][] = [
  [/^Unterminated string constant$/, "This string is never closed. Add its closing quote on the same line."],
  [/^Unterminated template$/, "This template string is never closed. Add its closing backtick."],
  [/^Unterminated block comment$/, "A comment is never closed. Add its closing */."],
  [/^Unterminated regexp literal$/, "This regular expression is never closed. Add its closing slash."],
  [/^Expected '<\/', got .*$/, "A JSX element is never closed. Add its closing tag."],
  [/^Expected corresponding JSX closing tag for (.*)$/, "This closing tag does not match the open $1."],
  [/^Expected ',', got '<eof>'$/, "The code ends too early. A closing bracket is missing."],
  [/^Expected '(.+)', got '<eof>'$/, "The code ends too early. A “$1” is missing."],
  [/^Expected ',', got .*$/, "A comma or a closing bracket is missing before this."],
  [/^Expected '(.+)', got .*$/, "A “$1” is missing before this."],
  [/^Expected ';', '}' or <eof>$/, "The statement cannot go on like this. Look for a missing operator or semicolon."],
  [/^Expression expected$/, "A value is missing here, or this does not belong here."],
  [/^Expected ident$/, "A name is missing here."],
  [/^Unexpected (?:token|character) [`'](.+?)[`'](?:\. Expected .*)?$/, "“$1” cannot stand here."],
];

export function inPlainWords(message: string): string {
  const wording = WORDINGS.find(([pattern]) => pattern.test(message));
  return wording ? message.replace(...wording) : `This is not valid TypeScript: ${message}`;
}
