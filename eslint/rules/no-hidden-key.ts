import { hiddenKeys } from "../../checks/hidden-keys";
import { type Rule, ruleOf } from "../rule";

export const noHiddenKey: Rule = ruleOf(hiddenKeys, { hasSuggestions: true });
