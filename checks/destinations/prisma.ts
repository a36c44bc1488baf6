// Prisma infers a query's whole argument, and makes the result from it with types that no rule could read.
import type { CompilerNode } from "../../compiler/types";
import type { Trail } from "./trail";

/** The result depends on `select`, `include` and `omit`, and never on these. */
const INPUT = /^(?:where|data|create|update|orderBy|cursor|take|skip|limit|distinct|skipDuplicates)$/;

/** Whether the literal is, or is under, a key of a Prisma query that only the query's constraint looks at. */
export const isPrismaInput = (parameter: CompilerNode, { path: [step], key }: Trail): boolean =>
  /^(?:Prisma\.)?(?:Select)?Subset</.test(parameter.getText()) && INPUT.test(step?.name ?? key);
