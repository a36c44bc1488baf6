// Takes the macros out of a file, and writes what a person would have written in their place.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { firstChoices, placeOf, type Plan, type Rewritten, type Site } from "../plan";
import { findMacros, isMacroModule, type Macros } from "../read/macros";
import type { File } from "../read/source";
import { constantText, isType, variableOf } from "../read/syntax";
import { holds, lineBreakOf, stepOf } from "../read/tokens";
import { nodesIn } from "../read/walk";
import { applyChanges, type Change } from "../write/changes";
import { scriptAround } from "../write/imports";
import { createNamer, freshName, isTyped } from "../write/names";
import { REASONS } from "./context";
import { HELPERS, writeHelpers } from "./helpers";
import { pruneImports } from "./imports";
import { type EjectSite, findSites, type Spelled } from "./sites";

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

/** The helpers go at the end of the script that every site that needs one can see. */
function addHelpers(file: File, chosen: [EjectSite, Spelled][]): Change[] {
  const { source, scripts } = file;
  const users = chosen.filter(([, { helpers }]) => helpers.size > 0);
  if (!users[0]) return [];
  const module = scripts?.find(({ kind }) => kind === "module");
  const [{ node }] = users.find(([site]) => scriptAround(file, site.node)[0] === module?.start) ?? users[0];
  const [start, end] = scriptAround(file, node);
  const offset = start + source.text.slice(start, end).replace(/(?:\s*\/\/# source\w+=.*)?\s*$/, "").length;
  const needed = HELPERS.filter((helper) => users.some(([, { helpers }]) => helpers.has(helper)));
  const text = writeHelpers(needed, isTyped(file, node), (name) => freshName(file, name))
    .map((helper) => `\n\n${helper}`)
    .join("")
    .replace(/^(?: {2})+/gm, (indent) => stepOf(source).repeat(indent.length / 2))
    .replaceAll("\n", lineBreakOf(source));
  return [{ range: [offset, offset], pieces: text, sites: [] }];
}

export function planEject(file: File): Plan {
  const { source } = file;
  const macros = findMacros(source);
  const nodes = source.text.includes("partialCall.macro") ? nodesIn(source.ast) : [];
  const sites = macros.references.size > 0 ? findSites(file, macros, nodes, createNamer(file)) : [];
  const inTypes = usesInTypes(file, macros, nodes);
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
    return applyChanges(source, [
      ...pruneImports(source, macros, isNeeded),
      ...chosen.flatMap(([site, { replacements }]) =>
        replacements.map(([range, pieces]) => ({ range, pieces, sites: [site] })),
      ),
      ...addHelpers(file, chosen),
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
