// Most files of a project have no site, and parsing them all takes a good part of the time of a compile.

/** A spread of anything but a plain name, such as `...rest` or `...props.style`. */
const SPREAD = /\.\.\.(?![\w$.]+\s*[,:)\]}])/;
/** The end of what a rung assigns to, as in `o.key =` and `o["key"] =`, or of a comment there. */
const RUNG = /(?:(?<!\bthis)\.\s*[^\s.=()]{1,200}|["'`\d]\s*\]|\*\/[^\n=]{0,200})[\s)]*=(?![=>])/;

/** False for a text that has no site, and so need not be parsed. */
export function mayHoldSite(text: string): boolean {
  return SPREAD.test(text) || (/\bif\b/.test(text) && RUNG.test(text));
}
