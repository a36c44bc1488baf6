// Comments that tell a tool to pass over one line, and so must keep their code on that line.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Source } from "./source";
import { commentsIn, lineStart } from "./tokens";

const FOR_NEXT_LINE =
  /@ts-(?:expect-error|ignore)|\$FlowFixMe|lint-disable-next-line|(?:prettier|biome|oxfmt)-ignore|(?:istanbul|[cv]8) ignore/;
const FOR_OWN_LINE = /lint-disable-line|NOSONAR/;
/** These switch a tool off or on for all that follows, so code must not move past them. */
const FOR_REGION = /lint-(?:disable|enable)/;

export function holdsDirective(source: Source, range: t.Range): boolean {
  return commentsIn(source, range).some(({ value }) =>
    [FOR_NEXT_LINE, FOR_OWN_LINE, FOR_REGION].some((pattern) => pattern.test(value)),
  );
}

export function lineAround(source: Source, offset: number): t.Range {
  let end = offset;
  while (end < source.text.length && source.text[end] !== "\n" && source.text[end] !== "\r") end++;
  return [lineStart(source, offset), end];
}

/** Whether a directive speaks of the line that holds `offset`. */
export function isUnderDirective(source: Source, offset: number): boolean {
  const line = lineAround(source, offset);
  if (commentsIn(source, line).some(({ value }) => FOR_OWN_LINE.test(value))) return true;
  // TypeScript looks past blank lines and further comments.
  for (let start = line[0]; start > 0;) {
    const above = lineAround(source, start - 1);
    if (commentsIn(source, above).some(({ value }) => FOR_NEXT_LINE.test(value))) return true;
    if (!/^\s*(?:\/\/|\/?\*|$)/.test(source.text.slice(...above))) break;
    start = above[0];
  }
  return false;
}
