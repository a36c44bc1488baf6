import path from "node:path";
import { defineConfig } from "@rspress/core";
import { PLAYGROUND, PORT, SITE } from "./address";
import { readContents } from "./contents";
import { GATHERED, inSite } from "./pages";

/** The playground once stood at the root, and its links start with their version. */
const FORWARD_OLD_LINKS = `<script>(onhashchange = () => /^#v=\\d/.test(location.hash) && location.replace("${SITE.pathname}playground/" + location.hash))()</script>`;

const sidebar = readContents().map(({ title, entries }) => ({
  text: title,
  collapsible: false,
  items: entries.map(({ title: text, page }) => ({ text, link: `/${inSite(page).replace(/(?:index)?\.md$/, "")}` })),
}));

export default defineConfig({
  root: GATHERED,
  outDir: "dist",
  base: SITE.pathname,
  siteOrigin: SITE.origin,
  title: "partial-call",
  logoText: "partial-call",
  logo: "/playground/icon.svg",
  icon: "/playground/icon.svg",
  globalStyles: path.resolve("style.css"),
  head: [FORWARD_OLD_LINKS],
  markdown: {
    defaultWrapCode: true,
    // Every other dead link, and every dead anchor, fails the build.
    link: { checkDeadLinks: { excludes: (url) => url.startsWith(PLAYGROUND) } },
  },
  // A plain host does not find a page whose address lacks `.html`.
  route: { cleanUrls: false },
  search: { searchHooks: path.resolve("search.ts") },
  // Its llms.txt would be a list of links. gather.ts writes the whole manual there.
  llms: false,
  webMcp: false,
  themeConfig: {
    nav: [
      { text: "Docs", link: "/docs/", activeMatch: "^/docs/" },
      { text: "Playground", link: PLAYGROUND },
      { text: "llms.txt", link: `${SITE.href}llms.txt` },
    ],
    sidebar: { "/": sidebar },
  },
  builderConfig: {
    // With a cache, anchors into a page that has not changed go unchecked.
    performance: { buildCache: false, printFileSize: false },
    server: { host: "127.0.0.1", port: PORT, strictPort: true },
  },
});
