// No edit in the playground is lost.
import { beforeAll, describe, expect, test } from "vitest";
import { EXAMPLES } from "../../../playground/build/examples";
import SAVED from "../../playground/saved-by-ee8751e.json";
import { buildPlayground, controlsOf, host, linkOf, visit } from "./visit";

/** What a browser does when its user blocks storage, and when its storage is full. */
const STORAGE = {
  on: "undefined",
  off: 'Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError"); } })',
  full: 'Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); }',
};

const shows = (tab, source) => expect.poll(() => tab.code("source").catch(() => "")).toBe(source);

/** The first line of each draft in the menu. */
const draftsIn = async ({ page }) =>
  (await page.locator("#menu > option", { hasText: "Your code" }).allTextContents()).map(
    (title) => title.split(": ")[1],
  );

async function secondTab({ page }, url) {
  const other = await page.context().newPage();
  await other.goto(url);
  const tab = controlsOf(other);
  await tab.expanded();
  return tab;
}

beforeAll(buildPlayground);

describe.each([
  ...Object.keys(STORAGE).map((storage) => ({ storage, browser: "Chromium" })),
  { storage: "on", browser: "Firefox" },
])("in $browser, with storage $storage", ({ storage, browser }) => {
  test("edits outlast reload, leaving, an example, a link, Back and Forward", async () => {
    const { url } = await host();
    const tab = await visit(url, { browser });
    const { page, write, problems } = tab;
    await page.addInitScript(STORAGE[storage]);
    await page.reload().then(tab.expanded);

    // Each step follows the last key at once.
    await write("// mine");
    await page.check("#assign");
    await page.click("#source .cm-line");
    await page.keyboard.type(" 1");
    await page.reload();
    await shows(tab, "// mine 1");
    expect([await page.isChecked("#assign"), await page.isVisible("#unstored")]).toEqual([true, storage !== "on"]);

    await page.click("#source .cm-line");
    await page.keyboard.type("23");
    await page.goto("about:blank");
    await page.goBack();
    await shows(tab, "// mine 123");

    await page.selectOption("#menu", { label: EXAMPLES[1].title });
    await page.getByRole("textbox", { name: "Source" }).pressSequentially("//");
    await page.goBack();
    await shows(tab, "// mine 123");
    await page.goForward();
    await shows(tab, `//${EXAMPLES[1].sheet.source}`);

    await page.goto(url + linkOf("// theirs"));
    await shows(tab, "// theirs");
    await page.click("#source .cm-line");
    await page.keyboard.type(", edited");
    await page.reload();
    await shows(tab, "// theirs, edited");
    expect(await draftsIn(tab)).toEqual(["// theirs, edited", expect.stringMatching(/^\/\/import/), "// mine 123"]);

    await page.selectOption("#menu", { index: 2 });
    await shows(tab, "// mine 123");
    await page.getByRole("textbox", { name: "Source" }).press("ControlOrMeta+z");
    expect([await tab.code("source"), page.url(), problems]).toEqual(["// mine 123", url, []]);
  });

  test("two tabs each keep their own code", async () => {
    const { url } = await host();
    const first = await visit(url, { browser });
    await first.page.context().addInitScript(STORAGE[storage]);
    await first.page.reload().then(first.expanded);
    await first.write("// one");
    const second = await secondTab(first, url);
    await shows(second, storage === "on" ? "// one" : EXAMPLES[0].sheet.source);

    await second.write("// two");
    if (storage === "on") await expect.poll(() => draftsIn(second)).toEqual(["// two", "// one"]);
    await first.write("// one again");
    await second.write("// two again");
    for (const [tab, source] of [
      [first, "// one again"],
      [second, "// two again"],
    ]) {
      await tab.page.reload();
      await shows(tab, source);
      expect(await draftsIn(tab)).toEqual(storage === "on" ? ["// two again", "// one again"] : [source]);
    }
  });
});

describe.each(["Chromium", "Firefox"])("in %s", (browser) => {
  test("an older tab leaves what a newer one wrote before it was closed", async () => {
    const { url } = await host();
    const first = await visit(url, { browser });
    await first.write("// one");
    const second = await secondTab(first, url);
    await shows(second, "// one");
    await first.write("// one, and more");
    await first.page.close();
    await second.page.click("#source .cm-line");
    await second.page.keyboard.type("!");
    await expect.poll(() => draftsIn(second)).toEqual(["// one!", "// one, and more"]);
    expect(await draftsIn(await secondTab(second, url))).toEqual(["// one!", "// one, and more"]);
  });

  test("the drafts and links that the first release saved open whole", async () => {
    const { url } = await host();
    const first = await visit(url, { browser });
    await first.page.evaluate((items) => void Object.assign(localStorage, items), SAVED.localStorage);
    const [newer, older] = Object.values(SAVED.localStorage).map((text) => JSON.parse(text));
    const tab = await secondTab(first, url);
    async function isOpen({ source, output, view }) {
      await shows(tab, source);
      const switches = [output, view, "exact"].map((id) => tab.page.isChecked(`#${id}`));
      expect(await Promise.all(switches)).toEqual([true, true, false]);
    }

    await isOpen(newer);
    await tab.page.selectOption("#menu", { index: 1 }).then(() => isOpen(older));
    await tab.page.goto(url + SAVED.links[1]).then(() => isOpen(newer));
    await tab.page.goto(url + SAVED.links[0]).then(() => isOpen(older));
  });
});

test("a link in a new tab leaves your code in the menu, and a deleted draft comes back with Back", async () => {
  const { url } = await host();
  const first = await visit(url);
  await first.write("// mine");
  const tab = await secondTab(first, url + linkOf("// theirs"));
  await first.page.goto("about:blank");
  await shows(tab, "// theirs");
  expect(await draftsIn(tab)).toEqual(["// mine"]);

  await tab.page.selectOption("#menu", { index: 1 });
  await tab.page.click("#delete");
  expect([await draftsIn(tab), await tab.code("source")]).toEqual([[], EXAMPLES[0].sheet.source]);
  await tab.page.goBack();
  await shows(tab, "// mine");
  expect(await draftsIn(tab)).toEqual(["// mine"]);
});

test("a draft of version 1 opens, and a damaged or newer one is left as it is", async () => {
  const unreadable = {
    "partial-call-draft-b": '{"version":3,"id":"b","edited":9e12,"source":"// b","output":"spread","view":"expansion"}',
    "partial-call-draft-c": '{"version":1,"id":"c","edi',
    "partial-call-draft-d": "null",
  };
  /** Browsers hold drafts like this one. Never change it. */
  const VERSION_1 =
    '{"version":1,"id":"a","edited":1798000000000,"source":"// a","output":"assign","view":"expansion"}';
  const { url } = await host();
  const first = await visit(url);
  await first.page.evaluate((items) => void Object.assign(localStorage, items), {
    ...unreadable,
    "partial-call-draft-a": VERSION_1,
  });
  const tab = await secondTab(first, url);
  expect([await tab.code("source"), await tab.page.isChecked("#assign")]).toEqual(["// a", true]);
  await tab.write("// edited");
  expect(await draftsIn(tab)).toEqual(["// edited"]);
  expect(await tab.page.evaluate("({ ...localStorage })")).toMatchObject(unreadable);
});
