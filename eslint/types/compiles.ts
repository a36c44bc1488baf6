// Whether `key: test ? value : absent` compiles wherever `...(test && { key: value })` did.
//
// The spread gives `key?: T`. The rewrite gives `key: T | undefined` or, under `exactOptionalPropertyTypes`, `key: T`.
// That is a narrower type, so most uses accept it. This file looks for the ones that do not.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type ts from "typescript";
import { entriesOf, isSpread, type Literal, nameOf } from "../../rewrite/read/syntax";
import { type ConditionalKey, testsOf } from "../../rewrite/convert/choice";
import { type Obstacle, settledName } from "../../rewrite/convert/obstacles";
import { isGlobalScript } from "./module";
import { type Demand, demandsOf, type Subject } from "./targets";
import type { Trail, Use } from "./trail";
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
import { usesOf } from "./uses";
import { isFilled, mayGive, spreadsBeside, surelyGives } from "./values";

interface Site extends Subject {
  typing: Typing;
  key: ConditionalKey;
  /** The types that the key's value may have. Empty when the spread's type is `any`. */
  values: ts.Type[];
  uses: Use[];
}

const firstOf = <Item>(items: Item[], ask: (item: Item) => Obstacle | undefined): Obstacle | undefined =>
  items.reduce<Obstacle | undefined>((found, item) => found ?? ask(item), undefined);

function demandObstacle(site: Site, demand: Demand, isCast: boolean): Obstacle | undefined {
  if (demand.kind !== "object") return demand.kind === "anything" ? undefined : demand.kind;
  const { typing, entry, name, values } = site;
  const { property, indexes } = demand;
  const takesAbsent = (type: ts.Type): boolean => typing.isExact || isCast || acceptsUndefined(typing, type);
  if (property?.isRequired && !(isFilled(typing, entry, name) && takesAbsent(property.type))) return "required";
  if (!indexes.every(takesAbsent)) return "index";
  const wanted = [...(property ? [property.type] : []), ...indexes];
  return wanted.every((type) => values.every((value) => typing.checker.isTypeAssignableTo(value, type)))
    ? undefined
    : "mismatch";
}

function targetObstacle(site: Site, type: ts.Type, trail: Trail, isCast: boolean): Obstacle | undefined {
  const demands = demandsOf(site.typing, site, type, trail, "matched");
  const obstacle =
    demands.length === 0 ? "mismatch" : firstOf(demands, (demand) => demandObstacle(site, demand, isCast));
  const isUnsure = demands.some((demand) => demand.kind === "object" && !demand.isSure);
  if (obstacle) return isUnsure ? "overload" : obstacle;
  // A cast also passes when its type fits the literal's. Once the key is not optional, that takes a type that has it.
  const needsKey = isCast
    ? !fitsOneWay(site.typing, trail, type)
    : trail.isFresh && !(trail.literal.type === "JSXOpeningElement" && site.name.includes("-"));
  const declares = (demand: Demand): boolean =>
    demand.kind !== "object" || demand.property !== undefined || demand.indexes.length > 0;
  if (!needsKey || (isUnsure ? demands.every(declares) : demands.some(declares))) return undefined;
  return isUnsure ? "overload" : isCast ? "inferred" : "undeclared";
}

/** Whether the literal fits the type of its cast. Unlike an assignment, a cast needs no key in common. */
function fitsOneWay(typing: Typing, { path: [step], literal }: Trail, type: ts.Type): boolean {
  const { checker, typeOf } = typing;
  const holder = step ? step.holder : literal;
  if (!holder) return false;
  const source = checker.getWidenedType(typeOf(holder));
  if (checker.isTypeAssignableTo(source, type)) return true;
  const isWeak = !step && !type.isUnion() && type.getProperties().length > 0 && type.getProperties().every(isOptional);
  return isWeak && source.getProperties().every(({ name }) => !propertyOf(typing, type, name));
}

/** A type that requires the key did not match before. It might now. */
function rivalObstacle(site: Site, type: ts.Type, trail: Trail): Obstacle | undefined {
  const { typing } = site;
  const mayMatch = (demand: Demand): boolean =>
    demand.kind === "object" &&
    demand.property?.isRequired === true &&
    (typing.isExact || acceptsUndefined(typing, demand.property.type));
  return demandsOf(typing, site, type, trail, "possible").some(mayMatch) ? "overload" : undefined;
}

