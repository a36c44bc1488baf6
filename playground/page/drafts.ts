// The visitor's own code. Each draft has a key of its own in localStorage, so tabs never write over each other's.
// docs/playground.md has the format, and every later release must open each version of it.
import { isSheet, type Sheet } from "./sheet";
import { withStorage } from "./storage";

const PREFIX = "partial-call-draft-";

export interface Draft extends Sheet {
  version: 1;
  id: string;
  /** Milliseconds since 1970. */
  edited: number;
}

/** The drafts that storage refused, because it is off or full. */
const unstored = new Map<string, Draft>();

export const unstoredDrafts = (): Draft[] => [...unstored.values()];

export function isDraft(value: unknown): value is Draft {
  const { version, id, edited } = Object(value) as Record<string, unknown>;
  return version === 1 && typeof id === "string" && Number.isFinite(edited) && isSheet(value);
}

/** The newest comes first. One that is damaged or of a later version is skipped, and stays in storage. */
export function allDrafts(): Draft[] {
  const keys = withStorage((storage) => Object.keys(storage).filter((key) => key.startsWith(PREFIX))) ?? [];
  const stored = keys.map((key) => withStorage((storage): unknown => JSON.parse(storage.getItem(key) ?? "")));
  return [...stored.filter(isDraft).filter(({ id }) => !unstored.has(id)), ...unstored.values()].toSorted(
    (a, b) => b.edited - a.edited,
  );
}

/** `replaced` is the id of a draft that this one continues. It stays in storage if this one cannot be stored. */
export function saveDraft(draft: Draft, replaced?: string): void {
  if (replaced) unstored.delete(replaced);
  unstored.set(draft.id, draft);
  withStorage((storage) => {
    storage.setItem(PREFIX + draft.id, JSON.stringify(draft));
    unstored.delete(draft.id);
    if (replaced) storage.removeItem(PREFIX + replaced);
  });
}

export function deleteDraft(id: string): void {
  unstored.delete(id);
  withStorage((storage) => storage.removeItem(PREFIX + id));
}

/** Saves a draft again if it has gone, and gives its newest copy. */
export function restoreDraft(draft: Draft): Draft {
  const known = allDrafts().find(({ id }) => id === draft.id);
  if (known && known.edited >= draft.edited) return known;
  saveDraft(draft);
  return draft;
}
