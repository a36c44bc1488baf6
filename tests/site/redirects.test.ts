import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { redirectsFor } from "../../site/redirects";
import { ROOT } from "../support/engines";
import { RELEASED_PAGES } from "./addresses";

const RELEASED = RELEASED_PAGES.filter((page) => page.startsWith("docs/") && page !== "docs/index");

test("each page that was released is still there, or has a redirect", () => {
  const pages = readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`);
  const redirects = redirectsFor(pages);
  expect(RELEASED.filter((page) => pages.includes(`${page}.md`) === redirects.has(`${page}.html`))).toEqual([]);
});

test("a row takes effect once its old page is gone, and must lead to a page", () => {
  const before = RELEASED.map((page) => `${page}.md`);
  const without = before.filter((page) => page !== "docs/init.md");
  expect([...redirectsFor([...before, "docs/adopt.md"])]).toEqual([]);
  expect([...redirectsFor([...without, "docs/adopt.md"])]).toEqual([
    ["docs/init.html", expect.stringContaining('href="adopt.html"')],
  ]);
  expect(() => redirectsFor(without)).toThrow("docs/init.md has moved to docs/adopt.md, which does not exist.");
});
