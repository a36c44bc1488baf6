export interface Book {
  title: string;
  author: string;
  genre: string;
  year: number;
  onShelf: boolean;
}

const BOOKS: Book[] = [
  { title: "Frankenstein", author: "Mary Shelley", genre: "science-fiction", year: 1818, onShelf: true },
  { title: "Moby-Dick", author: "Herman Melville", genre: "adventure", year: 1851, onShelf: true },
  { title: "The Moonstone", author: "Wilkie Collins", genre: "mystery", year: 1868, onShelf: false },
  { title: "Treasure Island", author: "Robert Louis Stevenson", genre: "adventure", year: 1883, onShelf: true },
  { title: "The Time Machine", author: "H. G. Wells", genre: "science-fiction", year: 1895, onShelf: true },
  { title: "The War of the Worlds", author: "H. G. Wells", genre: "science-fiction", year: 1898, onShelf: false },
  { title: "The Hound of the Baskervilles", author: "Arthur Conan Doyle", genre: "mystery", year: 1902, onShelf: true },
];

/** Like most APIs, it applies each parameter that is present: `genre=` and `genre=undefined` match nothing. */
export function findBooks(query: URLSearchParams): Book[] {
  const { q = "", genre, since = "0", shelf } = Object.fromEntries(query);
  return BOOKS.filter(
    (book) =>
      `${book.title} ${book.author}`.toLowerCase().includes(q.toLowerCase()) &&
      (genre === undefined || book.genre === genre) &&
      book.year >= Number(since) &&
      (shelf === undefined || book.onShelf === (shelf === "yes")),
  );
}
