// What only the text engine promises: the user's text stays, line for line, and so does every comment.
import { scatter } from "./scatter";

const commentsOf = (code) => code.match(/\/\*\*? ?#\d[^]*?\*\/|\/\/ #\d.*/g) ?? [];

function isWithin(part, whole) {
  let at = 0;
  for (let i = 0; i < part.length; i++) if ((at = whole.indexOf(part[i], at) + 1) === 0) return false;
  return true;
}

function changeIn(code, { source, outside }, lineEnd) {
  const counts = new Map(commentsOf(source).map((comment) => [comment, 0]));
  for (const comment of commentsOf(code)) counts.set(comment, (counts.get(comment) ?? -Infinity) + 1);
  for (const [comment, count] of counts)
    if (count !== 1) return `the comment ${JSON.stringify(comment)} ${count < 0 ? "is new" : `stands ${count} times`}`;

  const lines = code.split(lineEnd);
  const mixed = lines.findIndex((line) => /[\r\n]/.test(line));
  if (mixed >= 0) return `line ${mixed + 1} has another line ending: ${JSON.stringify(lines[mixed])}`;
  for (const [i, line] of outside.split(lineEnd).entries()) {
    if (!isWithin(line, lines[i] ?? ""))
      return `line ${i + 1} must keep ${JSON.stringify(line)}, and is ${JSON.stringify(lines[i])}`;
  }
}

/** The same engine on the scattered source, which throws if it does not keep the text. */
export function faithful(expand, style) {
  let last;
  return (plain, options, syntax) => {
    if (last?.plain !== plain) last = { plain, ...scatter(plain, style) };
    const code = expand(last.source, options, syntax);
    const change = changeIn(code, last, style.lineEnd ?? "\n");
    if (change) throw Object.assign(new Error(change), { kind: "text", output: code });
    return code;
  };
}
