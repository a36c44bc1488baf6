// The manual as one file of Markdown, for coding agents: the README, and then the docs in the order of their index.
import { visit } from "unist-util-visit";
import { withDownload } from "../playground/build/commands";
import { SITE } from "./address";
import { readContents } from "./contents";
import { addressOf, markdown, PAGES, readPage, targetOf } from "./pages";

/** Its links are whole addresses, since the text is read far from the site. Of any other file only the words stay. */
function textOf(page: string): string {
  const tree = readPage(page);
  visit(tree, (node, index = 0, parent) => {
    if (node.type === "code" && node.lang === "sh") node.value = withDownload(node.value, SITE.href);
    if (node.type === "image") parent?.children.splice(index, 1, { type: "text", value: node.alt ?? "" });
    if ((node.type !== "link" && node.type !== "definition") || URL.canParse(node.url)) return;
    const target = targetOf(page, node.url) ?? page;
    if (PAGES.includes(target)) node.url = addressOf(target) + new URL(node.url, SITE).hash;
    else if (node.type === "link") {
      parent?.children.splice(index, 1, ...node.children);
      return index;
    }
  });
  return markdown.stringify(tree);
}

export function manualAsText(): string {
  const listed = readContents().flatMap(({ entries }) => entries.map(({ page }) => page));
  return [...new Set(["README.md", ...listed.filter((page) => page.startsWith("docs/"))])].map(textOf).join("\n");
}
