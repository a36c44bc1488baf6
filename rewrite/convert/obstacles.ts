// What keeps a conditional key from being rewritten, and what the syntax alone shows of that.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isDirectiveAttribute } from "../../syntax/read/attributes";
import { type Macros, macroAround, readMacroCall } from "../../syntax/read/macros";
import { pathOf } from "../../syntax/read/paths";
import {
  choiceAround,
  constantText,
  constantValue,
  enclosing,
  entriesOf,
  isAnonymous,
  isDirectEval,
  isSpread,
  type Literal,
  nameOf,
  outcomesOf,
  type Source,
  unwrap,
} from "../../syntax/read/syntax";
import type { ConditionalKey } from "../../syntax/read/conditional-key";
import { nodesIn } from "../../syntax/read/walk";
import { type Ladder, readsObject, type Rung } from "./ladder";

/** Why there is no fix, and whether the rewrite is still worth offering for a person to judge. */
export const OBSTACLES = {
  method: { suggests: false, why: "it is a method or an accessor, which must first become a value" },
  duplicate: { suggests: false, why: "the key is written twice, so the two must first be merged" },
  computedSibling: { suggests: true, why: "a computed key beside it might be the same key" },
  filter: { suggests: false, why: "it is part of a database filter, which matches more rows when it loses a key" },
  reads: { suggests: false, why: "the condition or the value may read the object, which would not exist yet" },
  dynamic: { suggests: false, why: "a direct eval or a with statement hides which names the code reads" },
  generated: { suggests: false, why: "the file says that it is generated" },
  prototype: { suggests: false, why: "the literal has a prototype, whose setters an assignment would run" },
  functionName: { suggests: false, why: "the function would take the key's name" },
  marker: { suggests: false, why: "its value is a marker or placeholder, which cannot stand in a branch" },
  attributeName: { suggests: false, why: "the key cannot be written as an attribute" },
  specialAttribute: { suggests: true, why: "JSX treats this attribute apart from the others" },
  computed: { suggests: true, why: "the key would be computed first, and whatever the condition" },
  judged: { suggests: true, why: "a macro already judges this literal" },
  cast: { suggests: true, why: "the type assertion would be lost" },
  directive: { suggests: true, why: "a directive comment might cover other code" },
  script: { suggests: true, why: "the import might change how this script is read" },
  otherScript: { suggests: false, why: "the import belongs in the component's other script, which this linter hides" },
  build: { suggests: false, why: "the build would refuse the result" },
  dialect: { suggests: true, why: "only the Babel engine might be able to parse this file" },
  untyped: { suggests: true, why: "there is no type information to show that the result compiles" },
  unreadable: { suggests: true, why: "a type here cannot be read" },
  inferred: { suggests: true, why: "the literal's inferred type would change, and other code depends on it" },
  any: { suggests: true, why: "a condition of type any has kept this literal from being checked" },
  overload: { suggests: true, why: "another overload or member of a union might match" },
  condition: { suggests: true, why: "TypeScript might refuse a condition that is always true by its type" },
  mismatch: { suggests: true, why: "the value does not seem to fit the target type" },
  index: {
    suggests: false,
    why: "the target's index signature refuses undefined, the type of absent; compact({ … }) fits there",
  },
  required: { suggests: false, why: "the target type requires the key" },
  undeclared: { suggests: false, why: "the target type does not declare the key, which only a spread hides" },
} as const;

export type Obstacle = keyof typeof OBSTACLES;

/** React reads `key` and `children` by their place among the attributes. */
const SPECIAL_ATTRIBUTE = /^(?:key|children|__self|__source)$/;

/** The key's name, also where it is a constant that is set by the time the spread runs. */
export function settledName(source: Source, entry: t.Node): string | undefined {
  const name = nameOf(entry);
  if (name !== undefined || entry.type !== "Property") return name;
  const value = constantValue(source, entry.key);
  // A function declaration is hoisted, so it may run before a constant that stands above it.
  const isSet = (node: t.Node): boolean =>
    node.range[1] < entry.range[0] &&
    !enclosing(
      entry,
      (outer): outer is t.Node => outer.type === "FunctionDeclaration" && outer.range[0] > node.range[0],
    );
  return value && isSet(value) ? constantText(value) : undefined;
}

