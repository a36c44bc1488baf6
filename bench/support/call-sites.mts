// Generates varied call sites, with the macro or as a person would write them without it.
import { execute } from "./execute.mjs";
import { seeded } from "./random.mjs";

const WORDS = (
  "after agent before body cache colour cursor delay depth encoding filter format headers height host label limit locale method " +
  "mode offset order owner page port priority query region retries scope signal size sort status theme timeout title token user width"
).split(" ");
const VERBS = ["create", "fetch", "find", "list", "open", "render", "save", "send"];

/** An optional key, and the identifier or member read that gives its value. */
type Field = [key: string, value: string];
/** The body of a function that calls `callee` with an `id` and the fields that are present. */
type Spelling = (callee: string, fields: Field[]) => string;

const property = ([key, value]: Field): string => (key === value ? key : `${key}: ${value}`);
const literal = (fields: Field[], write: (field: Field) => string): string => `{ id, ${fields.map(write).join(", ")} }`;

export const SPELLINGS = {
  macro: (callee, fields) => `return partialCall(${callee}(${literal(fields, property)}));`,
  and: (callee, fields) =>
    `return ${callee}(${literal(fields, (field) => `...(${field[1]} != null && { ${property(field)} })`)});`,
  orNull: (callee, fields) =>
    `return ${callee}(${literal(fields, (field) => `...(${field[1]} == null ? null : { ${property(field)} })`)});`,
  orEmpty: (callee, fields) =>
    `return ${callee}(${literal(fields, (field) => `...(${field[1]} == null ? {} : { ${property(field)} })`)});`,
  ifs: (callee, fields) =>
    `const all = { id }; ${fields.map(([key, value]) => `if (${value} != null) all.${key} = ${value};`).join(" ")} return ${callee}(all);`,
} satisfies Record<string, Spelling>;

/** Where the values come from. `mixed` is each of the others at every second site. */
export type Values = "identifiers" | "members" | "mixed";

/** A module with one function for each site. Each has two to five optional keys. */
export function callSites(count: number, spelling: keyof typeof SPELLINGS, values: Values = "mixed"): string {
  const random = seeded(1);
  const sites = Array.from({ length: count }, (_, site) => {
    const unused = [...WORDS];
    const keys = Array.from({ length: 2 + random(4) }).flatMap(() => unused.splice(random(unused.length), 1));
    const callee = `api.${VERBS[random(VERBS.length)]}`;
    const fromMembers = values === "members" || (values === "mixed" && site % 2 === 1);
    const fields = keys.map((key): Field => [key, fromMembers ? `options.${key}` : key]);
    const parameter = fromMembers ? "options" : `{ ${keys.join(", ")} }`;
    return `export function site${site}(api, id, ${parameter}) {\n  ${SPELLINGS[spelling](callee, fields)}\n}\n`;
  });
  return `${spelling === "macro" ? 'import { partialCall } from "partial-call/partialCall.macro";\n' : ""}${sites.join("")}`;
}

/** What each site of a compiled module passes to its callee. */
export function callAll(code: string): unknown[] {
  const api = Object.fromEntries(VERBS.map((verb) => [verb, (passed: unknown): unknown => [verb, passed]]));
  const options = Object.fromEntries(WORDS.map((word, index) => [word, [word, null, 0, undefined][index % 4]]));
  const sites = execute({ "sites.ts": code }, "sites.ts") as Record<string, (...args: unknown[]) => unknown>;
  return Object.keys(sites)
    .toSorted()
    .map((name) => sites[name]?.(api, name, options));
}
