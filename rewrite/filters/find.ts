// Walks the filters of a file's deletes and updates.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { macroAround, type Policy, readMacroCall } from "../read/macros";
import { nameOf, unwrap } from "../read/syntax";
import { chainOf, lastName, type MethodCall, METHODS, ownMethod, type Role } from "./calls";
import { readFilterMethods } from "./settings";
import { causeOfLoss, propertiesOf, type Reader, shapesOf } from "./shapes";

export interface Loss {
  method: string;
  cause: NonNullable<ReturnType<typeof causeOfLoss>>;
}

export interface Filters {
  /** Every key that is part of a filter, or holds one. */
  keys: Set<t.Node>;
  /** The keys, spreads, elements and arguments that a macro may leave out. */
  losses: Map<t.Node, Loss>;
}

/** A list that matches more when it loses an element. Other lists, such as `OR` and `in`, then match less. */
const NARROWING_LIST = /^(?:\$|Op\.)?(?:and|not|nor|nin|notIn|all|hasEvery)$/i;
const BULK_OPERATION = /^(?:delete|deleteOne|update|updateOne|replaceOne)$/;

function walk(
  reader: Reader,
  found: Filters,
  method: string,
  argument: t.Node,
  is: Role["is"],
  tag: Policy | undefined,
): void {
  const { source, macros } = reader;
  const seen = new Set<t.Node>();
  const elementsOf = (value: t.Node): [t.Node, Policy | undefined][] =>
    shapesOf(reader, value).flatMap(({ literal, policy }) =>
      literal.type === "ArrayExpression"
        ? literal.elements.flatMap((it): [t.Node, Policy | undefined][] => (it ? [[it, policy]] : []))
        : [],
    );
  const operandOf = (node: t.Node): t.Node =>
    node.type === "SpreadElement" ? node.argument : node.type === "Property" ? node.value : node;

  function check(node: t.Node, policy: Policy | undefined): void {
    found.keys.add(node);
    const operand = operandOf(node);
    // What a spread brings from elsewhere is judged key by key. A literal's keys are looked at one by one.
    const isBlind =
      node.type === "SpreadElement" &&
      shapesOf(reader, operand).length === 0 &&
      readMacroCall(macros, unwrap(operand))?.name !== "keep";
    const cause =
      node.type === "SpreadElement"
        ? (causeOfLoss(reader, operand, undefined) ?? (policy && isBlind ? "policy" : undefined))
        : causeOfLoss(reader, operand, policy);
    if (cause) found.losses.set(node, { method, cause });
  }

  function filter(value: t.Node, policy?: Policy, key = ""): void {
    if (seen.has(value)) return;
    seen.add(value);
    for (const { entry, policy: judge } of propertiesOf(reader, value, policy)) {
      check(entry, judge);
      if (entry.type === "Property") filter(entry.value, undefined, nameOf(entry) ?? source.getText(entry.key));
    }
    for (const [element, judge] of elementsOf(value)) {
      if (NARROWING_LIST.test(key)) check(element, judge);
      filter(operandOf(element), undefined, element.type === "SpreadElement" ? key : "");
    }
  }

  /** Finds the filter under `name`. Elsewhere it looks only for nested operations: Prisma's in `data`, and MongoDB's in a bulk write. */
  function options(value: t.Node, name: string | undefined, policy?: Policy): void {
    if (seen.has(value)) return;
    seen.add(value);
    for (const { entry, policy: judge } of propertiesOf(reader, value, policy)) {
      if (entry.type === "SpreadElement") {
        if (name && propertiesOf(reader, entry.argument).some((inner) => nameOf(inner.entry) === name))
          check(entry, undefined);
        continue;
      }
      const key = nameOf(entry) ?? "";
      if (key === name) {
        check(entry, judge);
        filter(entry.value);
      } else if (is === "writes")
        options(
          entry.value,
          name === undefined && /^(?:delete|update|replace)(?:One|Many)$/.test(key) ? "filter" : undefined,
        );
      else if (key === "deleteMany" || key === "delete") filter(entry.value);
      else if (!/^(?:select|include)$/.test(key))
        options(entry.value, /^(?:update|updateMany|upsert)$/.test(key) && name === undefined ? "where" : undefined);
    }
    for (const [element] of elementsOf(value)) options(operandOf(element), name);
  }

  if (is === "filter") filter(argument, tag);
  else options(argument, is === "options" ? "where" : undefined, tag);
  if (is !== "writes") check(argument, tag);
}

/** The call that is made, and the policy that judges its arguments. */
function readCall({ macros }: Reader, node: t.CallExpression): [MethodCall, Policy | undefined] {
  const macro = readMacroCall(macros, node);
  const isApplied = (macro?.name === "partialCall" || macro?.name === "partial") && node.arguments.length > 1;
  const callee = unwrap(isApplied ? node.arguments[0]! : node.callee);
  const tag = isApplied ? macro : node.arguments[0] && macroAround(macros, node.arguments[0]);
  return [
    {
      method: callee.type === "CallExpression" ? "" : lastName(callee),
      callee,
      arguments: node.arguments.slice(isApplied ? 1 : 0),
    },
    tag?.policy,
  ];
}

export function findFilters(reader: Reader, calls: t.CallExpression[], settings: unknown): Filters {
  const found: Filters = { keys: new Set(), losses: new Map() };
  const own = readFilterMethods(settings);
  for (const node of calls) {
    const [call, policy] = readCall(reader, node);
    const index = own.get(call.method);
    const isMethod = call.callee.type === "MemberExpression";
    const role = (index !== undefined ? ownMethod(index) : isMethod ? METHODS.get(call.method) : undefined)?.(
      reader,
      call,
    );
    const argument = role && call.arguments[role.index];
    if (argument) walk(reader, found, call.method, argument, role.is, policy);

    // MongoDB's `bulk.find(filter).delete()` and `bulk.find(filter).upsert().update(change)`.
    const selector = BULK_OPERATION.test(call.method)
      ? chainOf(call.callee).find(({ method }) => method === "find")?.arguments[0]
      : undefined;
    if (selector) walk(reader, found, call.method, selector, "filter", macroAround(reader.macros, selector)?.policy);
  }
  return found;
}
