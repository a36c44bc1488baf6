// Whether `key: test ? value : absent` compiles wherever `...(test && { key: value })` did.
//
// The spread gives `key?: T`. The rewrite gives `key: T | undefined` or, under `exactOptionalPropertyTypes`, `key: T`.
// That is a narrower type, so most uses accept it. This file looks for the ones that do not.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { destinationsOf } from "../checks/destinations";
import { declaresKey, type Demand, demandsOf } from "../checks/destinations/demands";
import { fillersOf, surelyGives } from "../checks/destinations/filled";
import { type Destination, isFreeAttribute, type TypedDestination } from "../checks/destinations/trail";
import type { Typing } from "../checks/destinations/typing";
import type { Property, Type } from "../compiler/types";
import { attempt } from "../compiler/types/attempt";
import { type ConditionalKey, testsOf } from "../syntax/read/conditional-key";
import { entriesOf, isSpread, type Literal, nameOf } from "../syntax/read/syntax";
import { type Obstacle, settledName } from "./convert/obstacles";

/** The key, in each member of the operand's type that has it. */
const propertiesIn = (typing: Typing, operand: t.Node, name: string): Property[] =>
  typing.types.typeOf(operand).members.flatMap((member) => member.property(name) ?? []);

function demandObstacle(typing: Typing, place: Destination, demand: Demand, values: Type[]): Obstacle | undefined {
  if (demand.kind !== "object") return demand.kind === "anything" ? undefined : demand.kind;
  const { property, indexes } = demand;
  const takesAbsent = (type: Type): boolean =>
    typing.types.options.isExact || place.kind === "cast" || type.admits(undefined);
  const isFilled = (): boolean => fillersOf(typing.types, place.entry, place.key).some(isSpread);
  if (property?.isOptional === false && !(isFilled() && takesAbsent(property.type))) return "required";
  if (!indexes.every(takesAbsent)) return "index";
  const fits = (type: Type): boolean => values.every((value) => value.isAssignableTo(type));
  return [...(property ? [property.type] : []), ...indexes].every(fits) ? undefined : "mismatch";
}

/** Whether the literal fits the type of its cast. Unlike an assignment, a cast needs no key in common. */
function fitsCast(typing: Typing, { path: [step], literal, type }: TypedDestination): boolean {
  const holder = step ? step.holder : literal;
  if (!holder) return false;
  const source = typing.types.typeOf(holder).widened;
  if (source.isAssignableTo(type)) return true;
  const isWeak =
    !step && type.members.length === 1 && type.properties.length > 0 && type.properties.every((it) => it.isOptional);
  return isWeak && source.properties.every(({ name }) => !type.property(name));
}

function targetObstacle(typing: Typing, place: TypedDestination, values: Type[]): Obstacle | undefined {
  const demands = demandsOf(typing.types, place, place.type, "matched");
  if (demands.length === 0) return "mismatch";
  const isUnsure = demands.some((demand) => demand.kind === "object" && !demand.isSure);
  const obstacle = demands.map((demand) => demandObstacle(typing, place, demand, values)).find(Boolean);
  if (obstacle) return isUnsure ? "overload" : obstacle;
  // A cast also passes when its type fits the literal's. Once the key is not optional, that takes a type that has it.
  const isCast = place.kind === "cast";
  const needsKey = isCast ? !fitsCast(typing, place) : place.isFresh && !isFreeAttribute(place);
  const allows = (demand: Demand): boolean => demand.kind !== "object" || declaresKey(demand);
  if (!needsKey || (isUnsure ? demands.every(allows) : demands.some(allows))) return undefined;
  return isUnsure ? "overload" : isCast ? "inferred" : "undeclared";
}

