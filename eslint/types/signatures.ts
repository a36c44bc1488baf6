// What a callee's signatures do with an argument.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type ts from "typescript";
import { awaited, beyond, type Step, type Trail, widened } from "./trail";
import { attempt, type Typing } from "./typing";

export function signaturesOf({ checker, typeOf }: Typing, callee: t.Node): readonly ts.Signature[] {
  const type = checker.getNonNullableType(typeOf(callee));
  return [...type.getCallSignatures(), ...type.getConstructSignatures()];
}

/** The name of a method's parameter, if the method is declared by a library. */
export function foreignParameter(typing: Typing, callee: t.Node, index: number): string | undefined {
  return attempt(() => {
    const [signature] = signaturesOf(typing, callee);
    if (!signature?.declaration?.getSourceFile().fileName.includes("/node_modules/")) return undefined;
    return signature.parameters[index]?.name ?? "";
  }, undefined);
}

/** The parts that tell type nodes apart, since their `kind` is a number that changes between versions. */
type TypeNode = ts.Node &
  Partial<
    Pick<ts.UnionTypeNode, "types"> &
      Pick<ts.ArrayTypeNode, "elementType"> &
      Pick<ts.TypeReferenceNode, "typeName" | "typeArguments"> &
      Pick<ts.FunctionTypeNode, "parameters" | "type">
  >;
type Route = Step["kind"][];

const CONTAINERS: Readonly<Record<string, Route>> = {
  Array: ["element"],
  ReadonlyArray: ["element"],
  Iterable: ["element"],
  Promise: ["awaited"],
  PromiseLike: ["awaited"],
  Readonly: [],
  Awaited: [],
};

const mentions = (node: ts.Node, name: string): boolean =>
  node
    .getText()
    .split(/[^\w$]+/)
    .includes(name);

/** Each place in a type where a type parameter stands. Undefined if it is also used in a way that may look inside it. */
function routesTo(node: TypeNode | undefined, name: string): Route[] | undefined {
  if (!node || !mentions(node, name)) return [];
  if (node.getText() === name) return [[]];
  const through = (route: Route | undefined, parts: readonly (ts.Node | undefined)[] = []): Route[] | undefined => {
    const found = parts.map((part) => routesTo(part, name));
    return route && found.every((routes) => routes !== undefined)
      ? found.flat().map((rest) => [...route, ...rest])
      : undefined;
  };
  if (node.types) return through([], node.types);
  if (node.elementType) return through(["element"], [node.elementType]);
  if (node.typeName) return through(CONTAINERS[node.typeName.getText()], node.typeArguments);
  if (node.parameters)
    return node.parameters.some((parameter) => mentions(parameter, name))
      ? undefined
      : through(["return"], [node.type]);
  return /^(?:\(|readonly )/.test(node.getText()) && node.type ? through([], [node.type]) : undefined;
}

/** Prisma infers the whole argument, and its result depends on `select`, `include` and `omit`, never on these. */
const PRISMA_INPUT = /^(?:where|data|create|update|orderBy|cursor|take|skip|limit|distinct|skipDuplicates)$/;

export interface Passage {
  /** The type parameter's constraint, and the literal's place in what is checked against it. */
  bound: [ts.Type, Trail] | undefined;
  /** The literal's places in the result. */
  results: Trail[];
  isConst: boolean;
}

/** Follows an argument through a generic function that only hands it on, such as `map`, `then` or `useMemo`. */
export function passageOf(
  { checker }: Typing,
  signature: ts.Signature,
  index: number,
  trail: Trail,
  key: string,
): Passage | undefined {
  const { typeParameters = [], parameters, type: result } = signature.declaration as ts.SignatureDeclaration;
  const position = index + (signature.thisParameter ? 1 : 0);
  const parameter = parameters[position];
  if (!parameter?.type || parameter.dotDotDotToken || !result) return undefined;
  const isPrisma = /^(?:Prisma\.)?(?:Select)?Subset</.test(parameter.type.getText());
  if (isPrisma && !PRISMA_INPUT.test(trail.path[0]?.name ?? key)) return undefined;

  for (const [order, declaration] of typeParameters.entries()) {
    const name = declaration.name.text;
    const fitting = (isPrisma ? [[]] : routesTo(parameter.type, name))?.filter((route) =>
      route.every((kind, at) => trail.path[at]?.kind === kind),
    );
    if (!fitting?.length) continue;
    const others = [
      ...parameters.filter((other) => other !== parameter),
      ...typeParameters.flatMap(({ constraint }) => constraint ?? []),
    ];
    const routes = isPrisma ? [] : routesTo(result, name);
    if (!routes || others.some((other) => mentions(other, name))) return undefined;
    const inner = beyond(trail, Math.max(...fitting.map((route) => route.length)));
    const handed = widened(result.getText().includes("Awaited<") ? awaited(inner) : inner);
    const constraint = checker.getBaseConstraintOfType(signature.typeParameters![order]!);
    return {
      bound: constraint && [constraint, isPrisma ? inner : widened(inner)],
      results: routes.map((route) => ({ ...handed, path: [...route.map((kind) => ({ kind })), ...handed.path] })),
      isConst: declaration.modifiers !== undefined,
    };
  }
  return undefined;
}
