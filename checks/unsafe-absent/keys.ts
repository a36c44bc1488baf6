// Where an object goes that may lack a key, and whether a type there says that it has the key.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { attempt } from "../../compiler/types/attempt";
import { macroAround } from "../../syntax/read/macros";
import { wrapped } from "../../syntax/read/syntax";
import { destinationsOf } from "../destinations";
import { type Demand, demandsOf, requiresKey } from "../destinations/demands";
import { fillersOf, surelyGives } from "../destinations/filled";
import type { Destination } from "../destinations/trail";
import type { Typing } from "../destinations/typing";
import { placesByType } from "./holders";

export interface AbsentKey {
  /** The property or attribute that writes it. */
  entry: t.Node;
  name: string;
}

/** Whether the object goes on from here, with its own inferred type, where it cannot be followed. */
const isLost = ({ types }: Typing, place: Destination): boolean =>
  place.kind === "target"
    ? demandsOf(types, place, place.type).some(({ kind }) => kind === "inferred")
    : place.kind === "unknown" || place.kind === "unreadable";

/**
 * Gives a function that finds the places which an object reaches without a key. There are none beyond a literal in which
 * something else gives the key, as `...row` does in `{ ...row, title: ifDefined(title) }`.
 *
 * @param keys All that may be left out in the file. None of them, and no spread of one, is sure to give its key.
 */
export function placesWithout(typing: Typing, keys: AbsentKey[]): (key: AbsentKey) => Destination[] {
  const all = new Map(
    keys.map(({ entry, name }) => [entry, attempt(() => [...destinationsOf(typing, entry, name)], [])]),
  );
  const unsure = new Map(keys.map(({ name }) => [name, new Set<t.Node>()]));
  for (const { entry, name } of keys) unsure.get(name)!.add(entry);

  const isFilled = (at: t.Node, name: string): boolean =>
    fillersOf(typing.types, at, name).some((it) => !unsure.get(name)!.has(it));
  const isWithout = ({ key, isOptional, spreads }: Destination): boolean =>
    !isOptional && !spreads.some((spread) => isFilled(spread, key));
  const placesOf = ({ entry, name }: AbsentKey): Destination[] =>
    isFilled(entry, name) ? [] : all.get(entry)!.filter(isWithout);

  const placesAfter = placesByType(typing);

  function allPlacesOf(key: AbsentKey): Destination[] {
    const places = placesOf(key);
    const lost = places.find((place) => isLost(typing, place));
    // A copy in which the key is filled has a type that names the same place, so the two could not be told apart.
    const isEverFilled = all.get(key.entry)!.some(({ spreads }) => spreads.some((it) => isFilled(it, key.name)));
    if (!lost || isEverFilled || !typing.types.options.isExact) return places;
    return [...places, ...placesAfter(lost).filter(isWithout)];
  }

  // A spread that turns out to be unsure fills nothing, so more keys may get through.
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const key of keys)
      for (const { kind, node } of attempt(() => placesOf(key), [])) {
        if (kind !== "spread" || unsure.get(key.name)!.has(node)) continue;
        unsure.get(key.name)!.add(node);
        isSettled = false;
      }
  }
  return allPlacesOf;
}

/** Whether a type at one of the places needs the key, whichever member of a union the object is. */
export function isRequired(
  { types }: Typing,
  places: Destination[],
  needs: (demand: Demand) => boolean = requiresKey,
): boolean {
  return places.some((place) => {
    const demands = "type" in place && place.kind !== "rival" ? demandsOf(types, place, place.type, "matched") : [];
    return demands.length > 0 && demands.every(needs);
  });
}

/** Whether other code is told that the key is always there. */
export function isExportedAsPresent(
  { types, macros }: Typing,
  { entry, name }: AbsentKey,
  value: t.Node,
  places: Destination[],
): boolean {
  if (!places.some(({ kind }) => kind === "export")) return false;
  // A type that admits `undefined` warns its readers already, and so does a key that `compact` has made optional.
  const literal = entry.parent!;
  const result = macroAround(macros, literal)?.name === "compact" ? wrapped(literal).parent! : literal;
  return !types.typeOf(value).admits(undefined) && surelyGives(types, result, name);
}
