// The second spellings. `key: x ?? absent` has the type `T | undefined`, which a `Record<string, string>` refuses, and
// it makes an inferred key required. `compact` has neither fault.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isCast, isFunction, unwrap } from "../../syntax/read/syntax";
import type { Form } from "./form";

/** From the one that leaves out least. */
const POLICIES = ["defined", "nonNull", "truthy"] as const;
export type CompactPolicy = (typeof POLICIES)[number];

/** The policy that leaves out just what a short form does. */
export function policyOf(form: Form): CompactPolicy | undefined {
  // A cast would tell `compact` that the value is always there.
  if ("value" in form && isCast(form.value)) return undefined;
  if (form.kind === "ifDefined") return "defined";
  if (!("otherwise" in form) || form.otherwise.kind !== "absent") return undefined;
  return form.kind === "??" ? "nonNull" : "truthy";
}

export const compactWith = (compact: string, policy: CompactPolicy): string =>
  policy === "nonNull" ? compact : `${compact}.${policy}`;

/** The policy that leaves out most, among those that are sure to keep this value. */
function strictestFor(written: t.Node): CompactPolicy | undefined {
  const node = unwrap(written);
  if (node.type === "TemplateLiteral") return node.quasis.some(({ value }) => value.cooked) ? "truthy" : "nonNull";
  if (node.type === "Literal") return node.value ? "truthy" : node.value === null ? undefined : "nonNull";
  return isFunction(node) || /^(?:Object|Array|New)Expression$/.test(node.type) ? "truthy" : undefined;
}

function strictestForForm(form: Form): CompactPolicy | undefined {
  if (form.kind !== "ternary") return policyOf(form);
  const [kept, other] = form.yes.kind === "absent" ? [form.no, form.yes] : [form.yes, form.no];
  return kept.kind === "value" && other.kind === "absent" ? strictestFor(kept.value) : undefined;
}

/**
 * The policy with which `compact` can stand around a whole literal, and leave out nothing that is kept today.
 *
 * @param forms Those of the literal's conditional keys.
 * @param others Its other entries.
 */
export function policyAround(forms: Form[], others: t.Node[]): CompactPolicy | undefined {
  const limits = [
    ...forms.map(strictestForForm),
    ...others.map((entry) => (entry.type === "Property" ? strictestFor(entry.value) : undefined)),
  ];
  if (limits.includes(undefined)) return undefined;
  const strictest = POLICIES.find((policy) => limits.includes(policy));
  // Plain `compact` is the shortest, where no key can be left to `.truthy`.
  return strictest === "truthy" && !forms.some((form) => policyOf(form)) ? "nonNull" : strictest;
}
