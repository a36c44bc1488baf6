/** Next.js and Jest take a config as an object, a promise or a function. The result is of the same kind. */
export function changeConfig(config: object, change: (resolved: object) => object): object {
  if (typeof config === "function") return async (...parameters: unknown[]) => change(await config(...parameters));
  return "then" in config ? Promise.resolve(config).then(change) : change(config);
}
