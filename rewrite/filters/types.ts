// All that the search for filters asks of a type checker. It works without one, and then goes by names and shapes.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Policy } from "../read/macros";

export interface FilterTypes {
  /** Whether an expression may have a value that the policy leaves out. Undefined if its type does not tell, as with `any`. */
  mayHold(node: t.Node, policy: Policy): boolean | undefined;
  /** The name of a method's parameter, if an installed package declares the method. */
  foreignParameter(callee: t.Node, index: number): string | undefined;
}
