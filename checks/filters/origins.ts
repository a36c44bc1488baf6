// The one expression that a name or a member stands for, where there is just one. That is how a guard in a caller is
// seen to be about a helper's parameter.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Policy } from "../../syntax/read/macros";
import { nameOf, unwrap, variableOf } from "../../syntax/read/syntax";
import { additionsTo } from "./additions";
import type { Value } from "./reader";
import { argumentFor } from "./shapes";
import { annotationOf, bindingOf, isPlainType, membersOfType, writesTo } from "./variables";

/** Names that stand for other names are followed this far. */
const MOST_STEPS = 50;

/** The member at `keys` of a value. */
interface Place extends Value {
  keys: string[];
}

/** `"none"` is an argument or a key that is left out. */
function stepBack({ reader, node: written, keys }: Place): Place | "none" | undefined {
  const node = unwrap(written);
  if (node.type === "MemberExpression")
    return nameOf(node) === undefined ? undefined : { reader, node: node.object, keys: [nameOf(node)!, ...keys] };
  if (node.type === "ObjectExpression" && keys.length > 0) {
    const last = node.properties.findLast((entry) => (nameOf(entry) ?? keys[0]) === keys[0]);
    if (!last) return "none";
    return last.type === "Property" && nameOf(last) ? { reader, node: last.value, keys: keys.slice(1) } : undefined;
  }
  const variable = variableOf(reader.source, node);
  const binding = variable && bindingOf(variable);
  if (!binding || writesTo(variable).length > 0 || additionsTo(variable).length > 0) return undefined;
  const { init, fallback, omits } = binding;
  const given = init ? { reader, node: init } : argumentFor(reader, binding);
  if (given === "none") return fallback ? { reader, node: fallback, keys } : "none";
  // With a default, a name is not undefined when its source is.
  if (!given || ((fallback || omits) && keys.length === 0)) return undefined;
  return { reader: given.reader, node: given.node, keys: [...binding.keys, ...keys] };
}

function placesBehind(value: Value): (Place | "none")[] {
  const places: (Place | "none")[] = [];
  for (let place = stepBack({ ...value, keys: [] }); place && places.length < MOST_STEPS;) {
    places.push(place);
    place = place === "none" ? undefined : stepBack(place);
  }
  return places;
}

/** The nearest expression that gives a name or a member its value. It is `"none"` where nothing is passed for it. */
export const originOf = (value: Value): Value | "none" | undefined =>
  placesBehind(value).find((place) => place === "none" || place.keys.length === 0);

/** The same text for two expressions that have the same value, such as `input.id` and the `id` of `const { id } = input`. */
export function identityOf(value: Value): string {
  const last = placesBehind(value).findLast((place) => place !== "none") ?? { ...value, keys: [] };
  const { source, name } = last.reader;
  const node = unwrap(last.node);
  const variable = variableOf(source, node);
  // Each assignment gives a variable another value.
  const writes = variable && writesTo(variable).filter(({ parent }) => parent!.range[1] <= node.range[0]).length;
  return JSON.stringify([name, variable?.identifiers[0]?.range[0], writes, source.getText(node), ...last.keys]);
}

/** The type that is written for a variable or a parameter, or for a member of one. */
function writtenType({ reader, node }: Value): ReturnType<typeof annotationOf> {
  const keys: string[] = [];
  let name: t.Node = node;
  for (; name.type === "MemberExpression"; name = unwrap(name.object)) keys.unshift(nameOf(name) ?? "");
  const variable = variableOf(reader.source, name);
  const binding = variable && bindingOf(variable);
  // What is assigned narrows a type, and only a compiler knows how.
  if (!binding || binding.init || writesTo(variable).length > 0) return undefined;
  const written = annotationOf({ ...binding, keys: [...binding.keys, ...keys] });
  return binding.fallback && keys.length === 0 ? written && { ...written, isOptional: false } : written;
}

/** Whether a value's type has one that the policy leaves out. The compiler answers, or else the type that is written. */
export function mayHold(value: Value, policy: Policy): boolean | undefined {
  const typed = value.reader.types?.mayHold(value.node, policy);
  if (typed !== undefined || policy === "truthy") return typed;
  if (/^TS(?:NonNull|As)Expression$/.test(value.node.type)) return false;
  const written = writtenType({ ...value, node: unwrap(value.node) });
  if (!written) return undefined;
  const absent = policy === "defined" ? /^TSUndefinedKeyword$/ : /^TS(?:Undefined|Null)Keyword$/;
  if (written.isOptional || membersOfType(written.type).some(({ type }) => absent.test(type))) return true;
  return isPlainType(written.type) ? false : undefined;
}
