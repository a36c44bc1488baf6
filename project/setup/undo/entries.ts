// Finds our entries in a config and takes them out, one at a time. It goes by the syntax tree, so the file may have been
// edited or reformatted since `init`, and it needs to know nothing of most tools.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { isMacroModule, specifierOf } from "../../../syntax/read/macros";
import { nameOf, unwrap } from "../../../syntax/read/syntax";
import { commentsIn } from "../../../syntax/read/tokens";
import { applyChanges, type Edit } from "../../../syntax/write/changes";
import { importedFrom } from "../read/callees";
import { declarationOf } from "../read/exports";
import { isPlainProperty, loadedModuleOf, ParsedConfig, stringOf } from "../read/parsed";
import { itemsOf } from "../write/lists";
import { gistOf, isEmpty, removeItem, removeLines, replaceBy, type Undoing } from "./remove";

/** The edits that take one more piece out of a file, or none once it has no such piece. */
export type TakeOut = (undoing: Undoing) => Edit[];

/** Whether it names an entry of ours, such as `partial-call/vite`, or one of our lint rules. */
export function isOurs(name: string | undefined): boolean {
  return name !== undefined && name.startsWith("partial-call/") && !isMacroModule(name);
}

/** Applies the steps until none finds anything. An earlier step has priority. Throws if a result does not parse. */
export function takeAllOut(start: Undoing, steps: TakeOut[]): string {
  let { parsed } = start;
  for (;;) {
    const undoing = { ...start, parsed };
    const edits = steps.reduce<Edit[]>((found, step) => (found.length > 0 ? found : step(undoing)), []);
    if (edits.length === 0) return parsed.source.text;
    const changes = edits.map(({ range, text }) => ({ range, pieces: text, sites: [] }));
    parsed = new ParsedConfig(parsed.name, applyChanges(parsed.source, changes).text);
  }
}

export const takeEntryOut: TakeOut = (undoing) => {
  for (const node of undoing.parsed.nodes) {
    const edits = isOurs(stringOf(node)) ? forName(undoing, node) : [];
    if (edits.length > 0) return edits;
  }
  return [];
};

/** @param name A string that names an entry or a rule. */
function forName(undoing: Undoing, name: t.Node): Edit[] {
  const parent = name.parent!;
  if (parent.type === "Property" && parent.key === name) return removeItem(undoing, parent);
  if (parent.type !== "ArrayExpression") return forImport(undoing, parent);
  // Babel and SWC take a plugin with its options as a pair.
  const isPair = parent.parent.type === "ArrayExpression" && parent.elements[0] === name;
  const item = isPair ? parent : name;
  // Among other words, as in the arguments of a command, the name cannot go alone.
  return /^partial-call\/(?:babel|eslint|swc-plugin)$/.test(stringOf(name)!) ? removePlugin(undoing, item) : [];
}

/** Takes out a use of what the node loads, or the import itself once it has no use left. */
function forImport(undoing: Undoing, load: t.Node): Edit[] {
  const { source } = undoing.parsed;
  if (!isOurs(loadedModuleOf(load))) return [];
  const holder = load.parent!.type === "AwaitExpression" ? load.parent!.parent! : load.parent!;
  const statement =
    load.type === "ImportDeclaration" ? load : holder.type === "VariableDeclarator" ? holder.parent : holder;
  if (!/^(?:(?:Import|TSImportEquals|Variable)Declaration|ExpressionStatement)$/.test(statement.type)) return [];
  if (statement.type === "VariableDeclaration" && statement.declarations.length > 1) return [];
  if (statement.parent!.type !== "Program" && statement.parent!.type !== "BlockStatement") return [];

  const uses = source
    .getDeclaredVariables(statement)
    .flatMap(({ references }) => references.filter((one) => one.isRead()));
  if (uses.length > 0)
    return uses.map(({ identifier }) => forUse(undoing, identifier)).find((edits) => edits.length > 0) ?? [];
  // The first import of a file is written with a blank line after it.
  const { body } = statement.parent as { body: t.Node[] };
  const previous = body[body.indexOf(statement) - 1];
  const isFirst = !previous || (statement.parent!.type === "Program" && !loadsSomething(previous));
  return [removeLines(source, statement, isFirst)];
}

