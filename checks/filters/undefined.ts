// The conditions that hand-written code may lose: to an `undefined` that the library drops, to a conditional spread, or
// because the statement that adds them is skipped.
import { unwrap } from "../../syntax/read/syntax";
import type { Call } from "./call";
import { causeOfLoss } from "./causes";
import { type Condition, lossesOf, readConditions } from "./conditions";
import { waysToEmpty, waysToSkip, waysToUndefined } from "./doubts";
import { isInspected, mayHappen } from "./guards";
import type { Filter, Library } from "./library";
import { isChoice, isRefinement } from "./purpose";
import { addressOf, type Value } from "./reader";
import { isInstalled, type Match, type Reading } from "./search";
import { isKey, isSpelledOut, keyOf, type Shape, shapesIn, shapesOf, type Slot, valueIn } from "./shapes";
import type { Way } from "./ways";
import { type Ask, conditionShapes } from "./wrappers";

export interface UndefinedLoss {
  slot: Slot;
  /** A value that is `undefined`, a choice that gives no conditions, or a read that may lose all of its conditions. */
  kind: "undefined" | "empty" | "read";
}

/** What the project's database does with a key whose value is `undefined`, where that is not the library's default. */
export type UndefinedKeys = "dropped" | "refused";

/** How a condition may be lost, and the places that the code must get to for that to matter. */
interface Doubt {
  kind: "undefined" | "empty";
  ways: Way[];
  places: Value[];
}

/** The readings that can be meant. Nothing is known of a method that some other code declares. */
function likelyReadings({ call, origin, readings }: Match): Reading[] {
  if (origin === "other") return [];
  const installed = readings.filter(({ library }) => isInstalled(call.reader, library));
  return installed.length > 0 ? installed : readings;
}

/** The name by which `dropsUndefined` knows the place of a condition. */
const placeOf = (condition: Condition): string =>
  !condition.group ? "filter" : isKey(condition) ? "key" : condition.group.name;

/** The conditions that hold one, the innermost first. */
const ownersOf = ({ group }: Condition): Condition[] => (group ? [group.owner, ...ownersOf(group.owner)] : []);

/** Whether a key that a statement adds has a value without that statement. */
const isReplacement = (condition: Condition): boolean =>
  isKey(condition) &&
  (condition.group?.members ?? []).some(
    (other) => keyOf(other) === keyOf(condition) && other !== condition && waysToSkip(other).length === 0,
  );

/** Leaves out the doubts that a guard lifts together, as `if (!id && !email) throw` does by asking for one of two values. */
function withoutAlternatives(doubts: Map<Condition, Doubt>): Map<Condition, Doubt> {
  const all = [...doubts.values()];
  const mayAllHappen = (some: Doubt[], { places }: Doubt): boolean =>
    mayHappen(
      some.flatMap(({ ways }) => ways[0]!),
      places,
    );
  const isAlternative = (doubt: Doubt): boolean =>
    all.length > 1 &&
    !mayAllHappen(all, doubt) &&
    mayAllHappen(
      all.filter((other) => other !== doubt),
      doubt,
    );
  return new Map([...doubts].filter(([, doubt]) => !isAlternative(doubt)));
}

