// What frameworks do to code once it is expanded, and what they demand of it.
import { parse } from "acorn";
import { analyze } from "eslint-scope";

/** Turns expressions into functions, as Svelte, Solid and Vue do. The assignment keeps a literal from reading as a block. */
export function applyHosts(script) {
  let sites = 0;
  return script
    .replace(/\$derived\(/g, () => `derive(${sites++}, () => held.value = `)
    .replace(/\bh\(Solid, \{\s*value:/g, () => `deriveProps(${sites++}, { value: () => held.value = `)
    .replace(/\b(?:withDefaults\(defineProps\(\),|define(?:Props|Model|Options)\((?!\)))/g, "move(() => held.value = ");
}

const isMoved = ({ callee, init, body }) =>
  body?.body?.[0]?.directive === "worklet" ||
  /^(jest|withDefaults|define[A-Z]\w+)$/.test(callee?.object?.name ?? callee?.name ?? init?.callee?.name);
const holds = (outer, inner) => outer.start <= inner.start && inner.end <= outer.end;

/** The calls and declarations that a host moves, and the statements of the module that hold a top-level `await`. */
function survey(module) {
  const [moved, awaiting] = [[], []];
  function visit(node, statement) {
    if (isMoved(node)) moved.push(node);
    if (node.type === "AwaitExpression" && statement) awaiting.push(statement);
    for (const key in node) {
      const child = node[key];
      if (key !== "range" && typeof child === "object" && child) visit(child, node.params ? undefined : statement);
    }
  }
  for (const statement of module.body) visit(statement, statement);
  return { moved, awaiting };
}

/** The first name that the expansion of `source` has put where a host cannot bear it. */
export function misplacedName(script, source) {
  const module = parse(script, { ecmaVersion: "latest", sourceType: "module", ranges: true });
  const { moved, awaiting } = survey(module);
  const written = new Set(source.match(/[\p{L}\w$]+/gu));
  for (const scope of analyze(module, { ecmaVersion: 2025, sourceType: "module" }).scopes) {
    for (const {
      name,
      defs: [definition],
      references,
    } of scope.variables) {
      // SWC puts a 1 after a local name that is a global elsewhere.
      if (!definition || written.has(name) || written.has(name.replace(/1$/, ""))) continue;
      const uses = references.map(({ identifier }) => identifier);
      if (uses.some((use) => moved.some((call) => holds(call, use) && !holds(call, definition.name))))
        return `moved code names ${name}, which is declared outside it`;
      if (scope.variableScope.type !== "module" || definition.type === "FunctionName") continue;
      if (uses.length === 0 || !uses.every((use) => awaiting.some((statement) => holds(statement, use))))
        return `the variable ${name} is declared outside a function`;
    }
  }
}
