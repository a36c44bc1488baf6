// A test such as `count && { count }` leaves out 0 as well as a missing value, which is seldom meant.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Types } from "../compiler/types";
import { attempt } from "../compiler/types/attempt";

/** What a truthiness test of `node` drops and `??` would keep. A value that is never `null` or `undefined` needs no `??`. */
export function droppedValue(types: Types, node: t.Node): "0" | "false" | undefined {
  return attempt(() => {
    const type = types.typeOf(node).bound;
    if (!type.members.some(({ intrinsic }) => intrinsic === "null" || intrinsic === "undefined")) return undefined;
    return type.admits(0) || type.admits(0n) ? "0" : type.admits(false) ? "false" : undefined;
  }, undefined);
}
