/** Gives nothing if `use` throws. A browser that blocks storage throws as soon as it is named. */
export function withStorage<Value>(owner: WindowLocalStorage, use: (storage: Storage) => Value): Value | undefined {
  try {
    return use(owner.localStorage);
  } catch {
    return undefined;
  }
}
