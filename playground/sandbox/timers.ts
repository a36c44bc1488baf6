// A run is not over while one of its timers is pending.

type Start = (callback: (...values: unknown[]) => void, delay?: number, ...values: unknown[]) => number;

/** Replaces the global timer functions, and gives the live set of pending timers. */
export function trackTimers(): ReadonlySet<number> {
  const pending = new Set<number>();
  const { setTimeout, setInterval, clearTimeout } = self;

  const tracked =
    (start: Start, repeats: boolean): Start =>
    (callback, delay, ...values) => {
      const id = start(() => {
        if (!repeats) pending.delete(id);
        callback(...values);
      }, delay);
      pending.add(id);
      return id;
    };

  function clear(id: number): void {
    pending.delete(id);
    clearTimeout(id);
  }

  Object.assign(self, {
    setTimeout: tracked(setTimeout, false),
    setInterval: tracked(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  });
  return pending;
}