function loadsSomething(statement: t.Node): boolean {
  return specifierOf(statement.type === "VariableDeclaration" ? statement.declarations[0] : statement) !== undefined;
}

/** `partialCall()`, `partialCall.configs.bugs` or `withPartialCall(config)`. Any other use is a person's own, and stays. */
function forUse(undoing: Undoing, name: t.Node): Edit[] {
  let use = name;
  while (use.parent!.type === "MemberExpression" && use.parent!.object === use) use = use.parent!;
  const parent = use.parent!;
  if (parent.type === "CallExpression" && parent.callee === use) {
    const [config] = parent.arguments;
    if (config && isWrapper(undoing.parsed, name)) return replaceBy(undoing.parsed, parent, config);
    return parent.parent.type === "ArrayExpression" ? removePlugin(undoing, parent) : [];
  }
  const isLintConfig = use.type === "MemberExpression" && nameOf(use.object) === "configs";
  return isLintConfig && (parent.type === "ArrayExpression" || parent.type === "CallExpression")
    ? removePlugin(undoing, use)
    : [];
}

function isWrapper(parsed: ParsedConfig, name: t.Node): boolean {
  const [from, exported] = importedFrom(declarationOf(parsed, name)!);
  return exported === "withPartialCall" || from === "partial-call/next" || parsed.textOf(name) === "withPartialCall";
}

/** Removes our item. Where `init` made the list to hold it beside some value, that value takes the list's place again. */
function removePlugin(undoing: Undoing, item: t.Node): Edit[] {
  const { parsed, earlier } = undoing;
  const list = item.parent as t.ArrayExpression | t.CallExpression;
  const [other, ...more] = itemsOf(list).filter((node) => node !== item);
  const holdsComments =
    commentsIn(parsed.source, list.range).length > (other ? commentsIn(parsed.source, other.range).length : 0);
  if (!other || more.length > 0 || holdsComments) return removeItem(undoing, item);
  const wasWritten = (code: string): t.Node[] =>
    earlier?.nodes.filter((node) => gistOf(earlier.textOf(node)) === gistOf(code)) ?? [];

  if (list.type === "CallExpression") {
    // `antfu()` was given empty options, so that our configs could follow them.
    const callee = parsed.textOf(list.callee);
    const wasBare = isEmpty(other) && wasWritten(callee).some(({ type }) => type === "CallExpression");
    return wasBare ? [{ range: list.range, text: `${callee}()` }] : removeItem(undoing, item);
  }
  const holder = list.parent;
  const inner = other.type === "SpreadElement" ? other.argument : other;
  const isGuarded =
    other !== inner && inner.type === "LogicalExpression" && inner.operator === "??" && isEmpty(inner.right);
  if (isGuarded && wasWritten(parsed.textOf(other)).length === 0)
    return repeatsSpread(parsed, holder, inner.left) ? removeItem(undoing, holder) : putBack(inner.left);
  return placeBefore(inner) ? putBack(inner) : removeItem(undoing, item);

  /** The same value in the earlier file, where it stood in the place of the list. */
  function placeBefore(value: t.Node): t.Node | undefined {
    return wasWritten(parsed.textOf(value)).find(
      ({ parent }) => parent?.type === holder.type && nameOf(parent) === nameOf(holder),
    )?.parent;
  }

  function putBack(value: t.Node): Edit[] {
    const before = placeBefore(value);
    return replaceBy(parsed, before?.type === "Property" && before.shorthand ? holder : list, value);
  }
}

/** Whether the property only says again what a spread beside it brings, as in `{ ...base, plugins: base.plugins }`. */
function repeatsSpread(parsed: ParsedConfig, property: t.Node, value: t.Node): boolean {
  const member = unwrap(value);
  if (!isPlainProperty(property) || member.type !== "MemberExpression" || nameOf(member) !== nameOf(property))
    return false;
  const siblings: t.Node[] = property.parent.properties;
  const spread = siblings.slice(0, siblings.indexOf(property)).findLast((node) => node.type === "SpreadElement");
  return spread !== undefined && parsed.textOf(spread.argument) === parsed.textOf(member.object);
}
