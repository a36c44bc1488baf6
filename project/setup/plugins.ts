// What most tools need: one more item in a list such as `plugins`, in each config that their file exports.
import type { CallExpression, ObjectExpression } from "@babel/types";
import { isMerge } from "./read/callees";
import { configsIn, lookUp, valuesAt } from "./read/configs";
import { importerOf, isUsedIn, mentions } from "./read/mentions";
import { isName, keyOf, Unsafe } from "./read/script";
import { argumentsOf, beside, follow, is, isParameter, unreadable, type Value } from "./read/values";
import {
  addItem,
  addKey,
  alreadyIn,
  Code,
  ORIGINAL,
  wrap,
  type Change,
  type Literal,
  type Place,
} from "./write/changes";

export interface Plugin {
  /** The keys that lead from a config to the list. */
  path: [string, ...string[]];
  item: Literal;
  /** A config that names one of these modules in the list is set up. */
  modules: string[];
  /** So is a file that names one of these, anywhere. */
  instead?: string[];
  /** A list that uses one of these modules needs no plugin. */
  notBeside?: string[];
  place?: Place;
  /** Whether the tool takes lists and empty values among its plugins, as Vite and Rollup do. */
  flattens?: boolean;
}

/** `partialCall()` from one of our entries, for the list at `path`. */
export function pluginFrom(from: string, path: Plugin["path"] = ["plugins"], name = "partialCall"): Plugin {
  return { path, item: new Code("$()", { from, name }), modules: [from] };
}

export function addPlugin(exported: Value[], plugin: Plugin): Change[] {
  return unlessSetUp(exported, [...plugin.modules, ...(plugin.instead ?? [])], () =>
    allConfigs(exported).flatMap((config) => addToConfig(config, plugin)),
  );
}

export function allConfigs(exported: Value[]): Value[] {
  const configs = exported.flatMap(configsIn);
  if (configs.length === 0) throw unreadable(exported[0]!);
  return configs;
}

/** Runs `edit`, but trusts a person who has brought the entry in some other way, such as `plugins.push(…)`. */
export function unlessSetUp(exported: Value[], modules: string[], edit: () => Change[]): Change[] {
  const value = exported[0]!;
  try {
    const changes = edit();
    const isSeen = changes.some(({ kind }) => kind === "none");
    return !isSeen && isUsedIn(value, modules) ? [alreadyIn(value.script)] : changes;
  } catch (error) {
    const importer = isUsedIn(value, modules) ? value.script : importerOf(value, modules);
    if (error instanceof Unsafe && importer) return [alreadyIn(importer)];
    throw error;
  }
}

