import type { File, Plan } from "../../rewrite";
import type { Source } from "../shared/source";

/** A file that has something to rewrite. */
export interface Candidate {
  source: Source;
  parsed: File;
  plan: Plan;
}
