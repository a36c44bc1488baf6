// Whether a key reaches a database filter by way of another file. This reads the project from disk, so the planner is handed
// the answer, and does not import it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { findProjectFilterParts } from "../checks/filters/parts";
import { Sources } from "../checks/sources";
import { Unreported } from "../project/failures";
import { listProjectFiles } from "../project/files/list";
import type { File, Source } from "../syntax/read/source";
import { nodesIn } from "../syntax/read/walk";

/** The file's name is its absolute path. */
export type FilterTest = (file: Pick<File, "name" | "source">, node: t.Node) => boolean;

/**
 * The workspace is searched once, on the first question.
 *
 * @param settings In the shape of ESLint's, which may name further methods that take a filter.
 */
export function findFiltersElsewhere(root: string, settings: unknown): FilterTest {
  let searched: { sources: Sources; isFilter: ReturnType<typeof findProjectFilterParts> } | undefined;
  function search(): NonNullable<typeof searched> {
    const sources = new Sources(listProjectFiles([root], new Unreported()));
    return { sources, isFilter: sources.searching(() => findProjectFilterParts(sources, settings)) };
  }
  return ({ name, source }, node) => {
    const { sources, isFilter } = (searched ??= search());
    if (sources.textOf(name) === source.text) return isFilter(name, node);
    const saved = sources.read(name);
    return saved !== undefined && twinsOf(node, source, saved.file.source).some((twin) => isFilter(name, twin));
  };
}

const indexes = new WeakMap<Source, Map<string, Map<string, t.Node[]>>>();

const wordsOf = (source: Source, node: t.Node): string => source.getText(node).replace(/\s/g, "");

/** The nodes of one type that have these words. A file is asked about each of its keys, so it is read only once. */
function nodesSpelled(source: Source, type: string, words: string): t.Node[] {
  const byType = indexes.get(source) ?? new Map<string, Map<string, t.Node[]>>();
  indexes.set(source, byType);
  if (!byType.has(type)) {
    const byWords = new Map<string, t.Node[]>();
    for (const node of nodesIn(source.ast).filter((it) => it.type === type)) {
      const own = wordsOf(source, node);
      if (!byWords.get(own)?.push(node)) byWords.set(own, [node]);
    }
    byType.set(type, byWords);
  }
  return byType.get(type)!.get(words) ?? [];
}

/**
 * The nodes of the saved file that may be this one. The text at hand can differ from that on disk, in its line endings or
 * by an edit that is not saved yet.
 */
function twinsOf(node: t.Node, source: Source, saved: Source): t.Node[] {
  const words = wordsOf(source, node);
  const [own, twins] = [nodesSpelled(source, node.type, words), nodesSpelled(saved, node.type, words)];
  return own.length === twins.length ? [twins[own.indexOf(node)]!] : twins;
}
