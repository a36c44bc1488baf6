import type { File, Plan } from "../../rewrite";
import type { TextFile } from "../../project/files/text-file";

/** A file that has something to rewrite. */
export interface Candidate {
  source: TextFile;
  parsed: File;
  plan: Plan;
}
