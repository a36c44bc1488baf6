import { noUndefinedFilter as check } from "../../checks/filters";
import { filterRuleOf } from "../filter-rule";
import type { Rule } from "../rule";

export const noUndefinedFilter: Rule = filterRuleOf(check, {
  schema: [
    {
      type: "object",
      properties: { undefinedKeys: { type: "string", enum: ["dropped", "refused"] } },
      additionalProperties: false,
    },
  ],
});
