import { valid as check } from "../../checks/valid";
import { type Rule, ruleOf } from "../rule";

export const valid: Rule = ruleOf(check);
