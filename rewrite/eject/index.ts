// Takes the macros out of a file, and writes what a person would have written in their place.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { MACRO_NAME } from "../../macro/specifier";
import { type Change, firstChoices, placeOf, type Plan, type Rewritten, type Site } from "../plan";
import { findMacros, isMacroModule, type Macros } from "../../syntax/read/macros";
import type { File } from "../../syntax/read/source";
import { constantText, isType, variableOf } from "../../syntax/read/syntax";
import { holds, lineBreakOf, stepOf } from "../../syntax/read/tokens";
import { nodesIn } from "../../syntax/read/walk";
import { applyChanges } from "../../syntax/write/changes";
import { scriptAround } from "../../syntax/write/imports";
import { createNamer, freshName, isTyped } from "../../syntax/write/names";
import { REASONS } from "./context";
import { HELPERS, writeHelpers } from "./helpers";
import { pruneImports } from "./imports";
import { type EjectSite, findEjectSites, type Spelled } from "./sites";
import type { Style } from "./style";

const leftAt = (node: t.Node, code: keyof typeof REASONS): Site => ({
  kind: "macro",
  ...placeOf(node),
  keys: [],
  notes: [],
  spellings: [],
  left: { code, why: REASONS[code] },
});

/** The names in types that stand for something of the macro's module, each with the name that declares it. */
function usesInTypes({ source }: File, macros: Macros, nodes: t.Node[]): Map<t.Node, t.Node> {
  const locals = macros.declarations.flatMap((node) => source.getDeclaredVariables(node));
  const uses = new Map<t.Node, t.Node>();
  for (const node of nodes) {
    const isNamed =
      node.type === "Identifier" &&
      /^TS(?:TypeQuery|TypeReference|QualifiedName|ExpressionWithTypeArguments)$/.test(node.parent.type);
    const variable = isNamed ? variableOf(source, node) : undefined;
    if (variable && locals.includes(variable)) uses.set(node, variable.identifiers[0]!);
  }
  return uses;
}

/** The other places that name the module: a type-only import, a re-export, `import(…)` or a `require` in a function. */
function otherMentions(macros: Macros, nodes: t.Node[]): Site[] {
  return nodes.flatMap((node) => {
    if (node.type !== "Literal" || !isMacroModule(constantText(node) ?? "")) return [];
    const { parent } = node;
    const isRequire = parent.type === "CallExpression" && (parent.callee as t.Identifier).name === "require";
    const loads = isRequire || /^(?:Import|Export|TSImportType|TSExternalModuleReference)/.test(parent.type);
    if (!loads || macros.declarations.some(({ range }) => holds(range, node.range))) return [];
    const { importKind, exportKind } = parent as { importKind?: string; exportKind?: string };
    return [leftAt(parent, isType(parent) || (importKind ?? exportKind) === "type" ? "type" : "invalid")];
  });
}

/** Adds paragraphs at the end of the script that holds `node`. */
type Append = (node: t.Node, paragraphs: string[]) => Change;

/** @param removals The imports that go. One may be the last line, and what is added inside it would go with it. */
function appendOutside(file: File, removals: Change[]): Append {
  const { source } = file;
  return (node, paragraphs) => {
    const [start, end] = scriptAround(file, node);
    const endBefore = (limit: number): number => {
      const offset = start + source.text.slice(start, limit).trimEnd().length;
      const removal = removals.find(({ range }) => range[0] < offset && offset <= range[1]);
      return removal ? endBefore(removal.range[0]) : offset;
    };
    const offset = endBefore(end);
    const text = offset === 0 ? `${paragraphs.join("\n\n")}\n` : `\n\n${paragraphs.join("\n\n")}`;
    return { range: [offset, offset], pieces: text.replaceAll("\n", lineBreakOf(source)), sites: [] };
  };
}

/** In a file that uses no macro, its imports are the one site, since they throw where no engine takes them out. */
function unusedImports({ declarations, locals }: Macros, inTypes: Map<t.Node, t.Node>): EjectSite[] {
  const [node] = declarations;
  const named = new Set(inTypes.values());
  if (!node || (named.size > 0 && [...locals.keys()].every((local) => named.has(local)))) return [];
  const spelled: Spelled[] = [{ replacements: [], helpers: new Set(), done: new Set() }];
  return [{ kind: "macro", ...placeOf(node), keys: [], notes: [], spellings: ["removed"], node, spelled }];
}

