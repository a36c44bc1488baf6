// The sidebar is the docs' index: each `##` heading is a group, and the first link of each item below it is an entry.
import type { SidebarGroup } from "@rspress/core";
import { toString } from "mdast-util-to-string";
import { EXIT, visit } from "unist-util-visit";
import { inSite, PAGES, readPage, targetOf } from "./pages";

const INDEX = "docs/README.md";

export function readSidebar(): SidebarGroup[] {
  const groups: SidebarGroup[] = [];
  const unlisted = new Set(PAGES.filter((page) => !page.endsWith("README.md")));
  visit(readPage(INDEX), (node) => {
    if (node.type === "heading" && node.depth === 2)
      groups.push({ text: toString(node), items: [], collapsible: false });
    if (node.type !== "listItem") return;
    visit(node, "link", (link) => {
      const page = targetOf(INDEX, link.url);
      if (page && PAGES.includes(page)) {
        groups.at(-1)?.items.push({ text: toString(link), link: `/${inSite(page).replace(/(?:index)?\.md$/, "")}` });
        unlisted.delete(page);
      }
      return EXIT;
    });
  });
  if (unlisted.size > 0) throw new Error(`Add ${[...unlisted].join(" and ")} to a list in ${INDEX}.`);
  return groups;
}
