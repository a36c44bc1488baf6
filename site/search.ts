// Runs in the browser, on the results of each search.
import { normalizeHrefInRuntime } from "@rspress/core/runtime";
import type { DefaultMatchResultItem, OnSearch } from "@rspress/core/theme";

/** Rspress lists the results page by page. A section of that very name comes first here, and then other headings. */
function rankOf({ type, header, query }: DefaultMatchResultItem): number {
  if (type === "content") return 2;
  return header.split(" > ").at(-1)?.toLowerCase() === query.trim().toLowerCase() ? 0 : 1;
}

export const onSearch: OnSearch = (_query, groups) => {
  for (const { result } of groups) {
    result.sort((a, b) => rankOf(a) - rankOf(b));
    // Rspress gives them no `.html`, so on a plain host their pages could not be reloaded.
    for (const match of result) match.link = normalizeHrefInRuntime(match.link);
  }
};
