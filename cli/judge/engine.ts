// The engine is the first judge of a rewrite, and the only one in a file that no compiler checks.
import { ExpandError } from "../../transform";
import { assertBuilds } from "./candidates";
import { placeErrors, problemOf, type Problem, type Version, type Versions } from "./problems";

const known = new WeakMap<Version, Problem[]>();

export function engineProblems(versions: Versions): Problem[] {
  const check = (file: string, text: string): Problem[] => {
    try {
      assertBuilds({ file, text });
      return [];
    } catch (error) {
      if (!(error instanceof ExpandError)) throw error;
      const { line = 1, column = 1, reason } = error;
      const message = reason.replace("partial-call: ", "");
      return placeErrors([{ file, line, column, code: "a build error", message }], versions).map((it) => ({
        ...problemOf(it),
        suspects: new Set([file]),
      }));
    }
  };
  return [...versions].flatMap(([file, version]) => {
    if (!known.has(version)) known.set(version, check(file, version.text));
    return known.get(version)!;
  });
}
