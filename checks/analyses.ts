// The checks that need no engine, and so run in a browser as they are. Each is also the lint rule of the same name.
import type { Check, Finding, Subject } from "./check";
import { noLostFilter, noUndefinedFilter } from "./filters";
import { hiddenKeys } from "./hidden-keys";
import { isSilenced } from "./silence";
import { unsafeAbsent } from "./unsafe-absent";

export const ANALYSES: readonly Check[] = [hiddenKeys, noUndefinedFilter, unsafeAbsent, noLostFilter];

/** What these checks find in a file that stands alone, in its order, without what a comment silences. */
export function findingsIn(subject: Subject, checks: readonly Check[] = ANALYSES): Finding[] {
  const { source } = subject.file;
  return checks
    .filter((check) => check.mayApply(source.text, subject.settings))
    .flatMap((check) => check.run(subject))
    .filter((finding) => !isSilenced(source, finding))
    .toSorted((a, b) => a.range[0] - b.range[0]);
}
