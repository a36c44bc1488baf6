// All that the search for filters asks about types. Without them, it goes by names and shapes.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Policy } from "../../syntax/read/macros";

/** Where a method is declared. */
export interface MethodDeclaration {
  /** Undefined in the project's own files. */
  package: string | undefined;
  /** The name of the class or interface that has the method. */
  owner: string;
  parameters: string[];
}

/** Each answer is undefined where the types do not tell, as with `any`. */
export interface FilterTypes {
  /** Whether an expression may have a value that the policy leaves out. */
  mayHold(node: t.Node, policy: Policy): boolean | undefined;
  declarationOf(callee: t.Node): MethodDeclaration | undefined;
}
