import { startTransition, useActionState, useState, type ReactElement, type SubmitEvent } from "react";
import type { Book } from "../server/books.ts";
import { BookList } from "./BookList.tsx";
import { fetchBooks, NO_FILTERS, searchUrl, type Filters } from "./search.ts";

type Result = Book[] | Error | null;

const load = (_last: Result, url: string): Promise<Result> => fetchBooks(url).catch((error: Error) => error);

export function SearchForm(): ReactElement {
  const [filters, setFilters] = useState(NO_FILTERS);
  const [result, search, searching] = useActionState(load, null);
  const url = searchUrl(filters);
  const change = (changed: Partial<Filters>): void => setFilters({ ...filters, ...changed });

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    startTransition(() => search(url));
  }

  return (
    <>
      <form onSubmit={submit}>
        <label>
          Title or author
          <input type="search" value={filters.text} onChange={(event) => change({ text: event.target.value })} />
        </label>
        <label>
          Genre
          <select value={filters.genre} onChange={(event) => change({ genre: event.target.value })}>
            <option value="">Any</option>
            <option value="adventure">Adventure</option>
            <option value="mystery">Mystery</option>
            <option value="science-fiction">Science fiction</option>
          </select>
        </label>
        <label>
          Published since
          <input type="number" value={filters.since} onChange={(event) => change({ since: event.target.value })} />
        </label>
        <label className="check">
          <input type="checkbox" checked={filters.onShelf} onChange={(event) => change({ onShelf: event.target.checked })} />
          On the shelf now
        </label>
        <button disabled={searching}>Search</button>
        <output>{url}</output>
      </form>
      {result instanceof Error ? <p role="alert">{result.message}</p> : result && <BookList books={result} />}
    </>
  );
}
