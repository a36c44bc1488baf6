// How many misspelled keys the compiler catches, with the same keys misspelled before and after `convert`.
import { type CompilerError, newErrors, type Project } from "./project.mjs";
import { firstHiddenKeys, keysOf, misspelled } from "./syntax.mjs";

/** For each file, the keys to misspell, each as its name and which use of that name it is. */
export type Typos = Map<string, [name: string, use: number][]>;

export function chooseTypos(texts: Map<string, string>): Typos {
  const typos: Typos = new Map();
  for (const [file, text] of texts) {
    const keys = keysOf(file, text);
    const chosen = firstHiddenKeys(file, text, keys);
    if (chosen.length > 0)
      typos.set(
        file,
        chosen.map((key) => [key.text, keys.filter((it) => it.text === key.text).indexOf(key)]),
      );
  }
  return typos;
}

/** A key is caught if a new error points at it, or names it and points at no other. The project is left as it was. */
export function countCaught(project: Project, typos: Typos, known: CompilerError[]): number {
  const texts = project.read();
  const changed = new Map<string, string>();
  let count = 0;
  for (const [file, chosen] of typos) {
    let text = texts.get(file)!;
    const keys = keysOf(file, text);
    const found = chosen.map(([name, use]) => keys.filter((it) => it.text === name)[use]!);
    for (const key of found.toSorted((a, b) => b.pos - a.pos))
      text = text.slice(0, key.getStart()) + misspelled(key, `_typo${count++}`) + text.slice(key.end);
    changed.set(file, text);
  }
  project.write(changed);
  const caught = newErrors(known, project.errors()).flatMap(
    ({ identity, message }) => identity.match(/_typo\d+/) ?? message.match(/_typo\d+/g) ?? [],
  );
  project.write(texts);
  return new Set(caught).size;
}
