// The built website in Chromium, and the commands on its first page.
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { TARBALL } from "../../../playground/build/commands";
import { inspect } from "../../../playground/sandbox/inspect";
import { redirectsFor } from "../../../site/redirects";
import { RELEASED_PAGES } from "../../site/addresses";
import { fixture, FOLDER, Project, ROOT } from "../support/project";
import { contrast, controlsOf, freshClone, isInView, linkOf, open, serveFolder } from "./visit";

const HOSTED = path.join(FOLDER, "hosted-site");
const clone = freshClone("site-clone");
let server;

/** The manual's pages change, so what these tests look for is added to the copy. */
const ADDITIONS = {
  "docs/README.md": "\n## Added\n\n| Page |\n| --- |\n| [Owls](owls.md) |\n",
  "docs/owls.md":
    "# Owls\n\nInstall nothing to watch a tawny owl: [figures](../bench/RESULTS.md#owls).\n\n## Tawny owl\n\nIt hoots.\n",
  "bench/RESULTS.md": "\n## Owls\n\nThere were seven.\n",
};

beforeAll(async () => {
  server = await serveFolder(HOSTED);
  for (const [file, text] of Object.entries(ADDITIONS)) fs.appendFileSync(clone.path(file), text);
  fs.symlinkSync(path.join(ROOT, "node_modules"), clone.path("node_modules"));
  await clone.succeed("npm run site:build", { SITE_URL: server.url });
  fs.renameSync(clone.path("site/dist"), HOSTED);
});

afterAll(() => server.close());

test("the install commands on the first page convert a project, which then builds, and eject undoes it", async () => {
  const { page } = await open(server.url);
  const commands = await page.locator("#install ~ * pre", { hasText: TARBALL }).first().textContent();
  await page.goto(`${server.url}playground/`);
  await page.getByRole("button", { name: "Install" }).click();
  expect(await page.innerText("#commands:visible")).toBe(commands.trim());

  const project = new Project("newcomer").copy(fixture("newcomer"));
  const shell = (script) =>
    project.succeed(["sh", "-ec", script], { npm_config_prefer_offline: "true", no_proxy: "127.0.0.1" });
  const commit = "git add . && git -c user.name=test -c user.email=test@example.org commit -qm save";
  const buildAndRun = async () => (await shell("npm run -s build >&2; node dist/main.js")).stdout;
  project.write(".gitignore", "node_modules\ndist\n");
  await shell(`npm ci; git init -q; ${commit}`);
  const [source, log] = [project.read("src/main.ts"), await buildAndRun()];
  expect(log).toBe("{ mode: 'payment', note: null }\n{ mode: 'payment', customer: 'ada' }\n");

  // `init` asks before it writes. So the commands run in a terminal, where the answer to everything is yes.
  project.write("../commands.sh", commands);
  await shell("while sleep 1; do echo y; done | script -qec 'sh -e ../commands.sh' /dev/null");
  expect(project.read("src/main.ts")).toContain(
    "customer: order.customer ?? absent,\n    note: ifDefined(order.note),",
  );
  expect(await buildAndRun()).toBe(log);

  await shell(`${commit}; npx partial-call eject`);
  expect([project.read("src/main.ts"), await buildAndRun()]).toEqual([source, log]);
});

