import { noLostFilter as check } from "../../checks/filters";
import { filterRuleOf } from "../filter-rule";
import type { Rule } from "../rule";

export const noLostFilter: Rule = filterRuleOf(check);
