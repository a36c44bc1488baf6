// Whether one key ends up in a type that does not declare it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { attempt } from "../../compiler/types/attempt";
import { choiceAround, entriesOf, isSpread, type Literal, nameOf } from "../../syntax/read/syntax";
import { isSlip, nearestName } from "./spelling";
import { declaresKey, demandsOf } from "../destinations/demands";
import { destinationsOf } from "../destinations";
import { isFreeAttribute } from "../destinations/trail";
import type { Typing } from "../destinations/typing";

interface HiddenKey {
  /** The declared name that was probably meant. */
  nearest: string | undefined;
}

function findHidden(typing: Typing, entry: t.Node, key: string, needsSlip: boolean): HiddenKey | undefined {
  const declared: string[] = [];
  let [hasTarget, isSatisfied] = [false, false];
  for (const place of destinationsOf(typing, entry, key)) {
    const demands = "type" in place ? demandsOf(typing.types, place, place.type) : [];
    if (place.kind === "read" || demands.some((it) => it.kind === "object" && it.property)) return undefined;
    // A dictionary takes any key. That says little in a constraint, or once `satisfies` has named the literal's type.
    const isDictionary = demands.some(declaresKey);
    if (isDictionary && !isSatisfied && place.kind !== "bound") return undefined;
    if (place.kind === "spread" || place.kind === "rival") continue;

    const types = demands.flatMap((demand) => (demand.kind === "object" ? [demand.type] : []));
    const isClosed = !isDictionary && types.length > 0 && types.length === demands.length;
    if (isClosed) declared.push(...types.flatMap((type) => type.properties.map(({ name }) => name)));
    if (isClosed && place.kind === "target" && !isFreeAttribute(place)) {
      // TypeScript reports this one itself.
      if (place.isFresh) return undefined;
      hasTarget = true;
      isSatisfied ||= place.node.parent?.type === "TSSatisfiesExpression";
    } else if (!isSatisfied && (place.kind !== "bound" || isDictionary)) needsSlip = true;
  }
  const written = entriesOf(entry.parent as Literal).map(nameOf);
  const unused = declared.filter((name) => !written.includes(name));
  const nearest = nearestName(key, unused);
  return (hasTarget && !needsSlip) || (nearest && isSlip(key, nearest)) ? { nearest } : undefined;
}

/**
 * Whether a key ends up in a type that does not declare it, while nothing reads it and TypeScript does not notice.
 * Where an extra key may be meant (in a cast, or in a literal that is also exported or printed), it counts only if it
 * is one slip away from a declared name. `needsSlip` asks for that in any case.
 */
export function hiddenKey(typing: Typing, entry: t.Node, needsSlip = false): HiddenKey | undefined {
  const key = nameOf(entry);
  if (key === undefined || key === "__proto__") return undefined;
  return attempt(() => {
    const hidden = findHidden(typing, entry, key, needsSlip);
    // In a generic call, such as a Prisma query, whether TypeScript notices a key that is not in a spread depends on its
    // version and on the types.
    const mayBeNoticed = !isSpread(choiceAround(entry.parent!).parent!);
    return hidden && mayBeNoticed && typing.types.hasErrorAt(entry) ? undefined : hidden;
  }, undefined);
}
