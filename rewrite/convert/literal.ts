// Makes the changes to one literal, for those of its sites that were chosen.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isUnderDirective } from "../../syntax/read/directives";
import type { Literal } from "../../syntax/read/syntax";
import {
  commentsIn,
  continuesLine,
  endOfRemarks,
  endOfStatement,
  indentAt,
  lineBreakOf,
  spansLines,
  startsLine,
  stepOf,
  tokenAfter,
  tokenBefore,
} from "../../syntax/read/tokens";
import { draftOf, joined, type Piece, strayComments, WIDTH } from "../../syntax/write/changes";
import type { Change } from "../plan";
import { compactWith, type CompactPolicy, policyOf } from "./compact";
import { type Key, printAttribute, printBare, type Printer, printProperty } from "./print";
import type { ConvertSite, LadderSite, Spelling, SpreadSite } from "./sites";

interface Writer extends Printer {
  /** The policy of the `compact` that goes around the literal, if one does. */
  around: CompactPolicy | undefined;
  /** The policy of the `...compact({ … })` that a key goes into, if it does. */
  spreadPolicy(site: ConvertSite, key: Key): CompactPolicy | undefined;
}

/** Splits a list wherever an item does not belong with the one before it. */
function runsOf<Item>(items: Item[], belong: (before: Item, item: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const [index, item] of items.entries()) {
    if (index > 0 && belong(items[index - 1]!, item)) runs.at(-1)!.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** One entry of the literal: a single key, or a run of keys in `...compact({ … })`. */
function printEntry(writer: Writer, site: ConvertSite, keys: Key[], indent: string | undefined): Piece {
  const { source, around } = writer;
  const key = keys[0]!;
  const bare = ({ node, form }: Key): Piece => printBare(source, node, (form as { value: t.Node }).value);
  const policy = writer.spreadPolicy(site, key);
  if (!policy) return around && around === policyOf(key.form) ? bare(key) : printProperty(writer, key, indent);
  const head = `...${compactWith(writer.macro("compact"), policy)}({`;
  const flat = [head, " ", joined(keys.map(bare), ", "), " })"];
  if (indent === undefined || indent.length + draftOf(source, flat).length < WIDTH) return flat;
  const newLine = lineBreakOf(source) + indent;
  return [head, keys.map((each) => [newLine, stepOf(source), bare(each), ","]), newLine, "})"];
}

function replaceSpreads(writer: Writer, sites: SpreadSite[]): Change {
  const { source } = writer;
  const site = sites[0]!;
  const range: t.Range = [site.range[0], sites.at(-1)!.range[1]];
  const indent = indentAt(source, range[0]);
  const breakAt = startsLine(source, range[0]) && !isUnderDirective(source, range[0]) ? indent : undefined;
  const keys = sites.flatMap(({ added }) => added);
  const isAttribute = site.literal.type === "JSXOpeningElement";
  const entry = isAttribute ? printAttribute(writer, keys[0]!, breakAt) : printEntry(writer, site, keys, breakAt);
  // `<a{...x} />` needs no space, and `<a x={x} />` does.
  const space = isAttribute && /\S/.test(source.text[range[0] - 1]!) ? " " : "";
  return { range, pieces: [space, strayComments(source, range, entry, lineBreakOf(source) + indent), entry], sites };
}

/** Moves the rungs into the literal, with their comments. */
function foldLadder(writer: Writer, site: LadderSite): Change[] {
  const { source } = writer;
  const { declaration, literal, rungs } = site.ladder;
  const [open, close] = [literal.range[0] + 1, literal.range[1] - 1];
  const outer = indentAt(source, literal.range[0]);
  const indent = outer + stepOf(source);
  const newLine = lineBreakOf(source) + indent;
  const statementEnd = endOfStatement(source, declaration);
  const ends = [statementEnd, ...rungs.map(({ statement }) => endOfStatement(source, statement))].map((end) =>
    endOfRemarks(source, end),
  );

  const runs = runsOf([...site.added.keys()], (before, index) => {
    const policy = writer.spreadPolicy(site, site.added[index]!);
    return policy !== undefined && policy === writer.spreadPolicy(site, site.added[before]!);
  });
  const entries = runs.map((run): Piece => {
    const entry = printEntry(writer, site, site.added.slice(run[0], run.at(-1)! + 1), indent);
    return [strayComments(source, [ends[run[0]!]!, ends[run.at(-1)! + 1]!], entry, newLine), entry];
  });

  const change = (range: t.Range, pieces: Piece): Change => ({ range, pieces, sites: [site] });
  const insert = (offset: number, pieces: Piece): Change => change([offset, offset], pieces);
  const last = tokenBefore(source, close)!;
  const comma = last.value === "," || literal.properties.length === 0 ? "" : ",";
  const tail: t.Range = [commentsIn(source, [last.range[1], close]).at(-1)?.range[1] ?? last.range[1], close];
  const flat = [" ", joined(entries, ", "), " "];
  const draft = source.text.slice(declaration.range[0], statementEnd) + draftOf(source, flat);
  const fits = !/[\r\n]/.test(draft) && outer.length + draft.length <= WIDTH;
  // A literal that stood on one line now gives each of its keys a line.
  const breaks =
    fits || spansLines(source, literal.range)
      ? []
      : literal.properties.map(({ range: [start] }) => {
          const gap = /[ \t]*$/.exec(source.text.slice(open, start))![0];
          return change([start - gap.length, start], newLine);
        });
  const next = tokenAfter(source, ends.at(-1)!);
  const runsOn =
    source.text[statementEnd - 1] !== ";" &&
    next !== undefined &&
    (continuesLine(source.text, next.range[0]) || !spansLines(source, [ends.at(-1)!, next.range[0]]));
  const broken = [entries.map((entry) => [newLine, entry, ","]), lineBreakOf(source), outer];
  // What shared the last rung's line must not end up in a comment at the end of the declaration's.
  const needsLine = next && ends[0] !== statementEnd && !spansLines(source, [ends.at(-1)!, next.range[0]]);
  return [
    // The compiler names the variable when the literal does not fit its type, so the site's place starts before it.
    insert(declaration.range[0], ""),
    ...breaks,
    insert(last.range[1], comma),
    change(tail, fits ? flat : broken),
    ...(runsOn ? [insert(statementEnd, ";")] : []),
    change([ends[0]!, ends.at(-1)!], needsLine ? lineBreakOf(source) : ""),
  ];
}

/** @param sites Those of this literal, in the order of the text. */
export function changeLiteral(
  printer: Printer,
  literal: Literal,
  sites: ConvertSite[],
  chosen: ReadonlyMap<ConvertSite, Spelling>,
): Change[] {
  const { source } = printer;
  const wrapping = sites.filter((site) => chosen.get(site) === "compact around");
  const around = wrapping[0]?.around;
  const writer: Writer = {
    ...printer,
    around,
    spreadPolicy: (site, { form }) => (!around && chosen.get(site) === "compact spread" ? policyOf(form) : undefined),
  };
  const spreads = sites.filter((site) => site.kind === "spread");
  const runs = runsOf(spreads, (before, site) => {
    const policy = writer.spreadPolicy(site, site.added[0]!);
    const isAdjacent = source.text.slice(before.range[1], site.range[0]).trim() === ",";
    return isAdjacent && policy !== undefined && policy === writer.spreadPolicy(before, before.added[0]!);
  });
  const changes = [
    ...runs.map((run) => replaceSpreads(writer, run)),
    ...sites.flatMap((site) => (site.kind === "ladder" ? foldLadder(writer, site) : [])),
  ];
  if (!around) return changes;
  const [start, end] = literal.range;
  return [
    ...changes,
    { range: [start, start + 1], pieces: `${compactWith(printer.macro("compact"), around)}({`, sites: wrapping },
    { range: [end - 1, end], pieces: "})", sites: wrapping },
  ];
}
