// Turns a range of an expansion into the range of the source that it stands for.
import { codec, type AnyMap } from "./compose";

interface Range {
  startOffset: number;
  endOffset: number;
}

const lineStartsOf = (text: string): number[] => [
  0,
  ...[...text.matchAll(/\r\n?|\n/g)].map(({ index, 0: lineBreak }) => index + lineBreak.length),
];

/** A range in a helper comes out empty, and so may one in other code that the engine wrote. */
export function sourceOffsets(source: string, code: string, map: AnyMap): (start: number, end: number) => Range {
  const [sourceLines, codeLines] = [lineStartsOf(source), lineStartsOf(code)];
  const anchors = codec()
    .decode(map.mappings)
    .flatMap((segments, row) =>
      segments.flatMap(([at, , line, column]) =>
        line === undefined ? [] : { inCode: codeLines[row]! + at, inSource: sourceLines[line]! + column! },
      ),
    );

  /** It counts on from the last anchor for as long as both texts agree. */
  function follow(offset: number, anchor = { inCode: 0, inSource: 0 }): number {
    let { inCode, inSource } = anchor;
    while (inCode < offset && code[inCode] === source[inSource]) [inCode, inSource] = [inCode + 1, inSource + 1];
    return inSource;
  }

  const anchorAt = (offset: number) => anchors.findLast(({ inCode }) => inCode <= offset);
  return (start, end) => ({
    startOffset: start === 0 ? 0 : follow(start, anchorAt(start)),
    endOffset: end >= code.length ? source.length : follow(end, anchorAt(end - 1)),
  });
}
