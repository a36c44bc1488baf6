// Finds the sites of a file that holds macros, and writes each in every spelling.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { placeOf, type Site } from "../plan";
import { type Macros, readMacroCall } from "../../syntax/read/macros";
import type { File } from "../../syntax/read/source";
import { entriesOf, type Entry, isDirectEval, isFunction, nameOf, variableNamed } from "../../syntax/read/syntax";
import { nodesIn } from "../../syntax/read/walk";
import { draftOf, spliced } from "../../syntax/write/changes";
import { freshName, isTyped, type Namer, namesIn } from "../../syntax/write/names";
import { replaceArguments, writeArguments } from "./arguments";
import { type Context, isMarked, NONE, valueHeldBy, Refusal } from "./context";
import { isLifted, mayJoinComparisons } from "./hazards";
import { globalsOf, type Helper, HELPERS } from "./helpers";
import { planItem, writeArray } from "./lists";
import { replaceMacro } from "./macros";
import { replaceEntry } from "./objects";
import type { Replacement } from "./parts";
import type { Style } from "./style";

export interface Spelled {
  replacements: Replacement[];
  helpers: Set<Helper>;
  /** Among them, the references to macros that it takes out. */
  done: Set<t.Node>;
}

export interface EjectSite extends Site {
  node: t.Node;
  /** One for each of `spellings`. */
  spelled: Spelled[];
}

const TAG = /^(?:compact|partialCall|partial)$/;

function tagOf(macros: Macros, node: t.Node): string | undefined {
  const name = readMacroCall(macros, node)?.name;
  return name !== undefined && TAG.test(name) ? name : undefined;
}

/** Whether a node is a tag, or a key, a call or an array in which a marker or `absent` stands without one. */
function holdsMacro(macros: Macros, node: t.Node): boolean {
  const hasMarker = (part: t.Node | null): boolean => part !== null && isMarked({ macros }, valueHeldBy(part));
  if (node.type === "ArrayExpression") return node.elements.some(hasMarker);
  if (node.type === "NewExpression") return node.arguments.some(hasMarker);
  if (node.type === "CallExpression")
    return readMacroCall(macros, node) ? tagOf(macros, node) !== undefined : node.arguments.some(hasMarker);
  const { parent } = node;
  const isEntry =
    (parent?.type === "ObjectExpression" || parent?.type === "JSXOpeningElement") &&
    (entriesOf(parent) as t.Node[]).includes(node);
  return isEntry && hasMarker(node);
}

function replaceNode(cx: Context, node: t.Node): Replacement[] {
  if (node.type === "ArrayExpression") return [[node.range, writeArray(cx, node, NONE)]];
  if (node.type !== "CallExpression" && node.type !== "NewExpression")
    return [replaceEntry(cx, node as Entry, { policy: NONE })];
  const tag = tagOf(cx.macros, node);
  if (tag) return replaceMacro(cx, node as t.CallExpression, tag);
  const items = node.arguments.map((argument) => planItem(cx, argument, { policy: NONE }, "argument"));
  const parts = replaceArguments(cx, node.arguments, writeArguments(cx, items, NONE));
  const range: t.Range = [parts[0]![0][0], parts.at(-1)![0][1]];
  return [[range, spliced(range, parts)]];
}

/** The nodes of one site. A macro inside a tag is part of the tag's site, since the tag might judge what it becomes. */
function partsOfSite(macros: Macros, root: t.Node): t.Node[] {
  if (!tagOf(macros, root)) return [root];
  return nodesIn(root, (node) => !isFunction(node)).filter((node) => holdsMacro(macros, node));
}

type Manner = Pick<Context, "style" | "isCareful">;

/** By the name of the spelling, the best first. What a linter may demand holds in all of them. */
function mannersOf(style: Style): Record<string, Manner> {
  const { nullCheck } = style;
  return {
    styled: { style, isCareful: false },
    plain: { style: { nullCheck }, isCareful: false },
    careful: { style: { nullCheck }, isCareful: true },
  };
}

function spell(file: File, macros: Macros, root: t.Node, manner: Manner, namer: Namer): Spelled {
  const { source } = file;
  const nodes = nodesIn(root);
  const spelled: Spelled = { replacements: [], helpers: new Set(), done: new Set() };
  const { done, helpers } = spelled;
  const taken = new Set([...namesIn(nodes), ...HELPERS.map((helper) => freshName(file, helper))]);
  if (isTyped(file, root) && mayJoinComparisons(source, macros, root)) throw new Refusal("comparisons");
  const cx: Context = {
    file,
    source,
    macros,
    ...manner,
    done,
    isTyped: isTyped(file, root),
    undefined: variableNamed(source, "undefined", root) ? "void 0" : "undefined",
    suspensions: nodes.filter(({ type }) => type === "AwaitExpression" || type === "YieldExpression"),
    evals: nodes.filter(isDirectEval),
    helper(helper) {
      if (isLifted(root)) throw new Refusal("lifted");
      const top = source.ast.body[0]!;
      if (globalsOf(helper).some((name) => variableNamed(source, name, top))) throw new Refusal("shadowed");
      helpers.add(helper);
      return freshName(file, helper);
    },
    parameter: (...hints) => namer.parameter(hints, taken),
    variable: (hint) => namer.variable(hint, root, taken),
  };
  for (const node of partsOfSite(macros, root)) {
    const isEntry = node.type !== "ArrayExpression" && !("arguments" in node);
    if (!done.has(node) && !(isEntry && done.has(node.parent!))) spelled.replacements.push(...replaceNode(cx, node));
  }
  return spelled;
}

function readSite(file: File, macros: Macros, node: t.Node, style: Style, namer: Namer): EjectSite {
  const spelled: Spelled[] = [];
  const spellings: string[] = [];
  let refusal: Refusal | undefined;
  const draft = ({ replacements }: Spelled): string =>
    draftOf(
      file.source,
      replacements.map(([, piece]) => piece),
    );
  for (const [name, manner] of Object.entries(mannersOf(style))) {
    try {
      const next = spell(file, macros, node, manner, namer);
      if (spelled.some((earlier) => draft(earlier) === draft(next))) continue;
      spelled.push(next);
      spellings.push(name);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal ??= error;
    }
  }
  const key = nameOf(node);
  return {
    kind: "macro",
    ...placeOf(node),
    keys: key === undefined ? [] : [key],
    notes: [],
    spellings,
    left: spelled.length === 0 ? { code: refusal!.code, why: refusal!.message } : undefined,
    node,
    spelled,
  };
}

export function findEjectSites(file: File, macros: Macros, nodes: t.Node[], style: Style, namer: Namer): EjectSite[] {
  const sites: EjectSite[] = [];
  const taken = new Set<t.Node>();
  for (const node of nodes) {
    if (taken.has(node) || !holdsMacro(macros, node)) continue;
    for (const part of partsOfSite(macros, node)) taken.add(part);
    sites.push(readSite(file, macros, node, style, namer));
  }
  return sites;
}
