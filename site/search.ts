// Runs in the browser. Rspress gives search results no `.html`, so on a plain host their pages could not be reloaded.
import { normalizeHrefInRuntime } from "@rspress/core/runtime";
import type { OnSearch } from "@rspress/core/theme";

export const onSearch: OnSearch = (_query, groups) => {
  for (const match of groups.flatMap(({ result }) => result)) match.link = normalizeHrefInRuntime(match.link);
};
