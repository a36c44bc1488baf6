// What a macro may leave out of the filter of a delete or an update.
import { type Cause, causeOfLoss } from "./causes";
import { lossesOf, readConditions } from "./conditions";
import type { Match } from "./search";
import { isKey, type Slot } from "./shapes";
import { type Ask, conditionShapes } from "./wrappers";

export interface MacroLoss {
  slot: Slot;
  cause: Cause;
}

/** Where the library of a call is not known, it counts what would be a filter in any of them. */
export function findMacroLosses({ readings }: Match, ask: Ask): MacroLoss[] {
  const slots: Slot[] = [];
  for (const { library, filters } of readings) {
    for (const filter of filters.filter(({ isRead }) => !isRead)) {
      const { all } = readConditions(library, filter);
      ask(all.flatMap((condition) => conditionShapes(library, condition)));
      const { widens } = lossesOf({ operands: filter.operands }, (slot) => causeOfLoss(slot) !== undefined);
      for (const condition of all) {
        const { group } = condition;
        // A key is reported wherever it stands, since a filter that changes its meaning is no better than a wider one.
        if (
          group ? isKey(condition) || group.node.type === "ObjectExpression" || widens(condition) : !filter.isOptional
        )
          slots.push(condition);
      }
      for (const holder of filter.options ?? filter.operands.flatMap(({ holders }) => holders ?? []))
        slots.push(holder.node.type === "SpreadElement" ? { ...holder, policy: undefined } : holder);
    }
  }
  return slots.flatMap((slot) => {
    const cause = causeOfLoss(slot);
    return cause ? { slot, cause } : [];
  });
}
