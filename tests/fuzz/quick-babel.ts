// The Babel engine without most of the cost of Babel: no pass follows it, and nothing is printed.
import { parse } from "@babel/parser";
import { babel, babelPlugin } from "../support/engines";

const plugin = require(babelPlugin()[0]);

export const parseWithBabel = (code, syntax) =>
  parse(code, { sourceType: "module", plugins: syntax === "tsx" ? ["typescript", "jsx"] : ["typescript"] });

export function expandedTree(source, options, syntax) {
  const file = new babel.File({ highlightCode: false }, { code: source, ast: parseWithBabel(source, syntax) });
  // The engine scopes the tree again only for the sake of later plugins.
  file.scope.crawl = () => {};
  plugin(babel, options).visitor.Program(file.path, { file });
  // Babel's paths are in a WeakMap, which keeps each tree until a full collection.
  babel.traverse.cache.clear();
  return file.ast;
}
