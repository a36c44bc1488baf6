// Answers the questions of rewrite/filters with the user's type checker.
import type { FilterTypes } from "../../rewrite/filters/types";
import { foreignParameter } from "../types/signatures";
import type { Typing } from "../types/typing";
import { mayHold } from "../types/values";

export function filterTypesOf(typing: Typing | undefined): FilterTypes | undefined {
  return (
    typing && {
      mayHold: (node, policy) => mayHold(typing, node, policy),
      foreignParameter: (callee, index) => foreignParameter(typing, callee, index),
    }
  );
}
