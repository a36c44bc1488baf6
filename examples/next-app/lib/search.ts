import partialCall, { absent } from "partial-call/partialCall.macro";
import type { Book } from "./books";

export interface Filters {
  text: string;
  genre: string;
  since: string;
  onShelf: boolean;
}

export const NO_FILTERS: Filters = { text: "", genre: "", since: "", onShelf: false };

/** An empty field is left out of the query. With `undefined` in place of `absent`, it would send `genre=undefined`. */
export function searchUrl({ text, genre, since, onShelf }: Filters): string {
  const query = new URLSearchParams({
    q: text.trim() || absent,
    genre: genre || absent,
    since: since || absent,
    shelf: onShelf ? "yes" : absent,
  });
  return query.size > 0 ? `/api/books?${query}` : "/api/books";
}

/** With no signal, `fetch` gets no `signal` key. */
export async function fetchBooks(url: string, signal?: AbortSignal): Promise<Book[]> {
  const response = await partialCall(fetch, url, { signal });
  if (!response.ok) throw new Error(`The search failed with status ${response.status}.`);
  return response.json();
}
