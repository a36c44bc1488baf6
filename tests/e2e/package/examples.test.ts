import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { open, type Tab } from "../support/browser";
import { expectNoPackageCode } from "../support/checks";
import { NEXT_SERVER } from "../support/next-app";
import { Project, ROOT } from "../support/project";
import { VITE_SERVER } from "../support/vite-app";

const EXAMPLES = [
  { name: "vite-react", flags: VITE_SERVER, output: ["dist"], search: "src/search.ts", readsAddress: false },
  {
    name: "next-app",
    flags: NEXT_SERVER,
    output: [".next/static", ".next/server"],
    search: "lib/search.ts",
    readsAddress: true,
  },
];

/** Submits the form, and returns the address that the browser asked for. */
async function submit({ page }: Tab): Promise<string> {
  const [response] = await Promise.all([page.waitForResponse(/\/api\/books/), page.click("form button")]);
  const { pathname, search } = new URL(response.url());
  return pathname + search;
}

describe.each(EXAMPLES)("examples/$name", ({ name, flags, output, search, readsAddress }) => {
  const project = new Project(name);

  beforeAll(() => project.copy(path.join(ROOT, "examples", name)).install());

  async function useForm(script: string): Promise<Tab> {
    const { url } = await project.serve(`npm run ${script} -- ${flags}`);
    await fetch(`${url}/api/books`);
    const tab = await open(url);
    const { page, text } = tab;
    await tab.hydrated("form");

    expect(await submit(tab)).toBe("/api/books");
    await expect.poll(() => page.locator("main li").count()).toBe(7);

    // The server applies each parameter that it gets, so an empty or undefined one would match no book.
    await page.getByLabel("Genre").selectOption("science-fiction");
    expect(await submit(tab)).toBe("/api/books?genre=science-fiction");
    await expect.poll(() => page.locator("main li").count()).toBe(3);

    await page.getByLabel("Title or author").fill(" wells ");
    await page.getByLabel("Published since").fill("1890");
    await page.getByLabel("On the shelf now").check();
    const filled = "/api/books?q=wells&genre=science-fiction&since=1890&shelf=yes";
    expect(await submit(tab)).toBe(filled);
    expect(await text("output")).toBe(filled);
    await expect.poll(() => text("main li strong")).toBe("The Time Machine");

    expect(tab.problems).toEqual([]);
    return tab;
  }

  test("installs no @swc/core", () => {
    const installed = Object.keys(JSON.parse(project.read("node_modules/.package-lock.json")).packages);
    expect(installed).toContain("node_modules/partial-call");
    expect(installed.filter((folder) => folder.includes("@swc/core"))).toEqual([]);
  });

  test("type-checks and builds, and absent leaves each empty field out of the request", async () => {
    await project.succeed("npm run build");
    expectNoPackageCode(project, ...output);
    const { page } = await useForm("start");
    if (!readsAddress) return;

    // In the server component, an absent filter leaves the form's default. An undefined one would crash its render.
    await page.goto(new URL("/?genre=mystery", page.url()).href);
    expect(await page.locator("output").innerText()).toBe("/api/books?genre=mystery");
    expect(await page.locator("main li").count()).toBe(2);
  });

  test("in dev, an edit to a file with a macro shows up", async () => {
    const { text } = await useForm("dev");
    await project.edit(search, "q: text.trim()", 'edited: "yes", empty: absent, q: text.trim()');
    await expect.poll(() => text("output")).toMatch(/^\/api\/books\?edited=yes(?:&q=|$)/);
  });
});
