import { unsafeAbsent } from "../../checks/unsafe-absent";
import { type Rule, ruleOf } from "../rule";

export const noUnsafeAbsent: Rule = ruleOf(unsafeAbsent);
