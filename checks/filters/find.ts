// The filters of a file's deletes and updates, and what a macro may leave out of them.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { type Cause, causeOfLoss } from "./causes";
import { lossesOf, readConditions } from "./conditions";
import { searchCalls } from "./search";
import { shapesOf, type Slot } from "./shapes";
import type { Reader } from "./types";

export interface Filters {
  /** Every key, spread, element and literal that is part of a filter, or holds one. */
  keys: Set<t.Node>;
  /** The keys, spreads, elements and arguments that a macro may leave out. */
  losses: Map<t.Node, { method: string; cause: Cause }>;
}

/** Where the library of a call is not known, it counts what would be a filter in any of them. */
export function findFilters(reader: Reader, calls: t.CallExpression[], settings: unknown): Filters {
  const found: Filters = { keys: new Set(), losses: new Map() };
  for (const { call, readings } of searchCalls(reader, calls, settings)) {
    const report = (slot: Slot): void => {
      const cause = causeOfLoss(reader, slot);
      if (cause) found.losses.set(slot.node, { method: call.method, cause });
    };
    for (const { library, filters } of readings) {
      for (const filter of filters.filter(({ isRead }) => !isRead)) {
        const { all } = readConditions(reader, library, filter);
        const { widens } = lossesOf({ operands: filter.operands }, (slot) => causeOfLoss(reader, slot) !== undefined);
        for (const condition of all) {
          const { group } = condition;
          found.keys.add(condition.node);
          for (const { node } of condition.inner) found.keys.add(node);
          // A key is reported wherever it stands, since a filter that changes its meaning is no better than a wider one.
          if (group ? group.node.type === "ObjectExpression" || widens(condition) : !filter.isOptional)
            report(condition);
        }
        for (const holder of filter.options ?? filter.operands.flatMap(({ holders }) => holders ?? [])) {
          found.keys.add(holder.node);
          for (const { node } of shapesOf(reader, holder.value)) found.keys.add(node);
          report(holder.node.type === "SpreadElement" ? { ...holder, policy: undefined } : holder);
        }
      }
    }
  }
  return found;
}
