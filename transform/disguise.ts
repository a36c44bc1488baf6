// SWC's printer loses a few pieces of syntax. Each goes through it disguised as something that it prints faithfully.
//
// A disguise holds a letter that the file does not use, and taking it off gives the original text back. So a pattern
// that also matches inside a string, a comment or JSX text does no harm. No line moves.

interface Disguise {
  /** What to replace, with `wear`. */
  find: RegExp;
  wear: string;
  /** A pattern for the same thing once printed, to replace with `restore`. */
  printed: string;
  restore: string;
}

/** `§` stands for the letter. Each pattern starts with plain text, and only then looks behind, to scan quickly. */
const DISGUISES: Disguise[] = [
  // `@logged #run() {}` loses its decorators, as does a private getter or setter. A public one keeps them.
  { find: /#(?<=[\s*)/]#)(?=[\p{ID_Start}$_][\p{ID_Continue}$]*\s*[(</])/gu, wear: "§", printed: "§", restore: "#" },
  { find: /#(?<=@[\w$.]+#)/g, wear: " §", printed: " ?§", restore: "#" },
  // `@(list[0])` loses its parentheses.
  { find: /@(?=\s*\()/g, wear: "@§", printed: "§", restore: "" },
  // `import type {} from "a"` becomes `import type "a"`.
  { find: /(\bimport\s*(?:type\s*)?)\{( *)\}(?=\s*from\s*["'](?![^"']*partialCall\.macro))/g, wear: "$1{$2§}", printed: "§ ?", restore: "" },
  // `let a!: T` loses its `!`.
  { find: /!(?=\s*:)(?<=(?:\blet\s|\bvar\s|,)\s*[\p{ID_Continue}$]+!)/gu, wear: ",§", printed: ", ?§", restore: "!" },
  // `export = a;` loses its semicolon, and so calls a next line that starts with `(`.
  { find: /export(?=\s*=[^=])(?<![\w$.#\\]export)/g, wear: "§", printed: "§", restore: "export" },
  // `static [key: string]: T` loses its `static`.
  { find: /\bstatic(?= +(?:readonly +)?\[\s*[\w$]+\s*:)/g, wear: "§;", printed: "§;", restore: "static" },
  // `return class<T> {}` loses its `<T>`. Where a macro may be about to give the class a name, it is left alone.
  { find: /\bclass(?=\s*<)(?<=(?:=>?|\b(?:return|default|abstract))\s*class)/g, wear: "class §", printed: " §", restore: "" },
];

/** Canadian syllabics: several hundred letters, each one UTF-16 unit long and one cell wide. */
const FIRST_LETTER = 0x1401;

export interface Disguised {
  source: string;
  undo(printed: string): string;
}

export function disguise(original: string): Disguised {
  const letters = unusedLetters(original);
  const worn: [printed: RegExp, restore: string][] = [];
  let source = original;
  for (const { find, wear, printed, restore } of DISGUISES) {
    if (source.search(find) < 0) continue;
    const letter = letters.next().value;
    source = source.replace(find, wear.replace("§", letter));
    worn.unshift([new RegExp(printed.replace("§", letter), "g"), restore]);
  }
  return { source, undo: (printed) => worn.reduce((text, [pattern, restore]) => text.replace(pattern, restore), printed) };
}

function* unusedLetters(source: string): Generator<string, never> {
  for (let code = FIRST_LETTER; ; code++) {
    const letter = String.fromCodePoint(code);
    // The engine can write out a character that the source has as an escape or an entity.
    const anySpelling = new RegExp(`${letter}|(?:\\\\u\\{?|&#x)0*${code.toString(16)}|&#0*${code};`, "i");
    if (/\p{Lo}/u.test(letter) && !anySpelling.test(source)) yield letter;
  }
}
