// Leans on ts-jest's insides: the name of its class. ts-jest checks types, so it needs other texts than a plain compiler
// does (see plan.ts). Jest gives a transformer no way to say so, and presets such as Angular's extend that class.

export function isTsJest(object: object | null): boolean {
  return (
    object !== null && (object.constructor?.name === "TsJestTransformer" || isTsJest(Object.getPrototypeOf(object)))
  );
}

/** Without this, a renamed class would show only as type errors in code that the user never wrote. */
export function checkTsJest(name: string, transformer: object): void {
  if (name !== "ts-jest" || isTsJest(transformer)) return;
  throw new Error(
    'partial-call: this version of ts-jest is not one that we know. Use ts-jest 29, or transformer: "@swc/jest", and report it.',
  );
}
