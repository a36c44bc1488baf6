// The menu. Each example is a file of its own, so that it is linted and type-checked. The .txt beside it is what it logs.
import { readFileSync } from "node:fs";

export interface Example {
  name: string;
  title: string;
  source: string;
}

const MENU = {
  "query-string": "absent: a query string",
  "api-options": "absent: an API's options",
  "jsx-props": "absent: JSX props",
  "merging-defaults": "compact: merging defaults",
  partial: "partial: fill in arguments",
  named: "named: keyword arguments",
};

export const EXAMPLES: Example[] = Object.entries(MENU).map(([name, title]) => ({
  name,
  title,
  source: readFileSync(new URL(`../examples/${name}.tsx`, import.meta.url), "utf8"),
}));
