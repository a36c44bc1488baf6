// The `mappings` field of a source map that has one source. Names are dropped.

/** Each counts from 0. */
export type Segment = [column: number, sourceLine: number, sourceColumn: number];

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const MORE = 32;

export function decode(mappings: string): Segment[][] {
  let sourceLine = 0;
  let sourceColumn = 0;
  return mappings.split(";").map((line) => {
    let column = 0;
    return line.split(",").flatMap((segment): Segment[] => {
      const [columnStep = 0, source, sourceLineStep = 0, sourceColumnStep = 0] = readNumbers(segment);
      column += columnStep;
      return source === undefined ? [] : [[column, (sourceLine += sourceLineStep), (sourceColumn += sourceColumnStep)]];
    });
  });
}

export function encode(lines: Segment[][]): string {
  let last: Segment = [0, 0, 0];
  const encodeSegment = (segment: Segment, index: number): string => {
    const steps = [segment[0] - (index === 0 ? 0 : last[0]), 0, segment[1] - last[1], segment[2] - last[2]];
    last = segment;
    return steps.map(writeNumber).join("");
  };
  return lines.map((segments) => segments.map(encodeSegment).join(",")).join(";");
}

/** A number is base-32 digits, the lowest first, and its lowest bit is its sign. */
function readNumbers(text: string): number[] {
  const numbers: number[] = [];
  let bits = 0;
  let shift = 0;
  for (const character of text) {
    const digit = DIGITS.indexOf(character);
    bits |= (digit % MORE) << shift;
    shift += 5;
    if (digit >= MORE) continue;
    numbers.push(bits & 1 ? -(bits >> 1) : bits >> 1);
    bits = shift = 0;
  }
  return numbers;
}

function writeNumber(value: number): string {
  let text = "";
  let bits = value < 0 ? (-value << 1) | 1 : value << 1;
  for (; bits >= MORE; bits >>= 5) text += DIGITS[MORE + (bits % MORE)];
  return text + DIGITS[bits];
}
