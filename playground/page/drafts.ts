// The visitor's own code, in localStorage. The manual has the format, and every later release must open each version.
//
// Tabs share that storage with no lock, and one may hear late of another's writes. So no key is ever written with a
// second text: each save has a key of its own, and a tab removes only the saves that led to the text in front of it.
import { readSheet, type Sheet } from "./sheet";
import { withStorage } from "./storage";

const PREFIX = "partial-call-draft-";
const VERSION = 2;

export interface Draft extends Sheet {
  version: typeof VERSION;
  /** Only the page load that made an id adds saves to it, so each of them continues the one before. */
  id: string;
  /** Milliseconds since 1970. It rises with each save, even if the clock does not. */
  edited: number;
}

export const isDraft = (sheet: Sheet): sheet is Draft => "id" in sheet;

/** Gives nothing for a draft that is damaged, or of a later version. */
export function readDraft(value: unknown): Draft | undefined {
  const { version, id, edited } = Object(value) as Record<string, unknown>;
  const sheet = version === 1 || version === VERSION ? readSheet(value) : undefined;
  return sheet && typeof id === "string" && Number.isFinite(edited)
    ? { ...sheet, version: VERSION, id, edited: edited as number }
    : undefined;
}

const leadsTo = (save: Draft, draft: Draft): boolean => save.id === draft.id && save.edited <= draft.edited;

export class Drafts {
  /** The drafts that storage refused, because it is off or full. */
  readonly #unstored = new Map<string, Draft>();
  /** For each id that this page load made, the `edited` of its last save. */
  readonly #own = new Map<string, number>();

  constructor(private readonly browser: WindowLocalStorage) {}

  get unstored(): Draft[] {
    return [...this.#unstored.values()];
  }

  /** The last save of each draft, the newest first. */
  all(): Draft[] {
    const saves = [...this.#stored().values(), ...this.unstored].toSorted((a, b) => b.edited - a.edited);
    return saves.filter((save) => save === saves.find(({ id }) => id === save.id));
  }

  /** Saves `sheet` as the next step from `before`, which it replaces if that is a draft. */
  save(sheet: Sheet, before: Sheet): Draft {
    const replaced = isDraft(before) ? before : undefined;
    const isOwn = replaced && this.#own.get(replaced.id) === replaced.edited;
    const id = isOwn ? replaced.id : crypto.getRandomValues(new Uint32Array(2)).join("-");
    const draft: Draft = { ...sheet, version: VERSION, id, edited: Math.max(Date.now(), (replaced?.edited ?? 0) + 1) };
    this.#own.set(id, draft.edited);
    if (replaced) this.#forget(replaced);
    if (this.#store(draft) && replaced) this.delete(replaced);
    return draft;
  }

  /** What another tab has since added to the draft stays. */
  delete(draft: Draft): void {
    this.#forget(draft);
    for (const [key, save] of this.#stored())
      if (leadsTo(save, draft)) withStorage(this.browser, (storage) => storage.removeItem(key));
  }

  /** Saves a draft again if it has gone, and gives its last save. */
  restore(draft: Draft): Draft {
    const later = this.all().find((save) => leadsTo(draft, save));
    if (!later) this.#store(draft);
    return later ?? draft;
  }

  /** The saves by their keys. One that cannot be read is skipped, and stays in storage. */
  #stored(): Map<string, Draft> {
    const saves = new Map<string, Draft>();
    for (const key of withStorage(this.browser, Object.keys)?.filter((name) => name.startsWith(PREFIX)) ?? []) {
      const save = withStorage(this.browser, (storage) => readDraft(JSON.parse(storage.getItem(key) ?? "")));
      if (save) saves.set(key, save);
    }
    return saves;
  }

  /** Says whether storage took it. */
  #store(draft: Draft): boolean {
    this.#unstored.set(draft.id, draft);
    withStorage(this.browser, (storage) => {
      storage.setItem(`${PREFIX}${draft.id}-${draft.edited}`, JSON.stringify(draft));
      this.#unstored.delete(draft.id);
    });
    return !this.#unstored.has(draft.id);
  }

  #forget(draft: Draft): void {
    for (const save of this.unstored) if (leadsTo(save, draft)) this.#unstored.delete(save.id);
  }
}