export function findUndefinedLosses(match: Match, ask: Ask, undefinedKeys?: UndefinedKeys): UndefinedLoss[] {
  const isSure = match.origin !== "unknown";

  function doubtOf(
    call: Call,
    library: Library,
    filter: Filter,
    condition: Condition,
    met: Shape[] = [],
  ): Doubt | undefined {
    const { node, value, group } = condition;
    if (condition.unknown) return undefined;
    const isSpread = node.type === "SpreadElement";
    // `service.findOne(user?.id)` has the name of a library's method, and nothing else of it.
    const isBare = !group && node === value && unwrap(value).type !== "ConditionalExpression";
    const isUnknown = isBare && !isSure && !shapesIn(condition).some(isSpelledOut);
    const isDropped = drops(filter, placeOf(condition)) && !filter.keepsUndefined?.test(keyOf(condition) ?? "");
    // A generic read that passes its filter on is judged at each call, where the filter is known.
    const isPassedOn = filter.isRead && !group && shapesIn(condition).every(({ parameter }) => parameter);
    const mayDrop = !isPassedOn && !isSpread && !isUnknown && isDropped && (group || !filter.isOptional);
    const mayEmpty = isSpread || condition.inner.some(({ dropsEmpty }) => dropsEmpty);

    const owners = ownersOf(condition);
    const open = (kind: Doubt["kind"], all: Way[], own: Value[]): Doubt | undefined => {
      const places = [...own, ...owners, call];
      const ways = all.filter((way) => mayHappen(way, places));
      const holders = (kind === "empty" ? [condition, ...owners] : owners).map(valueIn);
      return ways.length > 0 && !isInspected(holders, places, kind === "undefined")
        ? { kind, ways, places }
        : undefined;
    };
    const isLoose = library.hasLooseResults === true && !isKey(condition);
    const onParameter = (use: Value): unknown => met.push(...shapesOf(use).filter(({ parameter }) => parameter));
    return (
      (mayDrop
        ? open("undefined", waysToUndefined(valueIn(condition), isLoose, onParameter), [condition])
        : undefined) ??
      (mayEmpty ? open("empty", waysToEmpty(valueIn(condition), isSpread), [condition]) : undefined) ??
      (condition.added && !isReplacement(condition) ? open("empty", waysToSkip(condition), []) : undefined)
    );
  }

  function drops(filter: Filter, place: string): boolean {
    return place === "key" && undefinedKeys
      ? undefinedKeys === "dropped"
      : (filter.dropsUndefined?.includes(place) ?? false);
  }

  function lossesIn(call: Call, library: Library, filter: Filter): UndefinedLoss[] {
    const { top, all } = readConditions(library, filter);
    const parameters = new Map(all.map((condition) => [condition, conditionShapes(library, condition)]));
    // Without the spread that holds `where`, or the statement that adds it, there is no filter.
    const outer = (drops(filter, "filter") ? top.flatMap(({ holders }) => holders ?? []) : []).map(
      (holder: Slot): Condition => ({ ...holder, group: undefined, inner: [] }),
    );
    const asked = new Map<Condition, Doubt | undefined>();
    const doubtAbout = (condition: Condition): Doubt | undefined => {
      if (!asked.has(condition))
        asked.set(condition, doubtOf(call, library, filter, condition, parameters.get(condition)));
      return asked.get(condition);
    };
    // The other rule leaves reads alone, so here a macro's loss counts too.
    const isLostToMacro = (condition: Condition): boolean =>
      filter.isRead === true && causeOfLoss(condition) !== undefined;
    // A read with one condition that stays is safe whoever calls, and the types of the others need not be asked for.
    const mayGo = (condition: Condition): boolean =>
      doubtAbout(condition) !== undefined || isLostToMacro(condition) || Boolean(parameters.get(condition)?.length);
    if (filter.isRead && !outer.some(mayGo) && !top.every(lossesOf(filter, mayGo).mayVanish)) return [];

    const doubted = [...outer, ...all].filter(doubtAbout);
    const doubts = withoutAlternatives(new Map(doubted.map((condition) => [condition, doubtAbout(condition)!])));
    ask([...parameters.values()].flat());
    const isLost = (condition: Condition): boolean => doubts.has(condition) || isLostToMacro(condition);
    const { mayVanish, widens } = lossesOf(filter, isLost);
    const lost = [...outer, ...all].filter((condition) => isLost(condition) && widens(condition));

    if (!filter.isRead) {
      const staying = all.filter((condition) => ![condition, ...ownersOf(condition), ...outer].some(isLost));
      return lost.flatMap((slot) => {
        const { kind, ways } = doubts.get(slot)!;
        return (kind === "empty" || isChoice(slot)) && isRefinement(ways, staying) ? [] : { slot, kind };
      });
    }
    return lost[0] && (outer.some(isLost) || top.every(mayVanish)) ? [{ slot: lost[0], kind: "read" }] : [];
  }

  const [first = [], ...others] = likelyReadings(match).map(({ library, filters }) =>
    filters.flatMap((filter) => (filter.isGuess && !isSure ? [] : lossesIn(match.call, library, filter))),
  );
  // Where several libraries can be meant, the filter must widen in each.
  const addressIn = ({ slot }: UndefinedLoss): string => addressOf(slot.reader, slot.node);
  return first.filter((loss) => others.every((losses) => losses.map(addressIn).includes(addressIn(loss))));
}
