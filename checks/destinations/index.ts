// Where does this literal end up? Every question about a key starts with `destinationsOf`, which follows a literal
// through its file. To follow it through a new kind of syntax, add a case to `movesOf`.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { constantText, enclosing, isFunction, type Literal, nameOf, type Spread } from "../../syntax/read/syntax";
import { nodesIn } from "../../syntax/read/walk";
import { intoArgument, intoCall, intoMember } from "./calls";
import { awaited, beyond, type Destination, inferredAt, inside, type Move, target, type Trail, unknown } from "./trail";
import type { Typing } from "./typing";
import { intoAssignment, intoClassMember, intoFunctionName, intoPattern } from "./variables";

/** A value that holds itself, as in `list = [list]`, would otherwise be followed for ever. */
const [MAX_LAYERS, MAX_PLACES] = [12, 300];

function intoSpread(typing: Typing, trail: Trail, spread: Spread): Move[] {
  const holder = spread.parent;
  const [step, ...rest] = trail.path;
  if (holder.type === "ArrayExpression") return [{ ...trail, node: holder }];
  if (holder.type === "CallExpression" || holder.type === "NewExpression")
    return step?.kind === "element"
      ? intoArgument(typing, { ...beyond(trail), node: spread }, holder)
      : [unknown(trail)];
  if (step) return [{ ...trail, node: holder, path: [{ ...step, holder }, ...rest] }];
  const members = typing.types.typeOf(spread.argument).members;
  const objects = members.filter((member) => !member.isPrimitive && member.properties.length > 0);
  const isOptional = trail.isOptional || (members.length > 1 && objects.length === 1);
  return [
    { ...trail, isOptional, node: spread, kind: "spread" },
    { ...inferredAt(trail, holder), isOptional, literal: holder as Literal, spreads: [...trail.spreads, spread] },
  ];
}

function intoReturn(typing: Typing, trail: Trail): Move[] {
  const func = enclosing(trail.node, isFunction);
  if (!func || func.generator) return [unknown(trail)];
  const declared = func.returnType && typing.types.expectedAt(trail.node);
  const value = func.async ? awaited(trail) : trail;
  if (func.returnType) return [target(value, func.async ? declared?.awaited : declared)];
  const result = inside(func.async ? inside(value, { kind: "awaited" }) : value, { kind: "return" });
  const returned = { ...inferredAt(result, func), isJoined: true };
  return [...(func.type === "FunctionDeclaration" ? [] : [returned]), ...intoFunctionName(typing, returned, func)];
}

/** In a literal's methods, `this` has the literal's type. */
function intoThis(trail: Trail): Move[] {
  return (trail.node.type === "ObjectExpression" ? trail.node.properties : [])
    .flatMap((it) => (it.type === "Property" && it.value.type === "FunctionExpression" ? nodesIn(it.value) : []))
    .filter(({ type }) => type === "ThisExpression")
    .map((node) => inferredAt(trail, node));
}