/** Whether reading the key gives the type that it gave. */
function readsAlike({ typing, entry, name, key, uses }: Site): boolean {
  if (typing.isExact || uses.some(({ kind }) => kind === "const") || surelyGives(typing, key.spread.argument, name))
    return false;
  return !spreadsBeside(entry, "before").some((operand) => mayGive(typing, operand, name));
}

function useObstacle(site: Site, use: Use): Obstacle | undefined {
  const { typing, name, key } = site;
  switch (use.kind) {
    case "target":
    case "cast":
      return targetObstacle(site, use.type, use.trail, use.kind === "cast");
    case "rival":
      return rivalObstacle(site, use.type, use.trail);
    case "read":
      return (use.name ?? name) !== name || readsAlike(site) ? undefined : "inferred";
    case "merge": {
      // The key is no longer optional, so it would hide an earlier one's type.
      const earlier = entriesOf(use.spread.parent as Literal).filter(({ range }) => range[0] < use.spread.range[0]);
      return earlier.some((entry) => (isSpread(entry) ? mayGive(typing, entry.argument, name) : nameOf(entry) === name))
        ? "inferred"
        : undefined;
    }
    case "inference":
      // TypeScript infers from a callback later when it stands outside a spread.
      return key.properties.some(
        ({ value }) => /=>|\bfunction\b/.test(typing.file.source.getText(value)) && value.type !== "CallExpression",
      )
        ? "inferred"
        : undefined;
    case "lost":
      return "inferred";
    case "unreadable":
      return "unreadable";
    default:
      return undefined;
  }
}

/** `any && { … }` makes the whole literal `any`. Afterwards all of it is checked, which is safe only where anything goes. */
function anyObstacle(site: Site): Obstacle | undefined {
  const isAlone = !site.uses.some(({ kind }) => kind === "join" || kind === "merge");
  const isOpen = (demand: Demand): boolean =>
    demand.kind === "anything" ||
    (isAlone &&
      demand.kind === "object" &&
      demand.type.getProperties().length === 0 &&
      demand.indexes.length > 0 &&
      demand.indexes.every(isTop));
  const isSafe = (use: Use): boolean =>
    use.kind === "join" ||
    ("type" in use && demandsOf(site.typing, site, use.type, use.trail, "possible").every(isOpen));
  return site.uses.every(isSafe) ? undefined : "any";
}

/** TypeScript refuses to test a function or a promise that is always there, unless the code that it guards uses it. Its idea of "guards" differs between `&&` and `?:`. */
function testsTheCertain(typing: Typing, test: t.Node): boolean {
  if (test.type === "LogicalExpression")
    return testsTheCertain(typing, test.left) || testsTheCertain(typing, test.right);
  if (test.type !== "Identifier" && test.type !== "MemberExpression") return false;
  const type = typing.typeOf(test);
  return !type.isUnion() && (type.getCallSignatures().length > 0 || type.getProperty("then") !== undefined);
}

function obstacleOf(typing: Typing, key: ConditionalKey): Obstacle | undefined {
  const { spread } = key;
  const subject: Subject = { name: settledName(typing.file.source, key.properties[0])!, entry: spread };
  const operand = typing.typeOf(spread.argument);
  if (isUnreadable(operand)) return "unreadable";
  if (spreadsBeside(spread, "after").some((later) => surelyGives(typing, later, subject.name))) return "duplicate";
  const tests = testsOf(key.choice).filter(
    (test) => spread.argument.type !== "ConditionalExpression" || test !== spread.argument.test,
  );
  if (tests.some((test) => testsTheCertain(typing, test))) return "condition";
  const values = membersOf(operand)
    .flatMap((member) => propertyOf(typing, member, subject.name) ?? [])
    .map((symbol) => typing.checker.getTypeOfSymbol(symbol));
  const site: Site = { ...subject, typing, key, values, uses: usesOf(typing, subject) };
  if (isAny(operand)) return anyObstacle(site);
  return values.length === 0 ? "condition" : firstOf(site.uses, (use) => useObstacle(site, use));
}

export function typeObstacle(typing: Typing, key: ConditionalKey, addsImport: boolean): Obstacle | undefined {
  return attempt(
    () => obstacleOf(typing, key) ?? (addsImport && isGlobalScript(typing) ? "script" : undefined),
    "unreadable",
  );
}
