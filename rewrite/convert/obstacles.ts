// What keeps a conditional spread from being rewritten, and what the syntax alone shows of it.
import type { TSESLint, TSESTree as t } from "@typescript-eslint/utils";
import { type Macros, macroAround, readMacroCall } from "../read/macros";
import {
  choiceAround,
  constantText,
  constantValue,
  enclosing,
  entriesOf,
  isSpread,
  type Literal,
  nameOf,
  outcomesOf,
  unwrap,
} from "../read/syntax";
import type { ConditionalKey } from "./choice";

/** Why there is no fix, and whether the rewrite is still worth offering for a person to judge. */
export const OBSTACLES = {
  method: { suggests: false, why: "it is a method or an accessor, which must first become a value" },
  duplicate: { suggests: false, why: "the key is written twice, so the two must first be merged" },
  marker: { suggests: false, why: "its value is a marker or placeholder, which cannot stand in a branch" },
  attributeName: { suggests: false, why: "the key cannot be written as an attribute" },
  specialAttribute: { suggests: true, why: "JSX treats this attribute apart from the others" },
  computed: { suggests: true, why: "the key would be computed first, and whatever the condition" },
  judged: { suggests: true, why: "a macro already judges this literal" },
  cast: { suggests: true, why: "the type assertion would be lost" },
  directive: { suggests: true, why: "a directive comment might cover other code" },
  script: { suggests: true, why: "the import might change how this script is read" },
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

const DIRECTIVE = /@ts-(?:expect-error|ignore)|\$FlowFixMe/;
const LINE_DIRECTIVE = /(?:lint-disable|prettier-ignore|biome-ignore|(?:istanbul|[cv]8) ignore)/;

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
  return name !== undefined && !/^(?:absent|compact|partial|partialCall)$/.test(name);
}

/** Whether a sibling is this key, or is a spread that may be rewritten to it. */
function writesKey(source: Source, entry: t.Node, name: string): boolean {
  if (!isSpread(entry)) return settledName(source, entry) === name;
  return outcomesOf(entry.argument).some(
    (node) =>
      node.type === "ObjectExpression" && node.properties.length === 1 && writesKey(source, node.properties[0]!, name),
  );
}

function hasDirective(source: Source, spread: t.Node): boolean {
  const { start, end } = spread.loc;
  if (start.line === end.line) return false;
  return (
    DIRECTIVE.test(source.lines[start.line - 2] ?? "") ||
    source.getCommentsInside(spread).some(({ value }) => DIRECTIVE.test(value) || LINE_DIRECTIVE.test(value))
  );
}

export function syntaxObstacle(
  source: Source,
  macros: Macros,
  { spread, properties, isCast }: ConditionalKey,
): Obstacle | undefined {
  const literal = spread.parent as Literal;
  const name = settledName(source, properties[0]);
  if (properties.some(({ method, kind }) => method || kind !== "init")) return "method";
  if (properties.some(({ value }) => isMarker(macros, unwrap(value)))) return "marker";
  if (name !== undefined && entriesOf(literal).some((entry) => entry !== spread && writesKey(source, entry, name)))
    return "duplicate";
  if (spread.type === "JSXSpreadAttribute") {
    if (!/^[\p{ID_Start}$_][\p{ID_Continue}$-]*$/u.test(nameOf(properties[0]) ?? "")) return "attributeName";
    if (name === "key" || name === "children") return "specialAttribute";
  }
  if (name === undefined) return "computed";
  if (isJudged(macros, literal)) return "judged";
  if (isCast) return "cast";
  return hasDirective(source, spread) ? "directive" : undefined;
}

type Source = Readonly<TSESLint.SourceCode>;
