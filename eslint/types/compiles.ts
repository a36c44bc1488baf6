// Whether `key: test ? value : absent` compiles wherever `...(test && { key: value })` did.
//
// The spread gives `key?: T`. The rewrite gives `key: T | undefined` or, under `exactOptionalPropertyTypes`, `key: T`.
// That is a narrower type, so most uses accept it. This file looks for the ones that do not.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type ts from "typescript";
import { entriesOf, isSpread, type Literal, nameOf } from "../../syntax/read/syntax";
import { type ConditionalKey, testsOf } from "../../syntax/read/conditional-key";
import { type Obstacle, settledName } from "../../rewrite/convert/obstacles";
import { declaresKey, type Demand, demandsOf } from "./demands";
import { destinationsOf } from "./destinations";
import { isGlobalScript } from "./module";
import { type Destination, isFreeAttribute, type TypedDestination } from "./trail";
import {
  acceptsUndefined,
  attempt,
  isAny,
  isOptional,
  isTop,
  isUnreadable,
  membersOf,
  propertyOf,
  type Typing,
} from "./typing";
import { isFilled, surelyGives } from "./values";

/** The key, in each member of the operand's type that has it. */
const propertiesIn = (typing: Typing, operand: t.Node, name: string): ts.Symbol[] =>
  membersOf(typing.typeOf(operand)).flatMap((member) => propertyOf(typing, member, name) ?? []);

function demandObstacle(typing: Typing, place: Destination, demand: Demand, values: ts.Type[]): Obstacle | undefined {
  if (demand.kind !== "object") return demand.kind === "anything" ? undefined : demand.kind;
  const { property, indexes } = demand;
  const takesAbsent = (type: ts.Type): boolean =>
    typing.isExact || place.kind === "cast" || acceptsUndefined(typing, type);
  if (property?.isRequired && !(isFilled(typing, place.entry, place.key) && takesAbsent(property.type)))
    return "required";
  if (!indexes.every(takesAbsent)) return "index";
  const fits = (type: ts.Type): boolean => values.every((value) => typing.checker.isTypeAssignableTo(value, type));
  return [...(property ? [property.type] : []), ...indexes].every(fits) ? undefined : "mismatch";
}

/** Whether the literal fits the type of its cast. Unlike an assignment, a cast needs no key in common. */
function fitsCast(typing: Typing, { path: [step], literal, type }: TypedDestination): boolean {
  const holder = step ? step.holder : literal;
  if (!holder) return false;
  const source = typing.checker.getWidenedType(typing.typeOf(holder));
  if (typing.checker.isTypeAssignableTo(source, type)) return true;
  const isWeak = !step && !type.isUnion() && type.getProperties().length > 0 && type.getProperties().every(isOptional);
  return isWeak && source.getProperties().every(({ name }) => !propertyOf(typing, type, name));
}

function targetObstacle(typing: Typing, place: TypedDestination, values: ts.Type[]): Obstacle | undefined {
  const demands = demandsOf(typing, place, place.type, "matched");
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
  values: ts.Type[],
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
        it.property?.isRequired === true &&
        (typing.isExact || acceptsUndefined(typing, it.property.type));
      return demandsOf(typing, place, place.type).some(mayMatch) ? "overload" : undefined;
    }
    case "read": {
      const changesType =
        typing.isExact || place.isConst || surelyGives(typing, spread.argument, key) || isGivenBefore(spread);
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
    it.kind === "object" && it.type.getProperties().length === 0 && it.indexes.length > 0 && it.indexes.every(isTop);
  const isOpen = (demand: Demand): boolean => demand.kind === "anything" || (!place.isJoined && isDictionary(demand));
  return "type" in place && !place.infers && demandsOf(typing, place, place.type).every(isOpen);
}

/** TypeScript may refuse to test a function or a promise that is always there, and judges `&&` and `?:` differently. */
function testsTheCertain(typing: Typing, test: t.Node): boolean {
  if (test.type === "LogicalExpression")
    return testsTheCertain(typing, test.left) || testsTheCertain(typing, test.right);
  if (test.type !== "Identifier" && test.type !== "MemberExpression") return false;
  const type = typing.typeOf(test);
  return !type.isUnion() && (type.getCallSignatures().length > 0 || type.getProperty("then") !== undefined);
}

function obstacleOf(typing: Typing, key: ConditionalKey): Obstacle | undefined {
  const { spread } = key;
  const name = settledName(typing.file.source, key.properties[0])!;
  const operand = typing.typeOf(spread.argument);
  if (isUnreadable(operand)) return "unreadable";
  if (isFilled(typing, spread, name, spread.range[1])) return "duplicate";
  const tests = testsOf(key.choice).filter(
    (test) => spread.argument.type !== "ConditionalExpression" || test !== spread.argument.test,
  );
  if (tests.some((test) => testsTheCertain(typing, test))) return "condition";
  const values = propertiesIn(typing, spread.argument, name).map((symbol) => typing.checker.getTypeOfSymbol(symbol));
  // Once an outer condition has made the key optional again, its type is what it was.
  const places = [...destinationsOf(typing, spread, name)].filter((place) => !place.isOptional);
  if (isAny(operand)) return places.every((place) => takesAnyLiteral(typing, place)) ? undefined : "any";
  return values.length === 0
    ? "condition"
    : places.map((place) => placeObstacle(typing, place, key, values)).find(Boolean);
}

export function typeObstacle(typing: Typing, key: ConditionalKey, addsImport: boolean): Obstacle | undefined {
  return attempt(
    () => obstacleOf(typing, key) ?? (addsImport && isGlobalScript(typing) ? "script" : undefined),
    "unreadable",
  );
}