export function addToConfig(config: Value, plugin: Plugin): Change[] {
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
function candidatesIn(call: Value<CallExpression>, { path: [key, ...deeper] }: Plugin): Value[] {
  const given = argumentsOf(call);
  if (isMerge(call)) return given;
  const name = call.script.textOf(call.node.callee);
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

function isPlain(value: Value): boolean {
  return follow(value).every((found) => is(found, "ObjectExpression"));
}

function addToObject(object: Value<ObjectExpression>, plugin: Plugin): Change[] {
  const [key, next, ...rest] = plugin.path;
  const { values, isCertain, hidden } = lookUp(object, key);
  const changes = values.flatMap((value) =>
    next === undefined
      ? addToList(value, plugin)
      : allConfigs([value]).flatMap((inner) => addToConfig(inner, { ...plugin, path: [next, ...rest] })),
  );
  if (isCertain) return changes;

  // A function's parameter holds options from the command line. Any other hidden spread is likely to hold plugins.
  const [base, ...others] = hidden.filter((spread) => !isParameter(spread));
  if (base && others.length > 0) throw unreadable(base);
  if (base) return [...changes, ...addBesideHidden(object, base, plugin, values.length === 0)];
  const shared = values.length === 0 ? sharedBaseOf(object) : undefined;
  if (shared) return addToObject(shared, plugin);
  const item = plugin.path.slice(1).reduceRight<Literal>((inner, name) => ({ [name]: inner }), [plugin.item]);
  // Before a spread that may bring the key, the new one cannot replace what it brings.
  return [...changes, addKey(object, key, item, values.length + hidden.length > 0 ? "first" : "last")];
}

/** In `{ ...common, format }`, the new key goes into `common`, unless that would replace a key of some other config. */
function sharedBaseOf(object: Value<ObjectExpression>): Value<ObjectExpression> | undefined {
  const { script } = object;
  const [first] = object.node.properties;
  if (first?.type !== "SpreadElement" || first.argument.type !== "Identifier") return undefined;
  const { name } = first.argument;
  const [base, ...others] = follow(beside(object, first.argument));
  const isAlwaysFirst = script.nodes.every((node) => {
    if (node.type !== "ObjectExpression") return true;
    return !node.properties.slice(1).some((part) => part.type === "SpreadElement" && isName(part.argument, name));
  });
  return base?.script === script && is(base, "ObjectExpression") && others.length === 0 && isAlwaysFirst
    ? base
    : undefined;
}

/** For `{ ...base }`, where `base` comes from a package. */
function addBesideHidden(object: Value<ObjectExpression>, base: Value, plugin: Plugin, isAlone: boolean): Change[] {
  const [key, ...deeper] = plugin.path;
  const spread = object.node.properties.find((property) => property.type === "SpreadElement");
  const isOnlySpread = spread === object.node.properties.findLast((property) => property.type === "SpreadElement");
  // TypeScript would refuse to read a key that the package's type lacks.
  const canRead = isAlone && isOnlySpread && deeper.length === 0 && !object.script.isTypeScript;
  if ((is(base, "CallExpression") && isMerge(base)) || !canRead || spread?.argument.type !== "Identifier")
    return addToConfig(base, plugin);
  return [addKey(object, key, listAround(new Code(`...(${spread.argument.name}.${key} ?? [])`), plugin))];
}

function addToList(value: Value, plugin: Plugin): Change[] {
  if (mentions(value, plugin.modules)) return [alreadyIn(value.script)];
  if (mentions(value, plugin.notBeside ?? [])) return [];
  const lists = follow(value).flatMap(literalsBehind);
  // TypeScript takes the type of an empty array in a variable from what is pushed to it, which an item would spoil.
  const canExtend = (list: Value): boolean =>
    is(list, "ArrayExpression") && (list.node === value.node || list.node.elements.length > 0);
  if (lists.length === 0 || !lists.every(canExtend)) {
    if (value.script.isJson) throw new Unsafe(`its \`${plugin.path.at(-1)}\` is not a list`);
    const isList = lists.every((list) => is(list, "ArrayExpression"));
    const needsBrackets = !["Identifier", "MemberExpression", "CallExpression"].includes(value.node.type);
    const spread = isList ? `...${ORIGINAL}` : `...(${needsBrackets ? `(${ORIGINAL})` : ORIGINAL} ?? [])`;
    return [wrap(value, listAround(new Code(plugin.flattens ? ORIGINAL : spread), plugin))];
  }
  return lists.flatMap((list) => {
    if (!is(list, "ArrayExpression") || mentions(list, plugin.modules)) return [alreadyIn(list.script)];
    // In `[...base.plugins, more()]` the plugin goes into `base`, which may be a config itself.
    const inherited = list.node.elements
      .flatMap((item) => (item?.type === "SpreadElement" && keyOf(item.argument) ? [beside(list, item.argument)] : []))
      .find((spread) => follow(spread).every((found) => is(found, "ArrayExpression")));
    return inherited ? addToList(inherited, plugin) : [addItem(list, plugin.item, plugin.place)];
  });
}

/** Looks through `.filter(Boolean)` and `.concat(…)`. */
function literalsBehind(value: Value): Value[] {
  if (!is(value, "CallExpression") || value.node.callee.type !== "MemberExpression") return [value];
  const { callee, arguments: given } = value.node;
  const keepsAll = keyOf(callee) === "filter" ? given[0]?.type === "Identifier" : keyOf(callee) === "concat";
  return keepsAll ? follow(beside(value, callee.object)).flatMap(literalsBehind) : [value];
}

function listAround(others: Code, { item, place }: Plugin): Literal {
  return place === "first" ? [item, others] : [others, item];
}

/** The lines that set a plugin up by hand. */
export function linesFor(from: string, use: string = "plugins: [partialCall()],"): string {
  return `import partialCall from "${from}";\n${use}`;
}