/** To TypeScript, a file that loses its only import is a script, whose names are global. */
function keepModule(file: File, macros: Macros, isNeeded: (name: t.Node) => boolean, append: Append): Change[] {
  const { body } = file.source.ast;
  const links = body.filter(({ type }) => /^(?:Import|Export|TSImportEquals|TSExportAssignment)/.test(type));
  const goes = (node: t.Node): boolean =>
    node.type === "ImportDeclaration" && macros.declarations.includes(node) && !node.specifiers.some(isNeeded);
  const mayBeScript = !file.scripts && /\.tsx?$/.test(file.name);
  return mayBeScript && links[0] && links.every(goes) ? [append(links[0], ["export {};"])] : [];
}

/** The helpers go at the end of the script that every site that needs one can see. */
function addHelpers(file: File, chosen: [EjectSite, Spelled][], style: Style, append: Append): Change[] {
  const { source, scripts } = file;
  const users = chosen.filter(([, { helpers }]) => helpers.size > 0);
  if (!users[0]) return [];
  const module = scripts?.find(({ kind }) => kind === "module");
  const [{ node }] = users.find(([site]) => scriptAround(file, site.node)[0] === module?.start) ?? users[0];
  const needed = HELPERS.filter((helper) => users.some(([, { helpers }]) => helpers.has(helper)));
  const texts = writeHelpers(needed, isTyped(file, node), style, (name) => freshName(file, name)).map((text) =>
    text.replace(/^(?: {2})+/gm, (indent) => stepOf(source).repeat(indent.length / 2)),
  );
  return [append(node, texts)];
}

/** @param style The habits of the project. A site that follows them has further spellings, for where TypeScript refuses. */
export function planEject(file: File, style: Style = {}): Plan {
  const { source } = file;
  const macros = findMacros(source);
  const nodes = source.text.includes(MACRO_NAME) ? nodesIn(source.ast) : [];
  const inTypes = usesInTypes(file, macros, nodes);
  const isUsed = macros.references.size > 0;
  const sites = isUsed ? findEjectSites(file, macros, nodes, style, createNamer(file)) : unusedImports(macros, inTypes);
  const written = new Set(sites.flatMap(({ spelled }) => [...(spelled[0]?.done ?? [])]));
  const refused = sites.filter(({ left }) => left);
  const misplaced = [...macros.references.keys()].filter(
    (node) => !written.has(node) && !refused.some(({ range }) => holds(range, node.range)),
  );

  function write(chosen: [EjectSite, Spelled][]): Rewritten {
    const done = new Set(chosen.flatMap(([, spelled]) => [...spelled.done]));
    const remaining = [...macros.references.keys()].filter((node) => !done.has(node));
    const needed = new Set([
      ...remaining.flatMap((node) => variableOf(source, node)?.identifiers ?? []),
      ...inTypes.values(),
    ]);
    const isNeeded = (name: t.Node): boolean => [...needed].some(({ range }) => holds(name.range, range));
    const removals = pruneImports(source, macros, isNeeded);
    const append = appendOutside(file, removals);
    return applyChanges(source, [
      ...removals.map((removal) => ({ ...removal, sites: isUsed ? [] : chosen.map(([site]) => site) })),
      ...chosen.flatMap(([site, { replacements }]) =>
        replacements.map(([range, pieces]) => ({ range, pieces, sites: [site] })),
      ),
      ...addHelpers(file, chosen, style, append),
      ...keepModule(file, macros, isNeeded, append),
    ]);
  }

  return {
    sites: [
      ...sites,
      ...misplaced.map((node) => leftAt(node, "invalid")),
      ...[...inTypes.keys()].map((node) => leftAt(node, "type")),
      ...otherMentions(macros, nodes),
    ].sort((a, b) => a.range[0] - b.range[0]),
    write: (choices = firstChoices(sites)) =>
      write(
        sites.flatMap((site): [EjectSite, Spelled][] => {
          const spelled = site.spelled[choices.get(site) ?? -1];
          return spelled ? [[site, spelled]] : [];
        }),
      ),
  };
}
