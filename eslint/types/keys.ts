// What a literal's destinations say of one of its keys: that it is hidden, that it is required, or that it is exported.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { entriesOf, type Literal, nameOf } from "../../syntax/read/syntax";
import { isSlip, nearestName } from "../spelling";
import { declaresKey, type Demand, demandsOf } from "./demands";
import { destinationsOf } from "./destinations";
import { isFreeAttribute } from "./trail";
import { attempt, type Typing } from "./typing";
import { isFilled } from "./values";

export interface HiddenKey {
  /** The declared name that was probably meant. */
  nearest: string | undefined;
}

function findHidden(typing: Typing, entry: t.Node, key: string, needsSlip: boolean): HiddenKey | undefined {
  const declared: string[] = [];
  let [hasTarget, isSatisfied] = [false, false];
  for (const place of destinationsOf(typing, entry, key)) {
    const demands = "type" in place ? demandsOf(typing, place, place.type) : [];
    if (place.kind === "read" || demands.some((it) => it.kind === "object" && it.property)) return undefined;
    // A dictionary takes any key. That says little in a constraint, or once `satisfies` has named the literal's type.
    const isDictionary = demands.some(declaresKey);
    if (isDictionary && !isSatisfied && place.kind !== "bound") return undefined;
    if (place.kind === "spread" || place.kind === "rival") continue;

    const types = demands.flatMap((demand) => (demand.kind === "object" ? [demand.type] : []));
    const isClosed = !isDictionary && types.length > 0 && types.length === demands.length;
    if (isClosed) declared.push(...types.flatMap((type) => type.getProperties().map(({ name }) => name)));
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
  return attempt(() => findHidden(typing, entry, key, needsSlip), undefined);
}

/** Why a key that may be left out must not be: a type requires it, or other files are told that it is always there. */
export function relianceOn(typing: Typing, entry: t.Node, key: string): "required" | "exported" | undefined {
  const isRequired = (demand: Demand): boolean => demand.kind === "object" && demand.property?.isRequired === true;
  let reliance: "exported" | undefined;
  for (const place of destinationsOf(typing, entry, key)) {
    if (place.isOptional || place.kind === "rival") continue;
    if (place.kind === "spread" && isFilled(typing, place.node, key)) return undefined;
    if (place.kind === "export") reliance = "exported";
    const demands = "type" in place ? demandsOf(typing, place, place.type, "matched") : [];
    if (demands.length > 0 && demands.every(isRequired)) return isFilled(typing, entry, key) ? undefined : "required";
  }
  return reliance && !isFilled(typing, entry, key) ? reliance : undefined;
}
