// The methods that a user marks as taking a database filter. This file reads no files, so a browser can load it.

export interface FilterMethod {
  name: string;
  /** The index of the argument that holds the filter. */
  argument: number;
}

/** Ends a sentence that says what a list of methods must be. */
export const FILTER_METHODS_SHAPE: string =
  'each method is a name, such as "purge", or a name with the index of its filter, such as { "name": "purge", "argument": 1 }';

/** Gives `undefined` for anything but a list of such methods. */
export function toFilterMethods(list: unknown): FilterMethod[] | undefined {
  if (!Array.isArray(list)) return undefined;
  const methods = list.map(toFilterMethod);
  return methods.every((method) => method !== undefined) ? methods : undefined;
}

function toFilterMethod(method: unknown): FilterMethod | undefined {
  const { name, argument = 0, ...others } = typeof method === "string" ? { name: method } : Object(method);
  const isValid = typeof name === "string" && Number.isInteger(argument) && argument >= 0;
  return isValid && Object.keys(others).length === 0 ? { name, argument } : undefined;
}
