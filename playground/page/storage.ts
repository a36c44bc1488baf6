/** Gives nothing if `use` throws. A browser that blocks storage throws as soon as it is named. */
export function withStorage<Value>(use: (storage: Storage) => Value): Value | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
