// Vite reads a worker's `type` from the text of its options, and gives up if a spread follows that key. An expansion may
// put one there, so options that hold a macro become `{ ...options, type: "module" }`.
import type { MaybeMapped } from "../../transform";
import { scriptsOf } from "../../transform/components/scripts";
import { COMPONENT_FILE, fileOf, SCRIPT_FILE } from "../../transform/kinds";
import { insert, type Insertion } from "../../transform/maps/insert";
import { outline } from "../../transform/outline";

/** The second argument of a `new Worker(new URL(…), …)`. */
interface WorkerOptions {
  start: number;
  end: number;
  /** The type that they always have, if their text shows it. */
  type: string | null;
}

export function keepWorkerTypes(source: string, id: string, expansion: MaybeMapped): MaybeMapped {
  const [before, after] = [workersIn(source, id), workersIn(expansion.code, id)];
  if (before.length !== after.length) return expansion;

  const insertions = before.flatMap(({ start, end, type }, index): Insertion[] => {
    const expanded = after[index]!;
    if (type === null || source.slice(start, end) === expansion.code.slice(expanded.start, expanded.end)) return [];
    return [
      [expanded.start, "{ ..."],
      [expanded.end, `, type: "${type}" }`],
    ];
  });
  return insert(expansion, insertions);
}

function workersIn(text: string, id: string): WorkerOptions[] {
  const file = fileOf(id);
  const scripts =
    COMPONENT_FILE.test(file) && !SCRIPT_FILE.test(id)
      ? scriptsOf(text, file).map(({ code, start, language }) => ({ code, start, name: `${file}.${language}` }))
      : [{ code: text, start: 0, name: SCRIPT_FILE.test(file) ? file : id }];
  return scripts.flatMap(({ code, start, name }) =>
    (outline(code, name)?.workers ?? []).map(({ options: [from, to], type }) => ({
      start: start + from,
      end: start + to,
      type,
    })),
  );
}
