// Scatters comments over a source. An engine moves them about, and must never turn one into code or JSX text.
import { babel } from "../support/engines";

const { traverse } = babel.types;
const LISTS = ["arguments", "attributes", "elements", "properties"];

function addComments(source, syntax = "tsx") {
  const plugins = ["typescript", ...(syntax === "tsx" ? ["jsx"] : [])];
  const inserts = [];
  traverse(babel.parseSync(source, { babelrc: false, configFile: false, parserOpts: { plugins } }), (node, ancestors) => {
    const key = ancestors.at(-1)?.key;
    const isListed = LISTS.includes(key);
    if (!isListed && (key === "children" || key === "id" || !babel.types.isExpression(node))) return;
    // It depends on the node's own line alone, so that a fault stays when the other programs are taken away.
    const choice = ((node.end - node.start) * 31 + (source.indexOf("\n", node.start) - node.start) * 17) % 11;
    if (choice === 0) inserts.push([node.start, " /* before */ "]);
    if (choice === 1) inserts.push([node.end, " /* after */ "]);
    if (choice === 2 && isListed) inserts.push([node.start, " // before\n"]);
    if (choice === 3 && isListed) inserts.push([node.end, " // after\n"]);
    if (choice === 4 && isListed) inserts.push([node.start, " /* two\nlines */ "]);
    if (choice === 5 && isListed) inserts.push([node.end, " /* two\nlines */ "]);
  });
  inserts.sort(([a], [b]) => a - b);
  return inserts.map(([at, text], i) => source.slice(inserts[i - 1]?.[0] ?? 0, at) + text).join("") + source.slice(inserts.at(-1)?.[0] ?? 0);
}

/** The same engine, on the source with comments. */
export const commented = (expand) => (source, options, syntax) => expand(addComments(source, syntax), options, syntax);
