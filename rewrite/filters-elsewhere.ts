// Whether a key reaches a database filter by way of another file. This reads the project from disk, so the planner is handed
// the answer, and does not import it.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Subject } from "../checks/check";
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
    return { sources, isFilter: findProjectFilterParts(sources, settings) };
  }
  return ({ name, source }, node) => {
    const { sources, isFilter } = (searched ??= search());
    if (sources.textOf(name) === source.text) return isFilter(name, node);
    const saved = sources.read(name);
    return saved !== undefined && twinsOf(node, source, saved).some((twin) => isFilter(name, twin));
  };
}

/**
 * The nodes of the saved file that may be this one. The text at hand can differ from that on disk, in its line endings or
 * by an edit that is not saved yet.
 */
function twinsOf(node: t.Node, source: Source, saved: Subject): t.Node[] {
  const wordsOf = (from: Source, part: t.Node): string => from.getText(part).replace(/\s/g, "");
  const words = wordsOf(source, node);
  const alike = (from: Source, nodes: readonly t.Node[]): t.Node[] =>
    nodes.filter((other) => other.type === node.type && wordsOf(from, other) === words);
  const [own, twins] = [alike(source, nodesIn(source.ast)), alike(saved.file.source, saved.nodes)];
  return own.length === twins.length ? [twins[own.indexOf(node)]!] : twins;
}
