// The menu. Each example is a file of its own, so that it is linted and type-checked. The .txt beside it is what it logs.
import { readFileSync } from "node:fs";
import { DEFAULT_SETTINGS, type Sheet } from "../page/sheet";

export interface Example {
  name: string;
  title: string;
  sheet: Sheet;
}

const MENU = {
  "misspelled-key": "check: a misspelled key",
  "query-string": "absent: a query string",
  "api-options": "absent: an API's options",
  "jsx-props": "absent: JSX props",
  "if-defined": "ifDefined: a PATCH body",
  "merging-defaults": "compact: merging defaults",
  partial: "partial: fill in arguments",
  named: "named: keyword arguments",
  convert: "convert: paste your own spreads",
};

export const EXAMPLES: Example[] = Object.entries(MENU).map(([name, title]) => ({
  name,
  title,
  sheet: {
    ...DEFAULT_SETTINGS,
    source: readFileSync(new URL(`../examples/${name}.tsx`, import.meta.url), "utf8"),
    view: name === "convert" ? "converted" : "expansion",
  },
}));