/** What the parent of the trail's node does with it. */
function movesOf(typing: Typing, trail: Trail): Move[] {
  const { node } = trail;
  if (node.type === "JSXOpeningElement") return intoArgument(typing, trail, node);
  const parent = node.parent!;
  const onward = { ...trail, node: parent };
  const expected = (): Move => target(trail, typing.types.expectedAt(node));
  switch (parent.type) {
    case "TSNonNullExpression":
    case "ChainExpression":
    case "JSXExpressionContainer":
      return [parent.parent.type === "JSXElement" ? expected() : onward];
    case "AwaitExpression":
      return [awaited(onward)];
    case "SequenceExpression":
      return parent.expressions.at(-1) === node ? [onward] : [];
    case "ConditionalExpression":
      return parent.test === node ? [] : [{ ...onward, isJoined: true }];
    case "LogicalExpression":
      return parent.operator === "&&" && parent.left === node ? [] : [{ ...onward, isJoined: true }];
    case "ArrayExpression":
      return [inside({ ...onward, isJoined: true }, { kind: "element", holder: parent })];
    case "Property":
    case "JSXAttribute":
      if (parent.value !== node || (parent.type === "Property" && parent.kind !== "init")) return [unknown(trail)];
      return [inside({ ...trail, node: parent.parent }, { kind: "key", name: nameOf(parent), holder: parent.parent })];
    case "SpreadElement":
    case "JSXSpreadAttribute":
      return intoSpread(typing, trail, parent);
    case "TSAsExpression":
    case "TSTypeAssertion":
      if (typing.file.source.getText(parent.typeAnnotation) === "const") return [{ ...onward, isConst: true }];
      if (parent.typeAnnotation.type === "TSNeverKeyword") return [];
      return [{ ...inferredAt(trail, parent), kind: "cast", type: typing.types.typeOf(parent) }];
    case "TSSatisfiesExpression":
      return [expected(), onward];
    case "CallExpression":
    case "NewExpression":
      return intoCall(typing, trail, parent);
    case "MemberExpression":
      return parent.object === node ? intoMember(typing, trail, parent) : [unknown(trail)];
    case "ReturnStatement":
    case "ArrowFunctionExpression":
      return intoReturn(typing, trail);
    case "YieldExpression":
      return [enclosing(parent, isFunction)?.returnType && !parent.delegate ? expected() : unknown(trail)];
    case "VariableDeclarator":
    case "AssignmentPattern":
    case "AssignmentExpression":
      return intoAssignment(typing, trail, parent);
    case "PropertyDefinition":
      return parent.typeAnnotation ? [expected()] : intoClassMember(typing, trail, parent);
    case "MethodDefinition":
      return intoClassMember(typing, trail, parent);
    case "ForOfStatement":
      if (parent.left.type !== "VariableDeclaration" || trail.path[0]?.kind !== "element") return [unknown(trail)];
      return intoPattern(typing, parent.await ? awaited(beyond(trail)) : beyond(trail), parent.left.declarations[0].id);
    case "ExportSpecifier":
    case "ExportDefaultDeclaration":
    case "TSExportAssignment":
      return [{ ...trail, kind: "export" }];
    case "BinaryExpression":
      if (parent.operator === "instanceof" || /^(?:null|undefined)$/.test(typing.file.source.getText(parent.right)))
        return [];
      // `in` narrows by whether a key is optional, and `===` asks whether two types overlap.
      return constantText(parent.left) === trail.key ? [{ ...trail, kind: "read" }, unknown(trail)] : [unknown(trail)];
    case "ExpressionStatement":
    case "ThrowStatement":
    case "IfStatement":
    case "UnaryExpression":
      return [];
    default:
      return [unknown(trail)];
  }
}

/** Each place where a trail ends, and each trail that `stopsAt` cuts short. They are found on demand. */
export function* endsOf(typing: Typing, start: Trail, stopsAt?: (trail: Trail) => boolean): Generator<Move> {
  const moves: Move[] = [start];
  const seen = new Set<string>();
  for (const move of moves) {
    const layers = move.path.map(({ kind, name }) => name ?? kind);
    const place = [move.node.type, move.node.range, move.literal.range, move.isOptional, layers].join();
    if ("kind" in move || (move !== start && stopsAt?.(move))) yield move;
    else if (layers.length > MAX_LAYERS || seen.size > MAX_PLACES) yield unknown(move);
    else if (!seen.has(place)) {
      seen.add(place);
      moves.push(...intoThis(move), ...movesOf(typing, move));
    }
  }
}

/** Each place where the literal around `entry` ends up, as far as that concerns `key`. */
export function destinationsOf(typing: Typing, entry: t.Node, key: string): Iterable<Destination> {
  const literal = entry.parent as Literal;
  const start = { key, entry, literal, node: literal, path: [], spreads: [], isFresh: true };
  return endsOf(typing, start) as Iterable<Destination>;
}
