import type { Connect, Plugin } from "vite";
import { findBooks } from "./books.ts";

/** Stands in for a back end: it serves /api/books in `vite` and `vite preview`. */
export function api(): Plugin {
  function serve({ middlewares }: { middlewares: Connect.Server }): void {
    middlewares.use("/api/books", (request, response) => {
      const { searchParams } = new URL(request.url ?? "/", "http://localhost");
      response.setHeader("content-type", "application/json");
      response.end(JSON.stringify(findBooks(searchParams)));
    });
  }
  return { name: "books-api", configureServer: serve, configurePreviewServer: serve };
}
