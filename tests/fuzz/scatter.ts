// Lays a file out as untidily as the grammar allows. An engine moves comments about, and must never turn one into code or JSX text.

const TOKEN =
  /( *)([\t\n]|"[^"]*"|'[^']*'|`[^`$]*`|`\$\{|\}`|[\w$#\u00c0-\uffff]+(?:[-:][a-z]+)?|\.\.\.|\?[.?]|\|\||&&|===|=>|\+\+|\/>|<\/|.)/g;
/** The grammar allows one after `await`, but SWC misreads that at the top level. */
const NO_BREAK_AFTER = new Set([
  "return",
  "yield",
  "await",
  "async",
  "throw",
  "continue",
  "namespace",
  "enum",
  "get",
  "set",
  "static",
  "public",
]);
const NO_BREAK_BEFORE = new Set(["=>", "++", "!", "as", "satisfies", "<"]);
/** Anything here might be JSX text. */
const NO_GAP_AFTER = new Set([">", "<", "</"]);
const JOINS_UP = /^(?:[([`+*<-]|$)/;

const IN_LINE = [(id) => ` /* ${id} */ `, (id) => `/*${id}é日本😀*/`, () => "\u00a0"];
const FILLERS = [
  ...IN_LINE,
  (id) => ` // ${id} ✓\n`,
  (id) => `\n  // ${id}\n  `,
  (id) => ` /** ${id}\n   * ü */ `,
  () => "\n",
  () => "\n\n    ",
  () => "\n\t",
];

function hash(text, salt) {
  for (let i = 0; i < text.length; i++) salt = Math.imul(salt ^ text.charCodeAt(i), 0x01000193);
  return salt;
}

/** Drops each `;` that a line break can replace, and moves the others to the start of the next line. */
function dropSemicolons(tokens) {
  const open = [];
  let afterHead = false;
  for (const [i, token] of tokens.entries()) {
    const isEmptyBody = afterHead;
    afterHead = /^[)}]/.test(token.text) && open.pop() === "for";
    if (/[({]$/.test(token.text)) open.push(tokens[i - 1]?.text);
    if (token.text !== ";" || isEmptyBody || open.at(-1) === "for") continue;
    const next = tokens.slice(i + 1, i + 5).find(({ text }) => text.trim());
    Object.assign(token, { space: "\n", text: JOINS_UP.test(next?.text ?? "") ? ";" : "" });
  }
}

/**
 * Gives the new `source`, and `outside`, which has the same lines without what stood between two tabs.
 * What fills a gap depends on the tokens beside it alone, so that a fault stays while its program shrinks.
 */
export function scatter(plain, { salt = 0, lineEnd = "\n", semicolons = true }) {
  const tokens = Array.from(plain.matchAll(TOKEN), ([, space, text]) => ({ space, text }));
  if (!semicolons) dropSemicolons(tokens);
  let [source, outside, before, comments, inSite] = ["", "", "", 0, false];
  const write = (text) => {
    source += text;
    if (!inSite) outside += text;
    else if (text.includes("\n")) outside += text.replace(/.+/g, "");
  };
  for (const [i, { space, text }] of tokens.entries()) {
    const opens = text === "\t" && !inSite;
    const next = opens ? tokens[i + 1].text : text;
    const hasGap =
      (opens || (text !== "\t" && !(inSite && tokens[i - 1].text === "\t"))) &&
      !NO_GAP_AFTER.has(before) &&
      next !== "</";
    const choice = (hash(next, hash(before, salt)) >>> 8) % (FILLERS.length * 8);
    write(space);
    if (hasGap && choice < (NO_BREAK_AFTER.has(before) || NO_BREAK_BEFORE.has(next) ? IN_LINE : FILLERS).length)
      write(FILLERS[choice](`#${comments++}`));
    if (text === "\t") inSite = !inSite;
    else write((before = text));
  }
  return { source: source.replaceAll("\n", lineEnd), outside: outside.replaceAll("\n", lineEnd) };
}

/** The same engine, on the scattered source. */
export const scattered = (expand, style) => (source, options, syntax) =>
  expand(scatter(source, style).source, options, syntax);
