import type { Types } from "../../compiler/types";
import type { Subject } from "../check";

/** A file whose types are known. */
export interface Typing extends Pick<Subject, "file" | "macros" | "nodes"> {
  types: Types;
}

/** This opens the file's types, so call it only once the syntax has shown something to ask about. */
export const typingOf = (subject: Subject): Typing | undefined => (subject.types ? (subject as Typing) : undefined);
