// A template is not JavaScript, so no engine can expand a macro there. This finds one, to fail the build.
import { BLOCK } from "./scripts";

export interface MacroCall {
  name: string;
  offset: number;
}

/** `{{ … }}`, or the value of a directive such as `v-if`, `:title`, `@click` or `#item`. */
const VUE_EXPRESSION = /\{\{([^]*?)\}\}|[\s(](?:v-|[:@#.])[^\s=<>"']*\s*=\s*(?:"([^"]*)"|'([^']*)')/dg;
const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/y;
const COMMENT = /\/\*[^]*?\*\/|\/\/.*/y;
const CALL = /(?<![\p{ID_Continue}$]|(?<!\.\.)\.|#snippet\s+)([\p{ID_Start}$_][\p{ID_Continue}$]*)(?:\s*\.\s*\w+)*\s*(?:<[^()]*>)?\(/uy;

export function findMacroCall(source: string, file: string, names: string[]): MacroCall | undefined {
  const markup = source.replace(BLOCK, (block) => " ".repeat(block.length));
  for (const call of file.endsWith(".vue") ? vueCalls(markup) : textCalls(markup, { at: 0 }, "{")) {
    if (names.includes(call.name)) return call;
  }
  return undefined;
}

function* vueCalls(markup: string): Generator<MacroCall> {
  for (const match of markup.matchAll(VUE_EXPRESSION)) {
    const [start, end] = match.indices!.findLast((range) => range !== undefined)!;
    yield* codeCalls(markup.slice(0, end), { at: start });
  }
}

interface Cursor {
  at: number;
}

/** Reads text in which `opener` starts code: Svelte markup with `{`, or a template literal with `${`. */
function* textCalls(text: string, cursor: Cursor, opener: "{" | "${"): Generator<MacroCall> {
  while (cursor.at < text.length) {
    if (text.startsWith(opener, cursor.at)) {
      cursor.at += opener.length;
      yield* codeCalls(text, cursor);
    } else {
      const character = text[cursor.at++];
      if (opener === "${" && character === "`") return;
      if (opener === "${" && character === "\\") cursor.at++;
    }
  }
}

/** Reads code up to its closing brace. */
function* codeCalls(text: string, cursor: Cursor): Generator<MacroCall> {
  while (cursor.at < text.length) {
    const skipped = matchAt(STRING, text, cursor) ?? matchAt(COMMENT, text, cursor);
    if (skipped) {
      cursor.at += skipped[0].length;
      continue;
    }
    const name = matchAt(CALL, text, cursor)?.[1];
    if (name) yield { name, offset: cursor.at };
    const character = text[cursor.at++];
    if (character === "}") return;
    if (character === "{") yield* codeCalls(text, cursor);
    if (character === "`") yield* textCalls(text, cursor, "${");
  }
}

function matchAt(pattern: RegExp, text: string, cursor: Cursor): RegExpExecArray | null {
  pattern.lastIndex = cursor.at;
  return pattern.exec(text);
}
