// Which sheet is open, and how it is never lost. Opening a sheet adds an entry to the browser's history, and each
// entry holds its sheet. So reload, Back and Forward need no storage, and each tab keeps its own.
import { type Draft, Drafts, isDraft, readDraft } from "./drafts";
import { readSheet, type Sheet } from "./sheet";

/** Safari throws at the hundredth write to the history in 30 seconds. */
const WRITE_MILLISECONDS = 400;
const VERSION = 2;

interface Entry {
  version: typeof VERSION;
  sheet: Sheet;
  unstored: Draft[];
}

function readEntry(state: unknown): Entry | undefined {
  const { version, sheet: stored, unstored } = Object(state) as Record<string, unknown>;
  const sheet = readDraft(stored) ?? readSheet(stored);
  if ((version !== 1 && version !== VERSION) || !sheet || !Array.isArray(unstored)) return undefined;
  return { version: VERSION, sheet, unstored: unstored.flatMap((draft) => readDraft(draft) ?? []) };
}

/** What a journey needs of the page. */
export interface Page {
  /** What a visitor with no drafts sees. */
  welcome: Sheet;
  /** Gives nothing if `hash` is empty, or is a link that cannot be opened. */
  linkedSheet(hash: string): Promise<Sheet | undefined>;
  clearNotice(): void;
  /** Called when another sheet has been opened. */
  show(sheet: Sheet): void;
}

export class Journey {
  readonly drafts: Drafts;
  sheet: Sheet;
  #timer: number | undefined;

  constructor(
    private readonly browser: Window,
    private readonly page: Page,
  ) {
    this.drafts = new Drafts(browser);
    this.sheet = this.#newest();
  }

  async start(): Promise<void> {
    this.browser.addEventListener("popstate", () => this.#arrive());
    // Safari on a phone has only the second of these.
    for (const name of ["beforeunload", "pagehide"])
      this.browser.addEventListener(name, () => this.#timer && this.#write());
    // Another tab may have edited or deleted the draft that this one shows.
    for (const name of ["storage", "pageshow"])
      this.browser.addEventListener(name, () => isDraft(this.sheet) && this.drafts.restore(this.sheet));
    await this.#arrive();
  }

  open(sheet: Sheet): void {
    this.page.clearNotice();
    this.#write();
    this.browser.history.pushState(null, "", this.#addressWithoutLink());
    this.#enter(sheet);
  }

  /** The first edit turns an example or a link into a draft. A setting alone does not. */
  change(changes: Partial<Sheet>): void {
    this.page.clearNotice();
    const [before, after] = [this.sheet, { ...this.sheet, ...changes }];
    this.sheet = isDraft(before) || "source" in changes ? this.drafts.save(after, before) : after;
    const isSameDraft = isDraft(before) && isDraft(this.sheet) && before.id === this.sheet.id;
    // A link in the address bar does not say what the page shows after an edit, so it must not be copied as if it did.
    if (!isSameDraft || this.browser.location.hash) this.#write(this.#addressWithoutLink());
    else this.#timer ??= this.browser.setTimeout(() => this.#write(), WRITE_MILLISECONDS);
  }

  /** The history still holds the draft, so Back restores it. */
  deleteOpenDraft(): void {
    if (isDraft(this.sheet)) this.drafts.delete(this.sheet);
    this.open(this.#newest());
  }

  #newest(): Sheet {
    return this.drafts.all()[0] ?? this.page.welcome;
  }

  #addressWithoutLink(): string {
    return this.browser.location.pathname + this.browser.location.search;
  }

  async #arrive(): Promise<void> {
    this.#cancelWrite();
    this.page.clearNotice();
    const { history, location } = this.browser;
    const [entry, { hash }] = [readEntry(history.state), location];
    for (const draft of entry?.unstored ?? []) this.drafts.restore(draft);
    const sheet = entry?.sheet ?? (await this.page.linkedSheet(hash)) ?? this.sheet;
    if (location.hash === hash) this.#enter(sheet);
  }

  #enter(sheet: Sheet): void {
    this.sheet = isDraft(sheet) ? this.drafts.restore(sheet) : sheet;
    this.#write();
    this.page.show(this.sheet);
  }

  #write(address?: string): void {
    this.#cancelWrite();
    const entry: Entry = { version: VERSION, sheet: this.sheet, unstored: this.drafts.unstored };
    this.browser.history.replaceState(entry, "", address);
  }

  #cancelWrite(): void {
    this.browser.clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
