import { absent, compact } from "partial-call/partialCall.macro";
import type { ReactElement } from "react";
import { findBooks } from "../lib/books";
import { NO_FILTERS } from "../lib/search";
import { SearchForm } from "./SearchForm";

interface Props {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** A server component. A link such as `/?genre=mystery` opens with that search already made. */
export default async function Page({ searchParams }: Props): Promise<ReactElement> {
  const parameters = await searchParams;
  const text = parameters.q?.toString();
  const genre = parameters.genre?.toString();
  const books = findBooks(new URLSearchParams(compact.truthy({ q: text, genre })));

  return (
    <main>
      <h1>Find a book</h1>
      <p className="lead">Every filter is optional. Only the ones you fill in reach the request.</p>
      <SearchForm filters={{ ...NO_FILTERS, text: text ?? absent, genre: genre ?? absent }} books={books} />
    </main>
  );
}
