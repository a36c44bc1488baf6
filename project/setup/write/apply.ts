// Turns the changes for one file into its new text. All that they do not touch is copied.
import { applyChanges, type Change } from "../../../syntax/write/changes";
import type { Workspace } from "../../workspace";
import { localNameOf } from "../read/exports";
import { ParsedConfig, Unsafe } from "../read/parsed";
import { importsIn, ORIGINAL, type ConfigEdit, type EntryImport, type Bracketed, type End } from "./edits";
import { addImports } from "./imports";
import { extendList, type ItemText } from "./lists";
import { ConfigStyle } from "./style";

export function editedText(project: Workspace, file: string, all: ConfigEdit[]): string {
  const changes = all.filter((change) => change.file === file);
  const whole = changes.find((change) => change.kind === "whole");
  if (whole) return whole.text;
  const parsed = project.parsed(file);
  // Configs that share a file ask for the same change, which is made once.
  const distinct = new Map(changesFor(parsed, changes).map((change) => [JSON.stringify(change), change]));
  const { text } = applyChanges(parsed.source, [...distinct.values()]);
  // A last guard, which throws: what does not parse is never written.
  return new ParsedConfig(file, text).source.text;
}

function changesFor(parsed: ParsedConfig, changes: ConfigEdit[]): Change[] {
  const style = new ConfigStyle(parsed);
  const missing = changes.flatMap(importsOf).filter((uses) => !localNameOf(parsed, uses));
  const imports = new Map(missing.map((uses) => [uses.from, uses]));
  if (imports.size > 0 && parsed.isJson)
    throw new Unsafe("JSON cannot hold a plugin, so the config has to move into a JavaScript file");
  const made = imports.size > 0 ? [addImports(parsed, style, [...imports.values()])] : [];

  const lists = new Map<Bracketed, Record<End, Map<string, ItemText>>>();
  for (const change of changes) {
    if (change.kind === "wrap") {
      const { node } = change;
      const [before = "", after = ""] = style.literal(change.around).split(ORIGINAL);
      const parent = node.parent;
      const label = parent?.type === "Property" && parent.shorthand ? `${parsed.textOf(node)}: ` : "";
      made.push({ range: node.range, pieces: [label + before, { range: node.range }, after], sites: [] });
    } else if (change.kind === "text") {
      made.push({ range: change.range, pieces: change.text, sites: [] });
    } else if (change.kind === "item") {
      const label = change.key === undefined ? "" : `${style.key(change.key)}: `;
      const item: ItemText = (indent) =>
        label + style.literal(change.item, indent, (indent?.length ?? 0) + label.length);
      if (!lists.has(change.list)) lists.set(change.list, { first: new Map(), last: new Map() });
      lists.get(change.list)![change.place].set(item(), item);
    }
  }
  for (const [list, { first, last }] of lists) {
    const isEmpty = list.type === "ObjectExpression" && list.properties.length === 0;
    const groups = isEmpty ? { last: new Map([...first, ...last]) } : { first, last };
    for (const [place, items] of Object.entries(groups))
      if (items.size > 0)
        for (const { range, text } of extendList(parsed.source, style, list, place as End, [...items.values()]))
          made.push({ range, pieces: text, sites: [] });
  }
  return made;
}

function importsOf(change: ConfigEdit): EntryImport[] {
  if (change.kind === "import") return [change.uses];
  if (change.kind === "wrap") return importsIn(change.around);
  return change.kind === "item" ? importsIn(change.item) : [];
}
