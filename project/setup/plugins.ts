// What most tools need: one more item in a list such as `plugins`, in each config that their file exports.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { nameOf, variableOf } from "../../syntax/read/syntax";
import { importedFrom, isMerge } from "./read/callees";
import { configsIn, lookUp, valuesAt } from "./read/configs";
import { importerOf, isUsedIn, mentions } from "./read/mentions";
import { isName, Unsafe } from "./read/parsed";
import { argumentsOf, beside, follow, is, isParameter, unreadable, type Traced } from "./read/trace";
import {
  addItem,
  addKey,
  alreadyIn,
  Code,
  ORIGINAL,
  wrap,
  type ConfigEdit,
  type Snippet,
  type End,
} from "./write/edits";

export interface PluginEntry {
  /** The keys that lead from a config to the list. */
  path: [string, ...string[]];
  item: Snippet;
  /** A config that names one of these modules in the list is set up. */
  modules: string[];
  /** So is a file that names one of these, anywhere. */
  instead?: string[];
  /** A list that uses one of these modules needs no plugin. */
  notBeside?: string[];
  place?: End;
  /** Whether the tool takes lists and empty values among its plugins, as Vite and Rollup do. */
  flattens?: boolean;
  /** Whether a config that is a function gets only the flags of the command line, among which no plugin can be. */
  getsOnlyFlags?: boolean;
  /** Keys to write beside the list, where the object that holds it is new too. */
  siblings?: Record<string, Snippet>;
}

/** `partialCall()` from one of our entries, for the list at `path`. */
export function pluginFrom(from: string, path: PluginEntry["path"] = ["plugins"], name = "partialCall"): PluginEntry {
  return { path, item: new Code("$()", { from, name }), modules: [from] };
}

export function addPlugin(exported: Traced[], plugin: PluginEntry): ConfigEdit[] {
  return unlessSetUp(exported, [...plugin.modules, ...(plugin.instead ?? [])], () =>
    allConfigs(exported).flatMap((config) => addToConfig(config, plugin)),
  );
}

export function allConfigs(exported: Traced[]): Traced[] {
  const configs = exported.flatMap(configsIn);
  if (configs.length === 0) throw unreadable(exported[0]!);
  return configs;
}

/** Runs `edit`, but trusts a person who has brought the entry in some other way, such as `plugins.push(…)`. */
export function unlessSetUp(exported: Traced[], modules: string[], edit: () => ConfigEdit[]): ConfigEdit[] {
  const value = exported[0]!;
  try {
    const changes = edit();
    const isSeen = changes.some(({ kind }) => kind === "none");
    return !isSeen && isUsedIn(value, modules) ? [alreadyIn(value.parsed)] : changes;
  } catch (error) {
    const importer = isUsedIn(value, modules) ? value.parsed : importerOf(value, modules);
    if (error instanceof Unsafe && importer) return [alreadyIn(importer)];
    throw error;
  }
}

export function addToConfig(config: Traced, plugin: PluginEntry): ConfigEdit[] {
  if (is(config, "ObjectExpression")) return addToObject(config, plugin);
  if (!is(config, "CallExpression")) throw unreadable(config);
  const attempts = candidatesIn(config, plugin).flatMap((candidate) => {
    try {
      return [allConfigs([candidate]).flatMap((inner) => addToConfig(inner, plugin))];
    } catch (error) {
      if (error instanceof Unsafe) return [];
      throw error;
    }
  });
  const chosen = attempts.find((changes) => changes.every(({ kind }) => kind === "none")) ?? attempts[0];
  if (!chosen) throw unreadable(config);
  return chosen;
}

