// The types of the macros, for a project that has not installed the package.
import fs from "node:fs";
import path from "node:path";

const OUR_PACKAGE = path.dirname(require.resolve("partial-call/package.json"));
const TYPES = "dist/macro/public";

/** Virtual files in the last place where an import in `file` looks, so an installed package always comes first. */
export function macroTypesFor(file: string): Map<string, string> {
  const home = path.join(path.parse(file).root, "node_modules/partial-call");
  const names = fs
    .readdirSync(path.join(OUR_PACKAGE, TYPES), { recursive: true, encoding: "utf8" })
    .filter((name) => /\.d\.[cm]?ts$/.test(name))
    .map((name) => path.join(TYPES, name));
  return new Map(
    ["package.json", ...names].map((name) => [
      path.join(home, name),
      fs.readFileSync(path.join(OUR_PACKAGE, name), "utf8"),
    ]),
  );
}
