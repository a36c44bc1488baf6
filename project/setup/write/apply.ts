// Turns the changes for one file into its new text. All that they do not touch is copied.
import type { Workspace } from "../../workspace";
import { localNameOf } from "../read/scope";
import { Script, Unsafe } from "../read/script";
import { importsIn, ORIGINAL, type Change, type Import, type List, type Place } from "./changes";
import { addImports } from "./imports";
import { extendList, insert, type Item, type Splice } from "./lists";
import { Style } from "./style";

export function applyChanges(project: Workspace, file: string, all: Change[]): string {
  const changes = all.filter((change) => change.file === file);
  const text = project.text(file);
  const plain = changes.filter((change) => change.kind === "text");
  if (file.endsWith(".toml") || text === "") return splice(text, plain);
  const result = splice(text, [...splicesFor(project.script(file), changes), ...plain]);
  // A last guard, which throws: what does not parse is never written.
  return new Script(file, result).text;
}

function splicesFor(script: Script, changes: Change[]): Splice[] {
  const style = new Style(script);
  const missing = changes.flatMap(importsOf).filter((uses) => !localNameOf(script, uses));
  const imports = new Map(missing.map((uses) => [uses.from, uses]));
  if (imports.size > 0 && script.isJson)
    throw new Unsafe("JSON cannot hold a plugin, so the config has to move into a JavaScript file");
  const splices = imports.size > 0 ? [addImports(script, style, [...imports.values()])] : [];

  const lists = new Map<List, Record<Place, Map<string, Item>>>();
  for (const change of changes) {
    if (change.kind === "wrap") {
      const { node } = change;
      const [before = "", after = ""] = style.literal(change.around).split(ORIGINAL);
      const parent = script.parentOf(node);
      const label = parent?.type === "ObjectProperty" && parent.shorthand ? `${script.textOf(node)}: ` : "";
      splices.push(insert(node.start!, label + before), insert(node.end!, after));
    } else if (change.kind === "item") {
      const label = change.key === undefined ? "" : `${style.key(change.key)}: `;
      const item: Item = (indent) => label + style.literal(change.item, indent, (indent?.length ?? 0) + label.length);
      if (!lists.has(change.list)) lists.set(change.list, { first: new Map(), last: new Map() });
      lists.get(change.list)![change.place].set(item(), item);
    }
  }
  for (const [list, { first, last }] of lists) {
    const isEmpty = list.type === "ObjectExpression" && list.properties.length === 0;
    const groups = isEmpty ? { last: new Map([...first, ...last]) } : { first, last };
    for (const [place, items] of Object.entries(groups))
      if (items.size > 0) splices.push(...extendList(script, style, list, place as Place, [...items.values()]));
  }
  return splices;
}

function importsOf(change: Change): Import[] {
  if (change.kind === "import") return [change.uses];
  if (change.kind === "wrap") return importsIn(change.around);
  return change.kind === "item" ? importsIn(change.item) : [];
}

/** Configs that share a file ask for the same splice, which is made once. */
function splice(text: string, splices: Splice[]): string {
  const distinct = new Map(splices.map((one) => [`${one.start} ${one.end} ${one.text}`, one]));
  let result = "";
  let position = 0;
  for (const { start, end, text: added } of [...distinct.values()].toSorted((a, b) => a.start - b.start)) {
    result += text.slice(position, start) + added;
    position = end;
  }
  return result + text.slice(position);
}
