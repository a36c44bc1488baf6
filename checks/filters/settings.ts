// The methods that a user adds. They are a setting, not a rule's option, because two rules must agree on them.
import { FILTER_METHODS_SHAPE, toFilterMethods } from "../../project/filter-methods";

/** Each name, with the index of the argument that holds its filter. */
export function readFilterMethods(settings: unknown): Map<string, number> {
  const own = (settings as Record<string, unknown> | undefined)?.["partial-call"] ?? {};
  const { filterMethods = [], ...others } = own as Record<string, unknown>;
  const methods = typeof own === "object" && Object.keys(others).length === 0 && toFilterMethods(filterMethods);
  if (!methods)
    throw new Error(
      `partial-call: the setting "partial-call" must be { filterMethods: [...] }, where ${FILTER_METHODS_SHAPE}.`,
    );
  return new Map(methods.map(({ name, argument }) => [name, argument]));
}
