"use client";

import { startTransition, useActionState, useState, type ReactElement, type SubmitEvent } from "react";
import type { Book } from "../lib/books";
import { BookList } from "./BookList";
import { fetchBooks, searchUrl, type Filters } from "../lib/search";

type Result = Book[] | Error;

const load = (_last: Result, url: string): Promise<Result> => fetchBooks(url).catch((error: Error) => error);

export function SearchForm(initial: { filters: Filters; books: Book[] }): ReactElement {
  const [filters, setFilters] = useState(initial.filters);
  const [result, search, searching] = useActionState(load, initial.books);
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
      {result instanceof Error ? <p role="alert">{result.message}</p> : <BookList books={result} />}
    </>
  );
}
