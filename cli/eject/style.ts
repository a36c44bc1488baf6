// Finds the style in which `eject` writes in each package: what its code shows, unless its linter demands otherwise.
import path from "node:path";
import { Unreported } from "../../project/failures";
import { listProjectFiles, packageOf, projectRoot } from "../../project/files/list";
import { readTextFile } from "../../project/files/text-file";
import { readStyle, type Source, type Style } from "../../rewrite";
import { isGenerated } from "../../syntax/read/generated";
import { isRewritable, parseSource } from "../judge/candidates";
import { inParallel } from "../shared/process";
import { nullCheckDemanded } from "./linters";

/** Only a file that has a spread in parentheses, or a comparison with null, can show a habit. */
const MAY_SHOW_HABIT = /\.\.\.\s*\(|[!=]=\s*null\b/;
/** A habit shows long before every file of a large package is parsed. */
const MOST_FILES = 300;

/**
 * The style for each of the files. A linter is asked once for each package and extension.
 *
 * @param checks Whether the compiler will be asked. Only it can tell whether the type of `x` allows `...(x && { x })`.
 */
export async function stylesOf(files: string[], checks: boolean): Promise<Map<string, Style>> {
  const habits = new Map<string, Style>();
  const habitsIn = (folder: string): Style => {
    if (!habits.has(folder)) habits.set(folder, readStyle(samplesIn(folder)));
    return habits.get(folder)!;
  };
  const kindOf = (file: string): string => path.join(packageOf(path.dirname(file)), `*${path.extname(file)}`);
  const examples = new Map(files.map((file) => [kindOf(file), file]));
  const demands = new Map(
    await inParallel([...examples], async ([kind, file]) => [kind, await nullCheckDemanded(file)] as const),
  );
  return new Map(
    files.map((file) => {
      const own = habitsIn(packageOf(path.dirname(file)));
      // A package with no conditional spread left follows its workspace.
      const { afterValue, nullCheck, ...others } = own.afterValue ? own : habitsIn(projectRoot(path.dirname(file)));
      const mayFailUnseen = !checks && afterValue === "&&" && !/\.[cm]?jsx?$/.test(file);
      return [
        file,
        {
          ...others,
          afterValue: mayFailUnseen ? undefined : afterValue,
          nullCheck: demands.get(kindOf(file)) ?? nullCheck,
        },
      ];
    }),
  );
}

/** Files from all over the package. One that cannot be read or parsed shows no habit, and is no failure of `eject`. */
function* samplesIn(home: string): Generator<Source> {
  const telling = listProjectFiles([home], new Unreported())
    .filter(isRewritable)
    .flatMap((file) => unlessFailing(() => readTextFile(file)) ?? [])
    .filter(({ text }) => MAY_SHOW_HABIT.test(text));
  const step = Math.ceil(telling.length / MOST_FILES);
  for (const source of telling.filter((_, index) => index % step === 0)) {
    const parsed = unlessFailing(() => parseSource(source));
    if (parsed && !isGenerated(parsed)) yield parsed.source;
  }
}

function unlessFailing<Answer>(ask: () => Answer): Answer | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}
