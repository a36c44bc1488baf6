// Which sheet is open, and how it is never lost. Opening a sheet adds an entry to the browser's history, and each
// entry holds its sheet. So reload, Back and Forward need no storage, and each tab keeps its own.
import { allDrafts, isDraft, restoreDraft, saveDraft, unstoredDrafts } from "./drafts";
import { EXAMPLES } from "./examples";
import { clearNotice, linkedSheet } from "./share";
import { isSheet, type Sheet } from "./sheet";

/** Safari throws at the hundredth write to the history in 30 seconds. */
const WRITE_MILLISECONDS = 400;

interface Entry {
  version: 1;
  sheet: Sheet;
  unstored: unknown[];
}

function readEntry(): Entry | undefined {
  const entry = history.state as Partial<Entry> | null;
  return entry?.version === 1 && isSheet(entry.sheet) && Array.isArray(entry.unstored) ? (entry as Entry) : undefined;
}

const withoutLink = (): string => location.pathname + location.search;

export class Journey {
  sheet: Sheet = allDrafts()[0] ?? EXAMPLES[0].sheet;
  /** The drafts that were made since this page loaded. Any other may be open in another tab too. */
  readonly #own = new Set<string>();
  #timer: number | undefined;

  /** `show` is called when another sheet has been opened. */
  constructor(private readonly show: (sheet: Sheet) => void) {}

  async start(): Promise<void> {
    addEventListener("popstate", () => this.#arrive());
    addEventListener("beforeunload", () => this.#timer && this.#write());
    // Another tab may have edited or deleted the draft that this one shows.
    for (const name of ["storage", "pageshow"])
      addEventListener(name, () => isDraft(this.sheet) && restoreDraft(this.sheet));
    readEntry()?.unstored.filter(isDraft).forEach(restoreDraft);
    await this.#arrive();
  }

  open(sheet: Sheet): void {
    clearNotice();
    this.#write();
    history.pushState(null, "", withoutLink());
    this.#enter(sheet);
  }

  /** The first edit turns an example or a link into a draft. A setting alone does not. */
  change(changes: Partial<Sheet>): void {
    clearNotice();
    const before = isDraft(this.sheet) ? this.sheet.id : undefined;
    const isOwn = before !== undefined && this.#own.has(before);
    this.sheet = { ...this.sheet, ...changes };
    if (before || "source" in changes) {
      const id = isOwn ? before : crypto.getRandomValues(new Uint32Array(2)).join("-");
      const draft = { ...this.sheet, version: 1 as const, id, edited: Date.now() };
      saveDraft(draft, isOwn ? undefined : before);
      this.#own.add(id);
      this.sheet = draft;
    }
    // A link in the address bar no longer says what the page shows, so it must not be copied as if it did.
    if (!isOwn || location.hash) this.#write(withoutLink());
    else this.#timer ??= window.setTimeout(() => this.#write(), WRITE_MILLISECONDS);
  }

  async #arrive(): Promise<void> {
    this.#cancelWrite();
    clearNotice();
    const { hash } = location;
    const sheet = readEntry()?.sheet ?? (await linkedSheet(hash)) ?? this.sheet;
    if (location.hash === hash) this.#enter(sheet);
  }

  #enter(sheet: Sheet): void {
    this.sheet = isDraft(sheet) ? restoreDraft(sheet) : sheet;
    this.#write();
    this.show(this.sheet);
  }

  #write(address?: string): void {
    this.#cancelWrite();
    history.replaceState({ version: 1, sheet: this.sheet, unstored: unstoredDrafts() } satisfies Entry, "", address);
  }

  #cancelWrite(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
