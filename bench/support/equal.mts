import assert from "node:assert/strict";

/** Throws unless every contender gave the same result, with its keys in the same order. */
export function assertAllEqual(results: Record<string, unknown>): void {
  const [[firstName, first] = [], ...others] = Object.entries(results);
  assert.notEqual(first, undefined, `${firstName} gave no result`);
  for (const [name, result] of others) {
    assert.deepEqual(result, first, `${name} and ${firstName} give different results`);
    assert.equal(
      JSON.stringify(result),
      JSON.stringify(first),
      `${name} and ${firstName} order their keys differently`,
    );
  }
}
