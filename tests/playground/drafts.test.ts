// No order of edits, tabs, reloads and Back loses a draft.
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { Browser, WELCOME } from "./browser";
import SAVED from "./saved-by-ee8751e.json";

const sourcesIn = (tab) => tab.menu.map(({ source }) => source);
const pick = (list, number) => list[number % list.length];

afterEach(() => vi.restoreAllMocks());

/**
 * Each edit adds a word of its own to the end of the source. So a text is safe while some draft starts with it, and
 * `written` holds each text that must be safe.
 */
const STEPS = {
  type(tab, _number, written) {
    tab.type(` w${written.count++};`);
    written.texts.push(tab.journey.sheet.source);
  },
  setOption: (tab, number) => tab.journey.change({ exactOptionalPropertyTypes: number % 2 === 0 }),
  openExample: (tab) => tab.journey.open(WELCOME),
  openDraft: (tab, number) => tab.journey.open(pick(tab.menu, number) ?? WELCOME),
  followLink: (tab, number) => tab.follow(`#link${number}`),
  delete(tab, _number, written) {
    written.texts = written.texts.filter((text) => !tab.journey.sheet.source.startsWith(text));
    tab.journey.deleteOpenDraft();
  },
  reload: (tab) => tab.reload(),
  back: (tab, number) => tab.go(-1 - (number % 2)),
  forward: (tab) => tab.go(1),
  wait: (tab) => tab.timer?.(),
};

const STEPS_WITH_TABS = {
  ...STEPS,
  newTab: (tab) => tab.browser.openTab(),
  duplicateTab: (tab) => tab.browser.openTab(tab.entries, tab.index),
  closeTab: (tab) => tab.close(),
  hearOne: (tab) => tab.hear(1),
  hearAll: (tab) => tab.hear(),
};

/** Takes seeded random steps. After each, every text must be in the menu that `menuOf` gives. */
async function walk(steps, storages, menuOf) {
  const name = fc.oneof({ arbitrary: fc.constantFrom(...Object.keys(steps)), weight: 3 }, fc.constant("type"));
  const step = fc.record({ name, tab: fc.nat(5), number: fc.nat(5), clock: fc.integer({ min: -2, max: 3 }) });
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => now);

  async function losesNothing(sequence) {
    const [browser, written] = [new Browser(), { count: 0, texts: [] }];
    now = 1000;
    for (const { name, tab, number, clock } of sequence) {
      now += clock;
      browser.storage = pick(storages, number);
      await steps[name](pick(browser.tabs, tab) ?? (await browser.openTab()), number, written);
      const sources = await menuOf(browser);
      const lost = written.texts.filter((text) => !sources.some((source) => source.startsWith(text)));
      if (lost.length > 0) throw new Error(`Lost: ${lost}`);
    }
  }
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 50, size: "max" }), losesNothing), {
    seed: 1,
    numRuns: 600,
  });
}

test("with any number of tabs, a new visit finds all that was written and not deleted", () =>
  walk(STEPS_WITH_TABS, ["on"], async ({ items }) => sourcesIn(await new Browser({ ...items }).openTab())));

test.each([[["off"]], [["full"]], [["on", "full"]]])(
  "with storage %s, a tab keeps all that was written in it",
  (kinds) => walk(STEPS, kinds, ({ tabs }) => sourcesIn(tabs[0])),
);

test.each([0, Infinity])("an older tab that has heard %s writes leaves a newer tab's work", async (count) => {
  for (const [step, left] of [
    [(tab) => tab.type("!"), ["one two", "one!"]],
    [(tab) => tab.journey.deleteOpenDraft(), ["one two"]],
  ]) {
    const browser = new Browser();
    const first = await browser.openTab();
    first.type("one");
    const second = await browser.openTab();
    first.type(" two");
    first.close();
    await second.hear(count);
    step(second);
    expect(sourcesIn(await browser.openTab()).toSorted()).toEqual(left);
  }
});

test("edits, reloads and a tab that only looks on leave one draft, under one key", async () => {
  const browser = new Browser();
  const tab = await browser.openTab();
  tab.type("a");
  await tab.reload();
  tab.type("b");
  const onlooker = await browser.openTab();
  tab.type("c");
  tab.journey.change({ exactOptionalPropertyTypes: true });
  await onlooker.hear();
  expect(Object.values(browser.items).map((text) => JSON.parse(text))).toEqual([
    {
      ...WELCOME,
      source: "abc",
      exactOptionalPropertyTypes: true,
      version: 2,
      id: tab.journey.sheet.id,
      edited: tab.journey.sheet.edited,
    },
  ]);
});

test("drafts and history entries of version 1 open whole, and an edit replaces only its own", async () => {
  const [newer, older] = Object.values(SAVED.localStorage).map((text) => ({
    ...JSON.parse(text),
    version: 2,
    exactOptionalPropertyTypes: false,
  }));
  const browser = new Browser({ ...SAVED.localStorage });
  const tab = await browser.openTab();
  expect([tab.journey.sheet, tab.menu, browser.items]).toEqual([newer, [newer, older], SAVED.localStorage]);
  tab.type("!");
  expect(sourcesIn(await browser.openTab())).toEqual([`${newer.source}!`, older.source]);

  const state = { ...SAVED.historyEntry, unstored: [{ ...older, version: 1, exactOptionalPropertyTypes: undefined }] };
  const restored = await new Browser().openTab([{ state, hash: "" }]);
  expect([restored.journey.sheet, restored.menu]).toEqual([newer, [newer, older]]);
});
