// The Babel engine without most of the cost of Babel. A file is parsed and scoped once for both outputs, and no pass follows.
import { createRequire } from "node:module";
import { babel, babelPlugin } from "../support/engines";

const need = createRequire(require.resolve("@babel/core"));
const { parse } = need("@babel/parser");
const generate = need("@babel/generator").default;
const plugin = need(babelPlugin()[0]);

/** Gives the step that undoes every later change to the tree. */
function remember(tree) {
  const [nodes, lists] = [[], []];
  (function visit(node) {
    if (Array.isArray(node)) lists.push(node, [...node]);
    else nodes.push(node, { ...node });
    for (const key in node) if (key !== "loc" && typeof node[key] === "object" && node[key]) visit(node[key]);
  })(tree);
  return () => {
    for (let i = 0; i < lists.length; i += 2) lists[i].splice(0, Infinity, ...lists[i + 1]);
    for (let i = 0; i < nodes.length; i += 2)
      for (const key in nodes[i]) if (nodes[i][key] !== nodes[i + 1][key]) nodes[i][key] = nodes[i + 1][key];
  };
}

let last;

export function quickBabel(source, options = {}, syntax = "tsx") {
  if (last?.file.code === source) last.undo();
  else {
    const ast = parse(source, {
      sourceType: "module",
      plugins: syntax === "tsx" ? ["typescript", "jsx"] : ["typescript"],
    });
    last = { undo: remember(ast), file: new babel.File({ highlightCode: false }, { code: source, ast }) };
    // The engine scopes the tree again only for the sake of later plugins.
    last.file.scope.crawl = () => {};
  }
  const { file } = last;
  plugin(babel, options).visitor.Program(file.path, { file });
  return generate(file.ast, { compact: false }, source).code;
}
