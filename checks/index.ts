// Every check that the command runs. Each is also the lint rule of the same name.
import type { Check } from "./check";
import { valid } from "./valid";

export const CHECKS: readonly Check[] = [valid];
