// Every check that the command runs.
import { ANALYSES } from "./analyses";
import type { Check } from "./check";
import { valid } from "./valid";

export const CHECKS: readonly Check[] = [valid, ...ANALYSES];