/** The arguments of a call from a package whose list is taken to reach the result, the best first. */
function candidatesIn(call: Traced<t.CallExpression>, { path: [key, ...deeper] }: PluginEntry): Traced[] {
  const given = argumentsOf(call);
  if (isMerge(call, call.modules.helpers)) return given;
  const name = call.parsed.textOf(call.node.callee);
  if (name === "Object.assign") {
    // The last object that has the key wins. If none has, the key goes where it can hide nothing.
    const holder = given.findLast((argument) => valuesAt([argument], [key]).length > 0);
    return holder ? [holder] : given.slice(0, 1).filter(() => given.every(isPlain));
  }
  // A wrapper such as `withSentry(config, options)` takes a config.
  if (/^with[A-Z]|\.wrap$/.test(name) && given[0]?.node.type !== "ObjectExpression") return given.slice(0, 1);
  // Any other function has to show that it takes such a list, and one that merges in its own way might spoil it.
  const holders = given.filter((argument) => {
    const lists = valuesAt([argument], [key, ...deeper]).flatMap(literalsBehind);
    return lists.length > 0 && lists.every((list) => is(list, "ArrayExpression"));
  });
  return holders.length === 1 && !/merge|assign|extend/i.test(name) ? holders : [];
}

function isPlain(value: Traced): boolean {
  return follow(value).every((found) => is(found, "ObjectExpression"));
}

function addToObject(object: Traced<t.ObjectExpression>, plugin: PluginEntry): ConfigEdit[] {
  const [key, next, ...rest] = plugin.path;
  const { values, isCertain, hidden: spreads } = lookUp(object, key);
  const hidden = spreads.filter((spread) => !(plugin.getsOnlyFlags && isToolArgument(spread)));
  const [base, ...others] = hidden;
  // In `{ plugins: [], ...options }`, a list in `options` would replace the one that can be seen.
  if (base && (isCertain || others.length > 0) && !values.some((value) => mentions(value, plugin.modules)))
    throw unreadable(base);
  const changes = values.flatMap((value) =>
    next === undefined
      ? addToList(value, plugin)
      : allConfigs([value]).flatMap((inner) => addToConfig(inner, { ...plugin, path: [next, ...rest] })),
  );
  if (isCertain) return changes;

  if (base) return [...changes, ...addBesideHidden(object, base, plugin, values.length === 0)];
  const shared = values.length === 0 ? sharedBaseOf(object) : undefined;
  if (shared) return addToObject(shared, plugin);
  const item = plugin.path
    .slice(1)
    .reduceRight<Snippet>(
      (inner, name) => ({ [name]: inner, ...(Array.isArray(inner) && plugin.siblings) }),
      [plugin.item],
    );
  // Before a spread that may bring the key, the new one cannot replace what it brings.
  return [...changes, addKey(object, key, item, values.length + spreads.length > 0 ? "first" : "last")];
}

/** Whether it is a parameter of the config's own function, and not of a callback such as that of `map`. */
function isToolArgument(value: Traced): boolean {
  const around = isParameter(value) ? variableOf(value.parsed.source, value.node)!.defs[0]!.node.parent : undefined;
  return around !== undefined && !(around.type === "CallExpression" && around.callee.type === "MemberExpression");
}

/** Whether it is a parameter whose type is `any`, or one that the tool itself exports. */
function hasToolType({ parsed, node, modules }: Traced): boolean {
  const type = variableOf(parsed.source, node)?.identifiers[0]?.typeAnnotation?.typeAnnotation;
  if (type?.type !== "TSTypeReference") return type?.type === "TSAnyKeyword";
  const name = type.typeName.type === "TSQualifiedName" ? type.typeName.left : type.typeName;
  const declared = variableOf(parsed.source, name)?.identifiers[0];
  // A tool's type for what it passes in, such as Vite's `ConfigEnv`, has no plugins.
  const isConfig = /(?:Config|Configuration|Options)$/.test(parsed.textOf(type));
  return isConfig && declared !== undefined && modules.helpers.includes(importedFrom(declared)[0] ?? "");
}

/** In `{ ...common, format }`, the new key goes into `common`, unless that would replace a key of some other config. */
function sharedBaseOf(object: Traced<t.ObjectExpression>): Traced<t.ObjectExpression> | undefined {
  const { parsed } = object;
  const [first] = object.node.properties;
  if (first?.type !== "SpreadElement" || first.argument.type !== "Identifier") return undefined;
  const { name } = first.argument;
  const [base, ...others] = follow(beside(object, first.argument));
  const isAlwaysFirst = parsed.nodes.every((node) => {
    if (node.type !== "ObjectExpression") return true;
    return !node.properties.slice(1).some((part) => part.type === "SpreadElement" && isName(part.argument, name));
  });
  return base?.parsed === parsed && is(base, "ObjectExpression") && others.length === 0 && isAlwaysFirst
    ? base
    : undefined;
}