function placeObstacle(
  typing: Typing,
  place: Destination,
  { spread, properties }: ConditionalKey,
  values: Type[],
): Obstacle | undefined {
  const { key, node } = place;
  const gives = (entry: t.Node): boolean =>
    isSpread(entry) ? propertiesIn(typing, entry.argument, key).length > 0 : nameOf(entry) === key;
  const isGivenBefore = (later: t.Node): boolean =>
    entriesOf(later.parent as Literal).some((entry) => entry.range[0] < later.range[0] && gives(entry));
  switch (place.kind) {
    case "target":
    case "bound":
    case "cast": {
      // TypeScript infers from a callback later when it stands outside a spread.
      const holdsCallback = ({ value }: t.Property): boolean =>
        value.type !== "CallExpression" && /=>|\bfunction\b/.test(typing.file.source.getText(value));
      return place.infers && properties.some(holdsCallback) ? "inferred" : targetObstacle(typing, place, values);
    }
    case "rival": {
      // A type that requires the key did not match before. It might now.
      const mayMatch = (it: Demand): boolean =>
        it.kind === "object" &&
        it.property?.isOptional === false &&
        (typing.types.options.isExact || it.property.type.admits(undefined));
      return demandsOf(typing.types, place, place.type).some(mayMatch) ? "overload" : undefined;
    }
    case "read": {
      const changesType =
        typing.types.options.isExact ||
        place.isConst ||
        surelyGives(typing.types, spread.argument, key) ||
        isGivenBefore(spread);
      return changesType ? "inferred" : undefined;
    }
    case "spread":
      // The key is no longer optional, so it would hide an earlier one's type.
      return isGivenBefore(node) ? "inferred" : undefined;
    default:
      return place.kind === "unreadable" ? "unreadable" : "inferred";
  }
}

/** `any && { … }` makes the whole literal `any`. The rewrite has it checked, which is safe only where anything goes. */
function takesAnyLiteral(typing: Typing, place: Destination): boolean {
  const isDictionary = (it: Demand): boolean =>
    it.kind === "object" &&
    it.type.properties.length === 0 &&
    it.indexes.length > 0 &&
    it.indexes.every(({ isTop }) => isTop);
  const isOpen = (demand: Demand): boolean => demand.kind === "anything" || (!place.isJoined && isDictionary(demand));
  return "type" in place && !place.infers && demandsOf(typing.types, place, place.type).every(isOpen);
}

/** TypeScript may refuse to test a function or a promise that is always there, and judges `&&` and `?:` differently. */
function testsTheCertain(typing: Typing, test: t.Node): boolean {
  if (test.type === "LogicalExpression")
    return testsTheCertain(typing, test.left) || testsTheCertain(typing, test.right);
  if (test.type !== "Identifier" && test.type !== "MemberExpression") return false;
  const type = typing.types.typeOf(test);
  return type.members.length === 1 && (type.callSignatures.length > 0 || type.property("then") !== undefined);
}

function obstacleOf(typing: Typing, key: ConditionalKey): Obstacle | undefined {
  const { spread } = key;
  const name = settledName(typing.file.source, key.properties[0])!;
  const operand = typing.types.typeOf(spread.argument);
  if (operand.isUnreadable) return "unreadable";
  if (fillersOf(typing.types, spread, name).some((it) => isSpread(it) && it.range[0] > spread.range[0]))
    return "duplicate";
  const tests = testsOf(key.choice).filter(
    (test) => spread.argument.type !== "ConditionalExpression" || test !== spread.argument.test,
  );
  if (tests.some((test) => testsTheCertain(typing, test))) return "condition";
  const values = propertiesIn(typing, spread.argument, name).map(({ type }) => type);
  // Once an outer condition has made the key optional again, its type is what it was.
  const places = [...destinationsOf(typing, spread, name)].filter((place) => !place.isOptional);
  if (operand.intrinsic === "any") return places.every((place) => takesAnyLiteral(typing, place)) ? undefined : "any";
  return values.length === 0
    ? "condition"
    : places.map((place) => placeObstacle(typing, place, key, values)).find(Boolean);
}

export const typeObstacle = (typing: Typing, key: ConditionalKey): Obstacle | undefined =>
  attempt(() => obstacleOf(typing, key), "unreadable");
