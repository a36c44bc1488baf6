// The docs' index: each heading starts a group, and the first link of each list item or table row is an entry.
import { toString } from "mdast-util-to-string";
import { EXIT, visit } from "unist-util-visit";
import { PAGES, readPage, RESULTS, targetOf } from "./pages";

const INDEX = "docs/README.md";

export interface Group {
  title: string;
  entries: { title: string; page: string }[];
}

export function readContents(): Group[] {
  const groups: Group[] = [];
  const unlisted = new Set(PAGES.filter((page) => !page.endsWith("README.md") && page !== RESULTS));
  visit(readPage(INDEX), (node) => {
    if (node.type === "heading") groups.push({ title: toString(node), entries: [] });
    if (node.type !== "listItem" && node.type !== "tableRow") return;
    visit(node, "link", (link) => {
      const page = targetOf(INDEX, link.url);
      if (page && PAGES.includes(page)) {
        groups.at(-1)?.entries.push({ title: toString(link), page });
        unlisted.delete(page);
      }
      return EXIT;
    });
  });
  if (unlisted.size > 0) throw new Error(`Add ${[...unlisted].join(" and ")} to a list in ${INDEX}.`);
  return groups.filter(({ entries }) => entries.length > 0);
}
