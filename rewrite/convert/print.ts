// Spells a conditional spread as `key: test ? value : absent`, from slices of the source, with every comment.
import type { TSESLint, TSESTree as t } from "@typescript-eslint/utils";
import type { Choice, ConditionalKey } from "./choice";
import { shortForm } from "./operator";

/** Prettier's default. A longer line is broken as it would break it. */
const WIDTH = 80;
const LOOSER_THAN_A_TEST = /^(?:Conditional|Assignment|ArrowFunction|Sequence|Yield|TSAs|TSSatisfies)Expression$/;

export const lineBreakOf = ({ text }: Source): string => /\r\n?|\n/.exec(text)?.[0] ?? "\n";
export const indentOf = (source: Source, node: t.Node | t.Token): string =>
  /^[ \t]*/.exec(source.lines[node.loc.start.line - 1]!)![0];

/** The first and last token of an expression, with its own parentheses. */
function endsOf(source: Source, node: t.Node): [t.Token, t.Token] {
  let [first, last] = [source.getFirstToken(node)!, source.getLastToken(node)!];
  while (source.getTokenBefore(first)?.value === "(" && source.getTokenAfter(last)?.value === ")") {
    [first, last] = [source.getTokenBefore(first)!, source.getTokenAfter(last)!];
  }
  return [first, last];
}

/** The range of an expression and of the inline comments before it, which may be a JSDoc cast or `@__PURE__`. */
function rangeOf(source: Source, node: t.Node): t.Range {
  const [first, last] = endsOf(source, node);
  const inline = source.getCommentsBefore(first).find(({ loc }) => loc.start.line === first.loc.start.line);
  return [(inline ?? first).range[0], last.range[1]];
}

/** The text of a range, with its later lines indented as if its first stood at `indent`. */
function shifted(source: Source, node: t.Node, [start, end]: t.Range, indent: string): string {
  const text = source.text.slice(start, end);
  if (!/[\r\n]/.test(text)) return text;
  const old = indentOf(source, node);
  // The line breaks inside a template, a string or JSX text are part of a value.
  const values = source.getTokens(node).filter(({ loc }) => loc.start.line !== loc.end.line);
  return text.replace(new RegExp(`(?<=\\n)${old}(?![\\r\\n])`, "g"), (found, at: number) =>
    values.some(({ range }) => range[0] < start + at && start + at < range[1]) ? found : indent,
  );
}

/** One level of indentation, going by the first line that has any. */
function stepOf({ text }: Source): string {
  return /^(?:\t| {2,4})(?=[^\s*])/m.exec(text)?.[0] ?? "  ";
}

export function printKey(
  source: Source,
  { spread, choice, properties: [property], name }: ConditionalKey,
  absent: string,
): string {
  const indent = indentOf(source, spread);
  const lineBreak = lineBreakOf(source);
  const step = stepOf(source);
  const copied: t.Range[] = [];

  function copy(node: t.Node, at: string, range: t.Range = rangeOf(source, node)): string {
    copied.push(range);
    return shifted(source, node, range, at);
  }

  function printTest(test: t.Node, at: string): string {
    // Parentheses that `&&` needed and `?:` does not are dropped.
    const isBare =
      !LOOSER_THAN_A_TEST.test(test.type) && source.getCommentsBefore(endsOf(source, test)[0]).length === 0;
    return copy(test, at, isBare ? test.range : undefined);
  }

  /** @param at The indentation of a broken choice's first line, or undefined to stay on one line. */
  function print(part: Choice, at: string | undefined): string {
    if (part.kind === "nothing") return absent;
    if (part.kind === "key")
      return part.property.shorthand
        ? copy(part.property.value, indent, part.property.range)
        : copy(part.property.value, at ?? indent);
    const short = shortForm(source, part);
    if (short) return `${short.value.name} ${short.operator} ${absent}`;
    const gap = at === undefined ? " " : lineBreak + at + step;
    const inner = at === undefined ? undefined : at + step + (step === "\t" ? step : "  ");
    return `${printTest(part.test, at ?? indent)}${gap}? ${print(part.yes, inner)}${gap}: ${print(part.no, inner)}`;
  }

  const isAttribute = spread.type === "JSXSpreadAttribute";
  const key = isAttribute ? name : property.computed ? `[${copy(property.key, indent)}]` : source.getText(property.key);
  const entry = (value: string): string => (isAttribute ? `${key}={${value}}` : `${key}: ${value}`);
  let text = entry(print(choice, undefined));
  const hasOwnLine = spread.loc.start.column === indent.length;
  if (hasOwnLine && (/[\r\n]/.test(text) || indent.length + text.length >= WIDTH) && !shortForm(source, choice)) {
    text = entry(
      isAttribute
        ? `${lineBreak}${indent}${step}${print(choice, indent + step)}${lineBreak}${indent}`
        : print(choice, indent),
    );
  }

  const loose = source
    .getCommentsInside(spread)
    .filter(({ range }) => !copied.some(([start, end]) => start <= range[0] && range[1] <= end));
  const comments = loose.map((comment) => {
    const endsLine = comment.type === "Line" || source.getTokenAfter(comment)!.loc.start.line > comment.loc.end.line;
    return source.text.slice(...comment.range) + (endsLine ? lineBreak + indent : " ");
  });
  // `<a{...x} />` needs no space, and `<a x={x} />` does.
  const space = isAttribute && /\S/.test(source.text[spread.range[0] - 1]!) ? " " : "";
  return space + comments.join("") + text;
}

type Source = Readonly<TSESLint.SourceCode>;