test("the sidebar is the docs' index, and each page opens with nothing missing or from elsewhere", async () => {
  const { page, text, problems } = await open(server.url);
  const index = clone.read("docs/README.md");
  const elsewhere = [];
  page.on("request", (request) => request.url().startsWith(server.url) || elsewhere.push(request.url()));
  await page.reload();
  const rows = [...index.matchAll(/^## (.*)|^(?:-|\d+\.|\|)[^[\n]*\[(.*?)\]\((.*?\.md)\)/gm)].map((row) =>
    row.map((part) => part?.replaceAll("`", "")),
  );
  const entries = rows.filter(([, group]) => !group);
  const listed = rows.filter(([, group], at) => !group || rows[at + 1]?.[2]).map(([, group, entry]) => group ?? entry);
  // Entries before the first group stand under the index's title.
  expect((await text(".rp-sidebar-item")).split("\n").slice(rows[0][1] ? 0 : 1)).toEqual(listed);
  for (const [, , entry, file] of entries) {
    await page.locator("a.rp-sidebar-item").getByText(entry, { exact: true }).click();
    const [, title] = /^# (.*)/.exec(clone.read(path.join("docs", file)));
    await expect.poll(() => text("h1")).toContain(title.replaceAll("`", ""));
  }
  expect([elsewhere, problems]).toEqual([[], []]);
});

async function search({ page, hydrated }, words) {
  await hydrated(".rp-search-button");
  await page.click(".rp-search-button");
  await page.locator(".rp-search-panel__input").fill(words);
  return page.locator(".rp-suggest-item").first();
}

test("search finds a section, with no server, and its chosen result is legible in both themes", async () => {
  const tab = await open(server.url);
  const first = await search(tab, "tawny");
  for (const colorScheme of ["light", "dark"]) {
    await tab.page.emulateMedia({ colorScheme });
    await tab.page.waitForSelector(colorScheme === "dark" ? "html.dark" : "html:not(.dark)");
    const [behind, ...inks] = await first
      .locator("a")
      .evaluate((link) => [
        getComputedStyle(link).backgroundColor,
        ...[...link.querySelectorAll("*")].map((part) => getComputedStyle(part).color),
      ]);
    expect(Math.min(...inks.map((ink) => contrast(ink, behind)))).toBeGreaterThan(4.5);
  }
  await first.click();
  await expect.poll(() => tab.page.url()).toBe(`${server.url}docs/owls.html#tawny-owl`);
});

test("the first result for install is that section, which links to the tarball", async () => {
  const tab = await open(`${server.url}docs/owls.html`);
  await (await search(tab, "install")).click();
  await expect.poll(() => tab.page.url()).toBe(`${server.url}index.html#install`);
  const link = await tab.page.locator(`#install ~ p a[href$="${TARBALL}"]`).first().getAttribute("href");
  expect([link, (await fetch(link)).status]).toEqual([server.url + TARBALL, 200]);
});

test.each(["Chromium", "Firefox"])("in %s, the keyboard skips the menus and switches the theme", async (browser) => {
  const { page, hydrated, problems } = await open(`${server.url}docs/owls.html`, { browser });
  const focusAfterTab = async () => {
    await page.keyboard.press("Tab");
    return page.evaluate("document.activeElement.ariaLabel ?? document.activeElement.textContent");
  };
  await hydrated(".theme-switch");
  expect([await focusAfterTab(), await isInView(page, ".skip")]).toEqual(["Skip to the content", true]);
  await page.keyboard.press("Enter");
  await focusAfterTab();
  expect(await page.evaluate("document.activeElement.closest('main') !== null")).toBe(true);

  await page.focus(".skip");
  for (let stops = 0; (await focusAfterTab()) !== "Dark theme"; stops++) expect(stops).toBeLessThan(10);
  await page.keyboard.press("Space");
  await page.waitForSelector("html.dark .theme-switch[aria-pressed=true]");
  expect(problems).toEqual([]);
});

test("on a phone no page is wider than the screen, and the menu has the theme switch", async () => {
  const { page, hydrated } = await open(server.url, { screen: "phone" });
  await hydrated(".rp-nav-hamburger__sm");
  expect(await page.evaluate("document.documentElement.scrollWidth <= innerWidth")).toBe(true);
  await page.tap(".rp-nav-hamburger__sm");
  await page.locator(".theme-switch:visible").tap();
  await page.waitForSelector("html.dark");
});

test("every address of the first release leads to a page, and a moved one keeps its anchor", async () => {
  const { page, text } = await open(server.url);
  for (const name of RELEASED_PAGES) {
    expect((await page.goto(`${server.url}${name}.html`, { waitUntil: "commit" })).status(), name).toBe(200);
    await expect.poll(() => text("main h1"), { message: name }).not.toBe("");
  }
  expect((await fetch(`${server.url}playground/index.html`)).status).toBe(200);

  // A redirect as the site writes them, which is there whether or not any page has moved yet.
  const redirect = redirectsFor(RELEASED_PAGES.map((name) => `${name.replace("/next", "/other")}.md`));
  fs.writeFileSync(path.join(HOSTED, "docs/moved.html"), redirect.get("docs/next.html"));
  await page.goto(`${server.url}docs/moved.html#anchor`, { waitUntil: "commit" });
  await expect.poll(() => page.url()).toBe(`${server.url}docs/setup.html#anchor`);
});

test("the measurements are a page, and llms.txt is the whole manual with links that work", async () => {
  const { page, text, hydrated } = await open(`${server.url}docs/owls.html`);
  await hydrated("main a[href*=RESULTS]");
  await page.click("main a[href*=RESULTS]");
  await expect.poll(() => text("main")).toContain("There were seven.");

  const manual = await (
    await fetch(await page.getByRole("link", { name: "llms.txt" }).first().getAttribute("href"))
  ).text();
  const pages = fs.readdirSync(clone.path("docs")).filter((name) => name.endsWith(".md") && name !== "README.md");
  const titles = ["../README.md", ...pages].map((name) => /^# .*/.exec(clone.read(`docs/${name}`))[0]);
  expect(titles.filter((title) => !manual.split("\n").includes(title))).toEqual([]);
  expect([manual.startsWith(titles[0]), manual.includes(`curl -fsSLO ${server.url}${TARBALL}`)]).toEqual([true, true]);
  expect(manual).toContain(`[figures](${server.url}bench/RESULTS.html#owls)`);
  expect(manual).not.toMatch(/\]\([^):]*\.md\b/);
});

test.each(["Chromium", "Firefox"])("in %s, the playground opens with no last slash", async (browser) => {
  const { page } = await open(`${server.url}playground${linkOf("console.log(1);")}`, { browser });
  const { run, expanded } = controlsOf(page);
  await expanded();
  expect([await run(), await page.evaluate("getComputedStyle(document.body).display")]).toEqual(["1", "flex"]);
  expect(await page.getByRole("link", { name: "Docs", exact: true }).evaluate(({ href }) => href)).toBe(server.url);
});

test("each example that gives its values opens in the playground, and logs those values", async () => {
  const { page } = await open(server.url);
  const examples = [];
  for (const file of ["index.html", ...fs.readdirSync(path.join(HOSTED, "docs")).map((name) => `docs/${name}`)]) {
    if (!file.endsWith(".html") || !fs.readFileSync(path.join(HOSTED, file), "utf8").includes("// =")) continue;
    await page.goto(server.url + file);
    examples.push(
      ...(await page
        .locator(".language-ts, .language-tsx")
        .filter({ hasText: "; // => " })
        .evaluateAll((blocks) =>
          blocks.map((block) => [
            block.querySelector("pre").textContent,
            block.nextElementSibling?.querySelector("a[href*='#v=']")?.href,
          ]),
        )),
    );
  }
  const runnable = examples.filter(([code]) => !/^import .*"(?!partial-call)[^"]+";/m.test(code));
  expect(runnable.length).toBeGreaterThan(10);
  expect(examples.filter(([, link]) => link)).toEqual(runnable);

  const { run, code } = controlsOf(page);
  for (const [example, link] of runnable) {
    await page.goto(link);
    await expect.poll(() => code("source")).toContain(/^.*; \/\/ => /m.exec(example)[0].slice(0, -8));
    await run();
    const logged = [...example.matchAll(/; \/\/ => (throws )?(.*)/g)].map(([, throws, value]) =>
      throws ? expect.stringMatching(`^${value}: `) : asLogged(new Function(`return ${value}`)()),
    );
    expect(await page.locator("#log .line").allTextContents(), example).toEqual(logged);
  }
});

const asLogged = (value) => (typeof value === "string" ? value : inspect(value));

test("the docs and the playground lead to each other, share a theme, and keep old links alive", async () => {
  const { page, hydrated, problems } = await open(server.url + linkOf("// an old link"));
  const { code } = controlsOf(page);
  await expect.poll(() => code("source").catch(() => "")).toBe("// an old link");

  await page.click("#theme");
  await page.getByRole("link", { name: "Docs", exact: true }).click();
  await page.waitForSelector("html.dark");
  await page.goto(`${server.url}docs/language.html`);
  await hydrated("a[href*='#v=']");
  await page.getByRole("link", { name: "Open in the playground" }).first().click();
  await expect.poll(() => code("result").catch(() => "")).toContain("console.log(");
  await page.goBack();
  await page.getByRole("link", { name: "Playground", exact: true }).first().click();
  await page.waitForSelector("#menu");
  expect(problems).toEqual([]);
});

// The generator runs alone where that is enough, which saves gathering its input again.
const GENERATE = ["sh", "-c", "cd site && npx rspress build"];

test.each([
  ["a dead anchor", "site/.pages/docs/index.md", "[a](./owls.md#gone)", GENERATE, "owls.md#gone"],
  [
    "a page that the index lacks",
    "docs/stray.md",
    "# Stray",
    GENERATE,
    "Add docs/stray.md to a list in docs/README.md",
  ],
  ["a dead link", "docs/owls.md", "[a](../gone.ts)", "npm run site:build", "docs/owls.md links to ../gone.ts"],
])("%s fails the build", async (_, file, text, command, words) => {
  fs.appendFileSync(clone.path(file), `\n${text}\n`);
  const { status, log } = await clone.run(command);
  expect([status, log]).toEqual([1, expect.stringContaining(words)]);
});
