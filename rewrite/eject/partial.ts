// Ejects `partial` as an arrow. What it binds is evaluated first, unless it cannot change.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { type Source, unwrap, variableOf, wrapped } from "../../syntax/read/syntax";
import { withParentheses } from "../../syntax/read/tokens";
import { draftOf, joined, type Piece, spliced } from "../../syntax/write/changes";
import { writeArguments } from "./arguments";
import { type Binder, type Context, type Placeholders, type PolicyInForce, Refusal } from "./context";
import { planArguments, type Places } from "./named";
import { parametersOf } from "./signature";
import { arrow, callAtOnce, hintOf, nameValue, valueOf } from "./values";

interface Parameter {
  name: string;
  type: string | undefined;
  isOptional?: boolean | undefined;
}

/** A global such as `parseInt`, which this file never assigns. A call of `eval` by that name would see local variables. */
function isFixedGlobal(source: Source, node: t.Identifier): boolean {
  if (variableOf(source, node) || node.name === "eval") return false;
  const references = source.scopeManager!.scopes.flatMap((scope) => scope.references);
  return !references.some((reference) => reference.identifier.name === node.name && reference.isWrite());
}

/** The name by which the arrow calls its callee. A method is bound to its receiver. */
function bindCallee(cx: Context, written: t.Node, binder: Binder, isNew: boolean): string {
  const node = unwrap(written);
  const hint = hintOf(node) ?? "callee";
  if (node.type === "Identifier" && !cx.isCareful && isFixedGlobal(cx.source, node)) return node.name;
  if (node.type !== "MemberExpression" || isNew) {
    const { piece } = binder.bind(valueOf(cx, node.type === "Identifier" ? node : written), { hint });
    return draftOf(cx.source, piece);
  }
  const { object } = node;
  const receiver = object.type === "Super" ? "this" : valueOf(cx, object).twice?.tested;
  const name = receiver ?? cx.parameter(hintOf(object) ?? "receiver");
  const start: t.Range = [node.range[0], withParentheses(cx.source, object)[1]];
  const method = [spliced(node.range, receiver ? [] : [[start, name]]), `.bind(${name})`];
  const piece = receiver ? method : callAtOnce(cx, [name], [valueOf(cx, object).piece], method);
  return draftOf(cx.source, binder.bind({ piece }, { hint }).piece);
}

/** Whether the code around the arrow tells TypeScript the types of its parameters. */
function hasContext(macro: t.Node): boolean {
  const { parent } = wrapped(macro);
  if (parent?.type === "VariableDeclarator") return Boolean(parent.id.typeAnnotation);
  return parent?.type === "JSXAttribute" || (parent?.type === "CallExpression" && parent.callee !== wrapped(macro));
}

function placesFor(
  cx: Context,
  callee: t.Node,
  name: string,
  isNew: boolean,
): (position: number | undefined, isSpread?: boolean) => { hint: string | undefined; type: string | undefined } {
  const declared = parametersOf(cx.source, callee);
  const all = `${isNew ? "ConstructorParameters" : "Parameters"}<typeof ${name}>`;
  return (position, isSpread) => {
    const { name: hint, type } = (position !== undefined && !isSpread && declared?.[position]) || {};
    if (!cx.isTyped) return { hint, type: undefined };
    if (position === undefined) return { hint, type: `${all}[number]${isSpread ? "[]" : ""}` };
    if (!isSpread) return { hint, type: (!cx.isCareful && type) || `${all}[${position}]` };
    const rest = `${all} extends [${"unknown?, ".repeat(position)}...infer Rest] ? Rest : never`;
    return { hint, type: position === 0 ? all : rest };
  };
}

export function writePartial(
  cx: Context,
  macro: t.CallExpression,
  policy: PolicyInForce,
  isNew: boolean,
  binder: Binder & { bindings: unknown[] },
  staysInPlace: boolean,
): Piece {
  const [first, ...nodes] = macro.arguments;
  if (!first || first.type === "SpreadElement") throw new Refusal("invalid");
  const callee = bindCallee(cx, first, binder, isNew);

  const parameters: (Parameter | undefined)[] = [];
  let rest: Parameter | undefined;
  const placeholders: Placeholders = {
    one(name, { hint, type }, isOptional) {
      const position = name === "_" ? parameters.length : Number(name[1]) - 1;
      // A policy is there to be handed absent values.
      const widened =
        type && policy.kind !== "none"
          ? `${/=>|\bextends\b/.test(type) ? `(${type})` : type}${policy.kind === "defined" ? "" : " | null"} | undefined`
          : type;
      parameters[position] ??= { name: cx.parameter(hint), type: widened, isOptional };
      return nameValue(parameters[position].name);
    },
    rest(type) {
      if (rest) throw new Refusal("invalid");
      rest = { name: cx.parameter("rest"), type };
      return nameValue(rest.name);
    },
  };
  const describe = placesFor(cx, first, callee, isNew);
  const placeAt: Places = (position, isSpread) => ({ policy, binder, placeholders, ...describe(position, isSpread) });
  const items = planArguments(cx, first, nodes, placeAt);
  if (parameters.length === 0 && !rest) {
    const position = items.every(({ kind }) => kind === "slot") ? items.length : undefined;
    items.push({ kind: "spread", value: placeholders.rest(describe(position, true).type), policy, isArray: true });
  }

  const keepsContext = hasContext(macro) && !cx.isCareful && (staysInPlace || binder.bindings.length === 0);
  const declare = ({ name, type = "unknown" }: Parameter, mark = ""): string =>
    cx.isTyped && !keepsContext ? `${name}${mark}: ${type}` : name;
  const all = Array.from(parameters, (parameter) => parameter ?? { name: cx.parameter("_unused"), type: undefined });
  const list = all.map((parameter, index) =>
    declare(parameter, all.slice(index).every(({ isOptional }) => isOptional) ? "?" : ""),
  );
  const call = [isNew ? "new " : "", callee, "(", joined(writeArguments(cx, items, policy), ", "), ")"];
  return arrow(cx, rest ? [...list, `...${declare(rest)}`] : list, call);
}
