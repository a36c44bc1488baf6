// Makes text from a user's files safe to print, to a terminal and to the log of a CI service.

/** Tabs and line feeds apart. The others can move a terminal's cursor, or end a line for whoever reads the log. */
const CONTROL = /[^\P{Cc}\t\n]|[\u2028\u2029]/gu;

/**
 * GitHub's runner takes a line for a command if it starts with `::` or holds `##[` anywhere, on standard error too. Azure's
 * looks for `##vso[`.
 */
export function inert(text: string): string {
  return text
    .replace(CONTROL, "\uFFFD")
    .replace(/^(\s*)::/gm, "$1\\::")
    .replace(/(##\w*)\[/g, "$1\\[");
}
