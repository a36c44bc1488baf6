// Picks names that hide nothing of the user's.
import type { File } from "../read/source";

/** Whether the file declares or reads the name anywhere, so that every rewrite in it settles on the same one. */
function isTaken({ source, scripts }: File, name: string): boolean {
  if (!source.text.includes(name)) return false;
  const isInScripts = source.scopeManager!.scopes.some(
    ({ set, references }) => set.has(name) || references.some(({ identifier }) => identifier.name === name),
  );
  if (isInScripts || !scripts) return isInScripts;
  // The names of a template are in no scope, so any mention there counts.
  const markup = scripts.reduce((text, { code }) => text.replace(code, ""), source.text);
  return markup.split(/[^\w$]/).includes(name);
}

/** `name` if it is free, and otherwise `_name`, `_name2` and so on. */
export function freshName(file: File, name: string): string {
  let fresh = name;
  for (let count = 1; isTaken(file, fresh); count++) fresh = `_${name}${count === 1 ? "" : count}`;
  return fresh;
}
