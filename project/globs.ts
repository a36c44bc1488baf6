// Matches paths against the patterns that users write.
import path from "node:path";
import picomatch from "picomatch";

/**
 * Tests a relative path, with `/` between its parts. A pattern that matches a folder takes all that is in it. One that
 * starts with `!` takes matches away again, and the last pattern that matches decides.
 */
export function globs(patterns: string[]): (relative: string) => boolean {
  const rules = patterns.map((pattern) => {
    const isNegated = /^!(?!\()/.test(pattern);
    const glob = path.posix.join(".", pattern.slice(isNegated ? 1 : 0)).replace(/\/$/, "");
    return { isNegated, matches: picomatch(glob === "." ? "**" : [glob, `${glob}/**`], { dot: true }) };
  });
  return (relative) => rules.findLast(({ matches }) => matches(relative))?.isNegated === false;
}
