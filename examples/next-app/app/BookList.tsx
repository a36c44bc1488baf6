import type { ReactElement } from "react";
import type { Book } from "../lib/books";

export function BookList({ books }: { books: Book[] }): ReactElement {
  if (books.length === 0) return <p className="lead">No book matches.</p>;
  return (
    <ul>
      {books.map((book) => (
        <li key={book.title}>
          <strong>{book.title}</strong>
          <span>
            {book.author}, {book.year}
          </span>
          {!book.onShelf && <small>On loan</small>}
        </li>
      ))}
    </ul>
  );
}
