// The functions that an expansion may call. Each is copied into the user's file when that file needs it.
//
// The Babel engine reads their compiled text, and swc-plugin/build.rs reads this file and drops the types.
// So each must stand alone: no comments inside, no call to another, and no global (a file may shadow any).

export type IsAbsent = (value: unknown) => unknown;
export type Entries = Record<PropertyKey, unknown>;

export function isNullish(value: unknown): boolean {
  return value == null;
}

export function isUndefined(value: unknown): boolean {
  return value === void 0;
}

export function isFalsy(value: unknown): boolean {
  return !value;
}

/** Its identity marks an absent argument where `undefined` could be a present one. */
export function absent(): void {}

/**
 * `{ ...target, ...source }` without the absent values of `source`. It writes into `target` where it can.
 * Assigning an inherited key would run the `__proto__` setter, or throw under a frozen `Object.prototype`.
 */
export function copyPresent(target: Entries, source: Entries | null | undefined, isAbsent: IsAbsent): Entries {
  if (source == null) return target;
  const objects = {}.constructor as ObjectConstructor;
  const inherited = objects.prototype;
  for (const key in source) {
    if (!inherited.hasOwnProperty.call(source, key)) continue;
    const value = source[key];
    if (isAbsent(value)) continue;
    if (key in inherited) target = { ...target, [key]: value };
    else target[key] = value;
  }
  const symbols = objects.getOwnPropertySymbols(source);
  for (let index = 0; index < symbols.length; index++) {
    const symbol = symbols[index] as symbol;
    if (!inherited.propertyIsEnumerable.call(source, symbol)) continue;
    const held = source[symbol];
    if (!isAbsent(held)) target[symbol] = held;
  }
  return target;
}

export function dropAbsent(values: unknown[], isAbsent: IsAbsent): unknown[] {
  return values.filter((value) => !isAbsent(value));
}

export function markAbsent(values: unknown[], isAbsent: IsAbsent, mark?: unknown): unknown[] {
  return values.map((value) => (isAbsent(value) ? mark : value));
}

/** Turns marked arguments into nothing at the end of the list, and into `undefined` before that. */
export function trimAbsent(values: unknown[], mark?: unknown): unknown[] {
  while (values.length > 0 && values[values.length - 1] === mark) values.pop();
  return mark ? values.map((value) => (value === mark ? void 0 : value)) : values;
}
