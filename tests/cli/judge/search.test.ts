// The search, against a stand-in for the compiler whose errors point nowhere near their cause.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Search } from "../../../cli/judge/search";
import { parse, planConvert } from "../../../rewrite";

const TEXT = Array.from({ length: 8 }, (_, n) => `f({ a: 1, ...(v${n} != null && { k${n}: v${n} }) });`).join("\n");

/** @param faults For each problem, the indexes of the sites that cause it: any one is enough. */
async function search(faults: number[][]) {
  const candidates = Array.from({ length: 8 }, (_, n) => {
    const parsed = parse(TEXT, `${n}.js`);
    return { source: { file: `${n}.js` }, parsed, plan: planConvert(parsed) };
  });
  const sites = candidates.flatMap(({ plan }) => plan.sites);
  let compiles = 0;
  const searcher = new Search(candidates);
  await searcher.settle(async (versions) => {
    compiles++;
    const written = [...versions.values()].flatMap(({ places }) => [...places.keys()]);
    return faults.flatMap((causes, id) =>
      causes.some((index) => written.includes(sites[index]))
        ? { id: String(id), file: "far.js", origin: 0, names: [] }
        : [],
    );
  });
  return { compiles, left: sites.flatMap((site, index) => (searcher.choices.has(site) ? [] : index)) };
}

test("finds one site among 64 by halving", async () => {
  const { compiles, left } = await search([[41]]);
  expect(left).toEqual([41]);
  expect(compiles).toBeLessThanOrEqual(12);
});

test("takes back exactly the sites that cause problems, shared causes too", async () => {
  const site = fc.nat(63);
  const faults = fc.oneof(
    fc.array(fc.tuple(site), { maxLength: 3 }),
    fc.tuple(fc.tuple(site, site)),
    site.map((n) => [[n], [n]]),
  );
  await fc.assert(
    fc.asyncProperty(faults, async (causes) => {
      expect((await search(causes)).left).toEqual([...new Set(causes.flat())].toSorted((a, b) => a - b));
    }),
    { seed: 1, numRuns: 15 },
  );
});

test("gives up on halving when every site is at fault", async () => {
  const all = Array.from({ length: 64 }, (_, index) => index);
  const { compiles, left } = await search([all]);
  expect(left).toEqual(all);
  expect(compiles).toBeLessThan(40);
});
