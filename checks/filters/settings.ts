// The methods that a user adds. They are a setting, not a rule's option, because two rules must agree on them.

const USAGE =
  'partial-call: the setting "partial-call" must be { filterMethods: [...] }, where each method is a name, such as "purge", ' +
  'or a name with the index of its filter, such as { name: "purge", argument: 1 }.';

/** Each name, with the index of the argument that holds its filter. */
export function readFilterMethods(settings: unknown): Map<string, number> {
  const own = (settings as Record<string, unknown> | undefined)?.["partial-call"] ?? {};
  const { filterMethods = [], ...others } = own as Record<string, unknown>;
  if (typeof own !== "object" || !Array.isArray(filterMethods) || Object.keys(others).length > 0)
    throw new Error(USAGE);
  return new Map(
    filterMethods.map((method: unknown) => {
      const {
        name,
        argument = 0,
        ...rest
      } = (typeof method === "string" ? { name: method } : (method ?? {})) as { name?: unknown; argument?: number };
      if (typeof name !== "string" || !Number.isInteger(argument) || argument < 0 || Object.keys(rest).length > 0)
        throw new Error(USAGE);
      return [name, argument];
    }),
  );
}
