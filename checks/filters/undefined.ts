// The conditions that hand-written code may lose: to an `undefined` that the library drops, or to a conditional spread.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { unwrap } from "../../syntax/read/syntax";
import type { Call } from "./call";
import { causeOfLoss } from "./causes";
import { type Condition, lossesOf, readConditions } from "./conditions";
import { type Doubt, emptyDoubt, undefinedDoubt } from "./doubts";
import { guardsOf, pathsIn } from "./guards";
import type { Filter, Library } from "./library";
import { type Match, type Reading, searchCalls } from "./search";
import { isLiteral, shapesOf, type Slot } from "./shapes";
import type { Reader } from "./types";

export interface UndefinedLoss {
  node: t.Node;
  method: string;
  /** A value that is `undefined`, a choice that gives no conditions, or a read that may lose all of its conditions. */
  kind: "undefined" | "empty" | "read";
}

/** What the project's database does with a key whose value is `undefined`, where that is not the library's default. */
export type UndefinedKeys = "dropped" | "refused";

/** The readings that can be meant. Nothing is known of a method that some other code declares. */
function likelyReadings({ versionOf }: Reader, { origin, readings }: Match): Reading[] {
  if (origin === "other") return [];
  const installed = readings.filter(({ library }) => library.packages.some((name) => versionOf?.(name)));
  return installed.length > 0 ? installed : readings;
}

/** The name by which `dropsUndefined` knows the place of a condition. */
const placeOf = ({ node, group }: Condition): string =>
  !group ? "filter" : node.type === "Property" ? "key" : group.name;

/** The variables that hold a condition. A guard on one, as in `if (isEmpty(where)) return`, covers what is in it. */
function holdersOf(condition: Condition): t.Node[] {
  const values: t.Node[] = [];
  for (let { group } = condition; group; { group } = group.owner) values.push(unwrap(group.owner.value));
  return values.filter(({ type }) => type === "Identifier");
}

export function findUndefinedLosses(
  reader: Reader,
  calls: t.CallExpression[],
  settings: unknown,
  undefinedKeys?: UndefinedKeys,
): UndefinedLoss[] {
  const isGuarded = guardsOf(reader.source);

  function lossesIn(call: Call, library: Library, filter: Filter, isSure: boolean): UndefinedLoss[] {
    const { top, all } = readConditions(reader, library, filter);
    const drops = (place: string): boolean =>
      place === "key" && undefinedKeys
        ? undefinedKeys === "dropped"
        : (filter.dropsUndefined?.includes(place) ?? false);

    function kindOf(condition: Condition): UndefinedLoss["kind"] | undefined {
      const { node, value, group } = condition;
      const isSpread = node.type === "SpreadElement";
      // `service.findOne(user?.id)` has the name of a library's method, and nothing else of it.
      const isBare = !group && node === value && unwrap(value).type !== "ConditionalExpression";
      const isUnknown = isBare && !isSure && !shapesOf(reader, value).some((shape) => isLiteral(shape.node));
      const mayDrop = !isSpread && !isUnknown && drops(placeOf(condition)) && (group || !filter.isOptional);
      const mayEmpty = isSpread || condition.inner.some(({ dropsEmpty }) => dropsEmpty);
      const isOpen = (doubt: Doubt | undefined): boolean => {
        const paths = doubt && [...doubt, ...holdersOf(condition)].flatMap((each) => pathsIn(reader.source, each));
        return paths !== undefined && !isGuarded(node, paths) && !isGuarded(call.node, paths);
      };
      if (mayDrop && isOpen(undefinedDoubt(reader, library, value))) return "undefined";
      return mayEmpty && isOpen(emptyDoubt(reader, value, isSpread)) ? "empty" : undefined;
    }

    // Without the spread that holds `where`, there is no filter.
    const outer = (drops("filter") ? top.flatMap(({ holders }) => holders ?? []) : []).map(
      (holder: Slot): Condition => ({ ...holder, group: undefined, inner: [] }),
    );
    const kinds = new Map([...outer, ...all].map((condition) => [condition, kindOf(condition)]));
    // The other rule leaves reads alone, so here a macro's loss counts too.
    const isLost = (condition: Condition): boolean =>
      kinds.get(condition) !== undefined || (filter.isRead === true && causeOfLoss(reader, condition) !== undefined);
    const { mayVanish, widens } = lossesOf(filter, isLost);
    const lost = [...kinds.keys()].filter((condition) => isLost(condition) && widens(condition));

    const { method } = call;
    if (!filter.isRead) return lost.map((condition) => ({ node: condition.node, method, kind: kinds.get(condition)! }));
    return lost[0] && (outer.some(isLost) || top.every(mayVanish))
      ? [{ node: lost[0].node, method, kind: "read" }]
      : [];
  }

  const found = new Map<t.Node, UndefinedLoss>();
  for (const match of searchCalls(reader, calls, settings)) {
    const isSure = match.origin !== "unknown";
    const [first = [], ...others] = likelyReadings(reader, match).map(({ library, filters }) =>
      filters.flatMap((filter) => (filter.isGuess && !isSure ? [] : lossesIn(match.call, library, filter, isSure))),
    );
    // Where several libraries can be meant, the filter must widen in each.
    const agreed = others.map((losses) => new Set(losses.map(({ node }) => node)));
    for (const loss of first) if (agreed.every((nodes) => nodes.has(loss.node))) found.set(loss.node, loss);
  }
  return [...found.values()];
}
