// A dispatch table of functions, each with its own bound value. Only calling them is timed.
import lodashPartial from "lodash/partial.js";
import { _, partial } from "partial-call/partialCall.macro";
import type { Input } from "../input.mjs";

type Handler = (value: number) => number;

const scale = (value: number, factor: number): number => value * factor;
const table = (make: (factor: number) => Handler): Handler[] => Array.from({ length: 64 }, (_item, factor) => make(factor));

const byMacro = table((factor) => partial(scale, _, factor));
const byHand = table((factor) => (value) => scale(value, factor));
const byLodash = table((factor) => lodashPartial(scale, lodashPartial.placeholder, factor));

export const ours = ({ id }: Input): unknown => byMacro[id]?.(id);
export const closure = ({ id }: Input): unknown => byHand[id]?.(id);
export const lodash = ({ id }: Input): unknown => byLodash[id]?.(id);
