// The built website in Chromium, and the commands on its first page.
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { inspect } from "../../../playground/sandbox/inspect";
import { open } from "../support/browser";
import { fixture, FOLDER, Project, ROOT } from "../support/project";
import { controlsOf, freshClone, linkOf, serveFolder } from "./visit";

const HOSTED = path.join(FOLDER, "hosted-site");
const clone = freshClone("site-clone");
let server;

beforeAll(async () => {
  server = await serveFolder(HOSTED);
  fs.symlinkSync(path.join(ROOT, "node_modules"), clone.path("node_modules"));
  await clone.succeed("npm run site:build", { SITE_URL: server.url });
  fs.renameSync(clone.path("site/dist"), HOSTED);
});

afterAll(() => server.close());

test("the commands on the first page convert a project, which then builds, and eject undoes it", async () => {
  const { page } = await open(server.url);
  const commands = await page.locator(".language-sh pre").first().textContent();
  const eject = await page.locator("code", { hasText: "partial-call eject" }).first().textContent();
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

  await shell(`${commit}; ${eject}`);
  expect([project.read("src/main.ts"), await buildAndRun()]).toEqual([source, log]);
});

test("the sidebar is the docs' index, and each page opens with nothing missing or from elsewhere", async () => {
  const { page, text, problems } = await open(server.url);
  const index = clone.read("docs/README.md");
  const elsewhere = [];
  page.on("request", (request) => request.url().startsWith(server.url) || elsewhere.push(request.url()));
  await page.reload();
  expect((await text(".rp-sidebar-item")).split("\n")).toEqual(
    [...index.matchAll(/^## (.*)|^- \[(.*?)\]/gm)].map(([, group, entry]) => group ?? entry),
  );
  for (const [, entry, file] of index.matchAll(/^- \[(.*?)\]\((.*?)\)/gm)) {
    await page.locator(".rp-sidebar-item").getByText(entry, { exact: true }).click();
    const [, title] = /^# (.*)/.exec(clone.read(path.join("docs", file)));
    await expect.poll(() => text("h1")).toContain(title.replaceAll("`", ""));
  }
  expect([elsewhere, problems]).toEqual([[], []]);
});

test("search finds a section, with no server", async () => {
  const { page, hydrated } = await open(server.url);
  await hydrated(".rp-search-button");
  await page.click(".rp-search-button");
  await page.locator(".rp-search-panel__input").fill("FormData");
  await page.locator(".rp-suggest-item", { hasText: "Fill a FormData" }).first().click();
  await expect.poll(() => page.url()).toBe(`${server.url}docs/recipes.html#fill-a-formdata`);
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
  expect(runnable.length).toBeGreaterThan(20);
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
  ["a dead anchor", "site/.pages/docs/limits.md", "[a](./language.md#gone)", GENERATE, "language.md#gone"],
  [
    "a page that the index lacks",
    "docs/stray.md",
    "# Stray",
    GENERATE,
    "Add docs/stray.md to a list in docs/README.md",
  ],
  ["a dead link", "docs/limits.md", "[a](../gone.ts)", "npm run site:build", "docs/limits.md links to ../gone.ts"],
])("%s fails the build", async (_, file, text, command, words) => {
  fs.appendFileSync(clone.path(file), `\n${text}\n`);
  const { status, log } = await clone.run(command);
  expect([status, log]).toEqual([1, expect.stringContaining(words)]);
});
