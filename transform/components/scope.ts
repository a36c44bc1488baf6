// Which names a piece of syntax declares, and which it reads from outside. It knows ESTree, and Svelte's markup.

/** A place where a name is read. */
export interface Reference {
  name: string;
  offset: number;
}

export interface Node {
  type: string;
  start: number;
  [key: string]: unknown;
}

/** The members of a node that declare names for the code inside it, as a function's parameters do. */
const BINDS = ["params", "parameters", "param", "id", "context"];
/** The members that do not see what their node declares: the list of `{#each list as item}` does not see `item`. */
const OUTSIDE: Record<string, string[]> = {
  IfBlock: ["expression", "else"],
  EachBlock: ["expression", "else"],
  KeyBlock: ["expression"],
  AwaitBlock: ["expression", "pending"],
  InlineComponent: ["expression", "attributes"],
};
/** The members whose names are types or labels, and never variables. */
const NO_VALUE = ["typeAnnotation", "typeArguments", "typeParameters", "returnType", "label", "meta"];
/** The nodes whose `name` reads a variable, as in `<Name />` and `use:name`. */
const NAMED = ["Identifier", "InlineComponent", "Action", "Transition", "Animation"];

const nodesIn = (value: unknown): Node[] =>
  [value].flat().filter((item): item is Node => typeof (item as Node | null)?.type === "string");

/** The names that a statement or a tag adds to the block around it. */
export function declaredBy(node: Node): string[] {
  if (node.type === "ConstTag") return boundBy((node.expression as Node).left);
  if (node.type === "SnippetBlock") return boundBy(node.expression);
  if (node.type === "Let") return node.expression ? boundBy(node.expression) : [node.name as string];
  if (node.type === "ImportDeclaration") return nodesIn(node.specifiers).flatMap(({ local }) => boundBy(local));
  if (node.declaration) return nodesIn(node.declaration).flatMap(declaredBy);
  if (node.declarations) return nodesIn(node.declarations).flatMap(({ id }) => boundBy(id));
  return node.type.endsWith("Declaration") ? boundBy(node.id) : [];
}

/** The names that a pattern declares. Svelte parses some patterns as object or array literals, so those count too. */
function boundBy(pattern: unknown): string[] {
  return nodesIn(pattern).flatMap((node) =>
    node.type === "Identifier"
      ? [node.name as string]
      : boundBy(node.properties ?? node.elements ?? node.value ?? node.left ?? node.argument),
  );
}

/** The places where `node` reads one of `names` from outside itself. */
export function* freeReferences(node: Node, names: string[]): Generator<Reference> {
  const name =
    NAMED.includes(node.type) || (node.type === "StyleDirective" && node.value === true)
      ? String(node.name).split(".")[0]!
      : "";
  if (names.includes(name)) yield { name, offset: node.start };
  if (node.type === "Let") return;

  const own = [
    ...BINDS.flatMap((key) => boundBy(node[key])),
    node.index,
    ...Object.values(node).flatMap(nodesIn).flatMap(declaredBy),
  ];
  // A component that fills a slot sees its own `let:`.
  const outside = nodesIn(node.attributes).some((attribute) => attribute.name === "slot") ? [] : OUTSIDE[node.type];
  for (const [key, value] of Object.entries(node)) {
    const isPropertyName = (key === "key" || key === "property") && node.computed === false;
    if (isPropertyName || NO_VALUE.includes(key)) continue;
    const bound = outside?.includes(key) ? [] : node.type === "AwaitBlock" ? awaited(node, key) : own;
    for (const child of nodesIn(value))
      yield* freeReferences(
        child,
        names.filter((free) => !bound.includes(free)),
      );
  }
}

/** In `{#await}`, the `then` branch sees the value, and the `catch` branch the error. */
function awaited(node: Node, key: string): string[] {
  return boundBy(key === "then" || key === "value" ? node.value : node.error);
}
