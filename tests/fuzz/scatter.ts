// Lays a file out as untidily as the grammar allows. An engine moves comments about, and must never turn one into code or JSX text.

const TOKEN =
  /( *)([\t\n]|"[^"]*"|'[^']*'|`[^`$]*`|`\$\{|\}`|[\w$#\u00c0-\uffff]+(?:[-:][a-z]+)?|\.\.\.|\?[.?]|\|\||&&|===|=>|\+\+|\*\*|(?<= )(?:>+=?|<[<=])(?= )|<\/|.)/g;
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
  "type",
]);
const NO_BREAK_BEFORE = new Set(["=>", "++", "!", "as", "satisfies", "<", "extends"]);
/** The last letter of a token and the first of the next, where they would be read as one. */
const ONE_TOKEN = /^(?:[\w$#\u00c0-\uffff]{2}|\+\+|--|[!=>]=|<<|[</]\/)$/;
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
function dropSemicolons(tokens, spaces) {
  const open = [];
  let afterHead = false;
  for (const [i, token] of tokens.entries()) {
    const isEmptyBody = afterHead;
    afterHead = /^[)}]/.test(token.text) && /^(?:for|if)$/.test(open.pop());
    if (/[({]$/.test(token.text)) open.push(tokens[i - 1]?.text);
    if (token.text !== ";" || isEmptyBody || open.at(-1) === "for") continue;
    const next = tokens.slice(i + 1, i + 5).find(({ text }) => text.trim());
    Object.assign(token, {
      space: !spaces && next?.text === "}" ? "" : "\n",
      text: JOINS_UP.test(next?.text ?? "") ? ";" : "",
    });
  }
}

/** Marks the tokens before which a comment would be JSX text, and those before which a line break would change the program. */
function markGaps(tokens) {
  const hasLess = [false];
  let before = { text: "" };
  for (const [i, token] of tokens.entries()) {
    const { text } = token.text === "\t" ? (tokens[i + 1] ?? token) : token;
    const isSign = before.space === " ";
    token.isText = text === "</" || (before.text === ">" && !isSign && (text === "{" || text === "<"));
    token.keepsLine =
      NO_BREAK_AFTER.has(before.text) ||
      NO_BREAK_BEFORE.has(text) ||
      // TypeScript takes `a.`, a line break and two words for an unfinished line.
      (/^\??\.$/.test(before.text) && /^\w/.test(tokens[i + 1].text)) ||
      // The type `any[]`, and `a < b, c >`, which at the end of a line is `a` with type arguments.
      (before.text === "any" && text === "[") ||
      (before.text[0] === ">" && isSign && hasLess.includes(true));
    if (token.text === "\t") continue;
    if (/^[)\]}]/.test(text)) hasLess.pop();
    if (/[([{]$/.test(text)) hasLess.push(false);
    if (text[0] === "<" && tokens[i + 1].space === " ") hasLess[hasLess.length - 1] = true;
    before = token;
  }
}

/**
 * Gives the new `source`, and `outside`, which has the same lines without what stood between two tabs.
 * Without `spaces`, only those stay that keep two tokens apart. One gap in `fillOneIn` gets a comment or a line break.
 * What fills a gap depends on the tokens beside it alone, so that a fault stays while its program shrinks.
 */
export function scatter(
  plain,
  { salt = 0, lineEnd = "\n", semicolons = true, spaces = true, fillOneIn = 8, inTags = true },
) {
  const tokens = Array.from(plain.matchAll(TOKEN), ([, space, text]) => ({ space, text }));
  if (!semicolons) dropSemicolons(tokens, spaces);
  markGaps(tokens);
  let [source, outside, before, comments, inSite] = ["", "", "", 0, false];
  let last = "";
  const write = (text) => {
    if (!text) return;
    if (ONE_TOKEN.test(last + text[0])) text = ` ${text}`;
    last = text.at(-1);
    source += text;
    if (!inSite) outside += text;
    else if (text.includes("\n")) outside += text.replace(/.+/g, "");
  };
  for (const [i, { space, text, isText, keepsLine }] of tokens.entries()) {
    const opens = text === "\t" && !inSite;
    const next = opens ? tokens[i + 1].text : text;
    const hasGap =
      !isText &&
      (inTags || !/^<\/?$/.test(before)) &&
      (opens || (text !== "\t" && !(inSite && tokens[i - 1].text === "\t")));
    const choice = (hash(next, hash(before, salt)) >>> 8) % (FILLERS.length * fillOneIn);
    write(spaces || space === "\n" ? space : "");
    if (hasGap && choice < (keepsLine ? IN_LINE : FILLERS).length) write(FILLERS[choice](`#${comments++}`));
    if (text === "\t") inSite = !inSite;
    else write((before = text));
  }
  return { source: source.replaceAll("\n", lineEnd), outside: outside.replaceAll("\n", lineEnd) };
}

/** The same engine, on the scattered source. SWC's printer would join the `<` of a tag and a comment into `</*`. */
export const scattered = (expand, style) => (source, options, syntax) =>
  expand(scatter(source, { ...style, inTags: false }).source, options, syntax);