/** Whether the keys of a literal reach a macro, directly or by being spread. */
function isJudged(macros: Macros, literal: Literal): boolean {
  const outer = choiceAround(literal);
  if (macroAround(macros, outer)) return true;
  const holder = outer.parent && isSpread(outer.parent) ? outer.parent.parent : undefined;
  return (holder?.type === "ObjectExpression" || holder?.type === "JSXOpeningElement") && isJudged(macros, holder);
}

function isMarker(macros: Macros, value: t.Node): boolean {
  const name = readMacroCall(macros, value)?.name ?? macros.references.get(value);
  return name !== undefined && !/^(?:absent|ifDefined|compact|partial|partialCall)$/.test(name);
}

/** Whether a sibling is this key, or is a spread that may be rewritten to it. */
function writesKey(source: Source, entry: t.Node, name: string): boolean {
  if (!isSpread(entry)) return settledName(source, entry) === name;
  return outcomesOf(entry.argument).some(
    (node) =>
      node.type === "ObjectExpression" && node.properties.length === 1 && writesKey(source, node.properties[0]!, name),
  );
}

/** Why a key of this name cannot join a literal's other entries. TypeScript refuses a key that is written twice. */
function siblingObstacle(source: Source, siblings: t.Node[], name: string): Obstacle | undefined {
  if (siblings.some((entry) => writesKey(source, entry, name))) return "duplicate";
  const isUnknown = (entry: t.Node): boolean =>
    entry.type === "Property" && settledName(source, entry) === undefined && !pathOf(entry.key)?.startsWith("Symbol[");
  return siblings.some(isUnknown) ? "computedSibling" : undefined;
}

const isWith = (node: t.Node): node is t.WithStatement => node.type === "WithStatement";

/** Whether the names in some code are only settled as it runs. */
const isDynamic = (code: t.Node): boolean =>
  enclosing(code, isWith) !== undefined || nodesIn(code).some((node) => isWith(node) || isDirectEval(node));

export function spreadObstacle(
  source: Source,
  macros: Macros,
  { spread, properties, isCast }: ConditionalKey,
): Obstacle | undefined {
  const literal = spread.parent as Literal;
  const name = settledName(source, properties[0]);
  if (isDynamic(spread)) return "dynamic";
  if (properties.some(({ method, kind }) => method || kind !== "init")) return "method";
  if (properties.some(({ value }) => isMarker(macros, unwrap(value)))) return "marker";
  const siblings = entriesOf(literal).filter((entry) => entry !== spread);
  const clash = name === undefined ? undefined : siblingObstacle(source, siblings, name);
  if (clash) return clash;
  if (spread.type === "JSXSpreadAttribute") {
    if (!/^[\p{ID_Start}$_][\p{ID_Continue}$-]*$/u.test(nameOf(properties[0]) ?? "")) return "attributeName";
    if (SPECIAL_ATTRIBUTE.test(name!) || isDirectiveAttribute(name!)) return "specialAttribute";
  }
  if (name === undefined) return "computed";
  if (isJudged(macros, literal)) return "judged";
  return isCast ? "cast" : undefined;
}

export function rungObstacle(source: Source, ladder: Ladder, rung: Rung): Obstacle | undefined {
  const { literal, rungs } = ladder;
  const isPrototype = (entry: t.Node): boolean => nameOf(entry) === "__proto__";
  if (literal.properties.some(isPrototype)) return "prototype";
  if (rungs.some((other) => other !== rung && other.name === rung.name)) return "duplicate";
  if (isDynamic(ladder.variable.scope.block)) return "dynamic";
  if (readsObject(ladder, rung)) return "reads";
  if (isAnonymous(unwrap(rung.value))) return "functionName";
  return siblingObstacle(source, literal.properties, rung.name);
}
