// Copies the Markdown into the generator's folder, with the few changes that a website needs.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Code, Paragraph, Root } from "mdast";
import { remark } from "remark";
import remarkGfm from "remark-gfm";
import { visit } from "unist-util-visit";
import { needsTarball, TARBALL, withDownload } from "../playground/build/commands";
import { writeLink } from "../playground/page/link";
import { DEFAULT_SETTINGS } from "../playground/page/sheet";
import { PLAYGROUND, SITE } from "./address";
import { programOf } from "./examples";

export const ROOT = path.resolve("..");
export const GATHERED = path.resolve(".pages");

/** The measurements. They are no part of the manual, which links to them. */
export const RESULTS = "bench/RESULTS.md";

/** Paths are from the root of the repository, and the site keeps them. */
export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...(existsSync(path.join(ROOT, RESULTS)) ? [RESULTS] : []),
  ...readdirSync(path.join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : [])),
];

export const markdown = remark().use(remarkGfm);

export const readPage = (page: string): Root => markdown.parse(readFileSync(path.join(ROOT, page), "utf8"));

/** A repository shows a folder's README.md where a website shows its index. */
export const inSite = (address: string): string => address.replace(/(^|\/)README\.md/, "$1index.md");

export const addressOf = (page: string): string => SITE.href + inSite(page).replace(/\.md$/, ".html");

/** The file that a link leads to. There is none for a link to another website, or within the page. */
export function targetOf(page: string, url: string): string | undefined {
  if (URL.canParse(url) || url.startsWith("#")) return undefined;
  const target = path.posix.join(path.posix.dirname(page), decodeURI(url.replace(/#.*/, "")));
  if (!existsSync(path.join(ROOT, target))) throw new Error(`${page} links to ${url}, which does not exist.`);
  return target;
}

/** The generator checks the links between pages, with their anchors. */
function adaptLinks(page: string, tree: Root): void {
  visit(tree, (node, index = 0, parent) => {
    if (node.type !== "link" && node.type !== "image" && node.type !== "definition") return;
    const target = targetOf(page, node.url);
    if (target === undefined) return;
    if (node.type === "link" && !PAGES.includes(target)) {
      // The site holds no source code, so only the link's words are left.
      parent?.children.splice(index, 1, ...node.children);
      return index;
    }
    if (node.type === "image") cpSync(path.join(ROOT, target), path.join(GATHERED, target));
    node.url = inSite(node.url.startsWith(".") ? node.url : `./${node.url}`);
  });
}

function linkTo(url: string, words: string): Paragraph {
  return { type: "paragraph", children: [{ type: "link", url, children: [{ type: "text", value: words }] }] };
}

const playgroundLink = (fragment = ""): Paragraph => linkTo(PLAYGROUND + fragment, "Open in the playground");

async function adaptCode(tree: Root): Promise<void> {
  const blocks: { code: Code; siblings: unknown[] }[] = [];
  visit(tree, "code", (code, _index, parent) => void blocks.push({ code, siblings: parent?.children ?? [] }));
  for (const { code, siblings } of blocks) {
    const addBelow = (link: Paragraph): unknown => siblings.splice(siblings.indexOf(code) + 1, 0, link);
    if (code.lang === "sh" && needsTarball(code.value)) {
      code.value = withDownload(code.value, SITE.href);
      addBelow(linkTo(SITE.href + TARBALL, `Download ${TARBALL}`));
    }
    const program = (code.lang === "ts" || code.lang === "tsx") && programOf(code.value);
    if (!program) continue;
    const link = await writeLink({ ...DEFAULT_SETTINGS, source: program });
    addBelow(playgroundLink(`#${link}`));
  }
}

/** Adds a way into the playground below its picture. */
function linkPicture({ children }: Root): void {
  const index = children.findIndex(
    (node) =>
      node.type === "paragraph" &&
      node.children.some((it) => it.type === "image" && it.url.endsWith("playground/screenshot.png")),
  );
  if (index >= 0) children.splice(index + 1, 0, playgroundLink());
}

export async function writePages(): Promise<void> {
  for (const page of PAGES) {
    const [tree, file] = [readPage(page), path.join(GATHERED, inSite(page))];
    adaptLinks(page, tree);
    linkPicture(tree);
    await adaptCode(tree);
    // Otherwise the first page's title would be the site's name twice.
    const settings =
      page === "README.md" ? "---\ntitleSuffix: Call a function with only the arguments you have\n---\n\n" : "";
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, settings + markdown.stringify(tree));
  }
}
