// What 100 call sites add to a bundle.
import { gzipSync } from "node:zlib";
import { minify_sync as minify } from "terser";
import type { Result, Row } from "../report/figures.mjs";
import { callAll, callSites, type Values } from "../support/call-sites.mjs";
import { assertAllEqual } from "../support/equal.mjs";
import { expand } from "../support/expand.mjs";
import { mapValues } from "../support/sampling.mjs";
import { bestSpread } from "../support/spreads.mjs";

const SITES = 100;

function rows(project: string, values: Values, what: string): Row[] {
  const modules = {
    spread: expand(project, callSites(SITES, "macro", values), "spread"),
    assign: expand(project, callSites(SITES, "macro", values), "assign"),
    and: callSites(SITES, "and", values),
    orNull: callSites(SITES, "orNull", values),
    orEmpty: callSites(SITES, "orEmpty", values),
    ifs: callSites(SITES, "ifs", values),
  };
  const minified = mapValues(modules, (code) => minify(code, { module: true, ecma: 2020 }).code ?? "");
  assertAllEqual(mapValues(minified, callAll));
  const bytes = mapValues(minified, (code) => gzipSync(code, { level: 9 }).length);
  return [
    {
      ours: [`\`"spread"\`, ${what}`, bytes.spread],
      against: bestSpread((name) => bytes[name]),
      unit: "bytes",
      target: { atMost: 1.1 },
    },
    { ours: [`\`"assign"\`, ${what}`, bytes.assign], against: ["hand-written `if`s", bytes.ifs], unit: "bytes" },
  ];
}

export function size(project: string): Result {
  const all = [
    ...rows(project, "identifiers", "identifiers"),
    ...rows(project, "members", "member reads"),
    ...rows(project, "mixed", "half of each"),
  ];
  return { tables: [{ title: `${SITES} call sites`, rows: all }], packages: ["terser"] };
}
