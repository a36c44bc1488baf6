// tests/eslint/valid.test.ts compares the words and the place with those of the build.
import { FROM, IMPORT_ALL } from "../eslint/support";
import { describeCases } from "./support";

describeCases("valid", {
  rule: "valid",
  types: false,
  wrap: (code) => `${IMPORT_ALL}\n${code}`,
  cases: [
    "const page = query.page ?? «absent»;",
    '\r\n\r\n\tf("😀 é", compact(«list»));',
    "f({ a: a ?? absent }, compact([b]));",
    { code: "<a>{«absent»}</a>;", file: "app.jsx" },
    { code: "", files: { "other.cjs": `const { nothing } = require(${FROM});\n«nothing»();` } },
  ],
});