/** For `{ ...base }`, where `base` is a parameter or comes from a package. The key goes after it, and keeps its items. */
function addBesideHidden(
  object: Traced<t.ObjectExpression>,
  base: Traced,
  plugin: PluginEntry,
  isAlone: boolean,
): ConfigEdit[] {
  const [key, ...deeper] = plugin.path;
  const spread = object.node.properties.find((property) => property.type === "SpreadElement");
  const isOnlySpread = spread === object.node.properties.findLast((property) => property.type === "SpreadElement");
  // TypeScript would refuse to read a key that the type lacks.
  const canRead = isAlone && isOnlySpread && deeper.length === 0 && (!object.parsed.isTypeScript || hasToolType(base));
  if (
    (is(base, "CallExpression") && isMerge(base, base.modules.helpers)) ||
    !canRead ||
    spread?.argument.type !== "Identifier"
  )
    return addToConfig(base, plugin);
  return [addKey(object, key, listAround(new Code(`...(${spread.argument.name}.${key} ?? [])`), plugin))];
}

function addToList(value: Traced, plugin: PluginEntry): ConfigEdit[] {
  if (mentions(value, plugin.modules)) return [alreadyIn(value.parsed)];
  if (mentions(value, plugin.notBeside ?? [])) return [];
  const lists = follow(value).flatMap(literalsBehind);
  // TypeScript takes the type of an empty array in a variable from what is pushed to it, which an item would spoil.
  const canExtend = (list: Traced): boolean =>
    is(list, "ArrayExpression") && (list.node === value.node || list.node.elements.length > 0);
  if (lists.length === 0 || !lists.every(canExtend)) {
    if (value.parsed.isJson) throw new Unsafe(`its \`${plugin.path.at(-1)}\` is not a list`);
    const isList = lists.every((list) => is(list, "ArrayExpression"));
    const needsBrackets = !["Identifier", "MemberExpression", "CallExpression"].includes(value.node.type);
    const spread = isList ? `...${ORIGINAL}` : `...(${needsBrackets ? `(${ORIGINAL})` : ORIGINAL} ?? [])`;
    return [wrap(value, listAround(new Code(plugin.flattens ? ORIGINAL : spread), plugin))];
  }
  return lists.flatMap((list) => {
    if (!is(list, "ArrayExpression") || mentions(list, plugin.modules)) return [alreadyIn(list.parsed)];
    // In `[...base.plugins, more()]` the plugin goes into `base`, which may be a config itself.
    const inherited = list.node.elements
      .flatMap((item) => (item?.type === "SpreadElement" && nameOf(item.argument) ? [beside(list, item.argument)] : []))
      .find((spread) => follow(spread).every((found) => is(found, "ArrayExpression")));
    return inherited ? addToList(inherited, plugin) : [addItem(list, plugin.item, plugin.place)];
  });
}

/** Looks through `.filter(Boolean)` and `.concat(…)`. */
function literalsBehind(value: Traced): Traced[] {
  if (!is(value, "CallExpression") || value.node.callee.type !== "MemberExpression") return [value];
  const { callee, arguments: given } = value.node;
  const keepsAll = nameOf(callee) === "filter" ? given[0]?.type === "Identifier" : nameOf(callee) === "concat";
  return keepsAll ? follow(beside(value, callee.object)).flatMap(literalsBehind) : [value];
}

function listAround(others: Code, { item, place }: PluginEntry): Snippet {
  return place === "first" ? [item, others] : [others, item];
}

/** The lines that set a plugin up by hand. */
export function linesFor(from: string, use: string = "plugins: [partialCall()],"): string {
  return `import partialCall from "${from}";\n${use}`;
}
