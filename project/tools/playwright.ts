import { importerOf } from "../setup/read/mentions";
import { configNamed, type Tool } from "./tool";
import { addImportOf, alreadyIn } from "../setup/write/edits";

const ENTRY = "partial-call/playwright";

export const playwright: Tool = {
  name: "Playwright",
  files: configNamed("playwright"),
  program: "playwright",
  blank: {
    file: "playwright.config.js",
    text: 'import { defineConfig } from "@playwright/test";\n\nexport default defineConfig({});\n',
    isFor: ({ words }) => words[0] === "test",
  },
  lines: `import "${ENTRY}";`,
  loads: (config) => ({
    tests: [
      ...config.tests({
        module: "@?playwright/test",
        // A project may match other names, such as auth.setup.ts, with a regular expression.
        defaults: ["**/*.{test,spec,setup,teardown,e2e}.{,c,m}[jt]s{,x}"],
        globs: /testMatch$/,
        folders: /testDir$/,
        needsModule: true,
      }),
      ...config.named(/^global(?:Setup|Teardown)$/),
    ],
  }),
  setUp(config) {
    const exported = config.exported()[0]!;
    const importer = importerOf(exported, [ENTRY]);
    return [importer ? alreadyIn(importer) : addImportOf(exported, ENTRY)];
  },
};
