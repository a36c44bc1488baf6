// A model of a browser's tabs, with their histories and their shared localStorage, for the playground's own `Journey`.
import { Journey } from "../../playground/page/journey";
import { DEFAULT_SETTINGS } from "../../playground/page/sheet";

export const WELCOME = { ...DEFAULT_SETTINGS, source: "" };

export class Browser {
  tabs = [];
  /** "on", "off" or "full". */
  storage = "on";

  constructor(readonly items = {}) {}

  async openTab(entries = [{ state: null, hash: "" }], index = 0) {
    const tab = new Tab(this, structuredClone(entries), index);
    this.tabs.push(tab);
    await tab.load();
    return tab;
  }
}

class Tab {
  /** As in Chromium, a tab reads its own copy of the storage, and hears of other tabs' writes some time later. */
  copy = {};
  unheard = [];
  listeners = [];
  timer;
  journey;

  constructor(
    readonly browser,
    public entries,
    public index,
  ) {}

  get menu() {
    return this.journey.drafts.all();
  }

  async load() {
    [this.copy, this.unheard, this.listeners, this.timer] = [{ ...this.browser.items }, [], [], undefined];
    this.journey = new Journey(this.#window(), {
      welcome: WELCOME,
      linkedSheet: async (hash) => (hash ? { ...WELCOME, source: hash } : undefined),
      clearNotice() {},
      show() {},
    });
    await this.journey.start();
  }

  type(text) {
    this.journey.change({ source: this.journey.sheet.source + text });
  }

  async reload() {
    await this.#fire("beforeunload");
    await this.load();
  }

  /** No event is fired, as when the browser crashes. */
  close() {
    this.browser.tabs = this.browser.tabs.filter((tab) => tab !== this);
  }

  async go(steps) {
    if (!this.entries[this.index + steps]) return;
    this.index += steps;
    await this.#fire("popstate");
  }

  async follow(hash) {
    this.#push({ state: null, hash });
    await this.#fire("popstate");
  }

  async hear(count = Infinity) {
    for (const [key, text] of this.unheard.splice(0, count)) {
      put(this.copy, key, text);
      await this.#fire("storage");
    }
  }

  #fire(name) {
    return Promise.all(this.listeners.flatMap(([event, listener]) => (event === name ? [listener()] : [])));
  }

  #push(entry) {
    this.entries = [...this.entries.slice(0, ++this.index), entry];
  }

  #write(key, text) {
    if (this.copy[key] === text) return;
    for (const items of [this.copy, this.browser.items]) put(items, key, text);
    // What this tab writes is newer than whatever it has yet to hear about the same key.
    this.unheard = this.unheard.filter(([other]) => other !== key);
    for (const tab of this.browser.tabs) if (tab !== this) tab.unheard.push([key, text]);
  }

  #window() {
    const { browser } = this;
    const entry = () => this.entries[this.index];
    const methods = {
      getItem: (key) => this.copy[key] ?? null,
      removeItem: (key) => this.#write(key, undefined),
      setItem: (key, text) => {
        if (browser.storage === "full") throw new Error("QuotaExceededError");
        this.#write(key, text);
      },
    };
    const storage = new Proxy(this.copy, { get: (_, name) => methods[name] });
    return {
      get localStorage() {
        if (browser.storage === "off") throw new Error("SecurityError");
        return storage;
      },
      location: {
        pathname: "/",
        search: "",
        get hash() {
          return entry().hash;
        },
      },
      history: {
        get state() {
          return entry().state;
        },
        pushState: (state) => this.#push({ state, hash: "" }),
        replaceState: (state, _, address) =>
          Object.assign(entry(), { state: structuredClone(state) }, address && { hash: "" }),
      },
      addEventListener: (name, listener) => this.listeners.push([name, listener]),
      setTimeout: (callback) => (this.timer = callback),
      clearTimeout: () => (this.timer = undefined),
    };
  }
}

function put(items, key, text) {
  if (text === undefined) delete items[key];
  else items[key] = text;
}
