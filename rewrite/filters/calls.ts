// Which arguments of a call pick the rows that it deletes or updates. The libraries share names, so shapes tell them apart.
import type { TSESTree as t } from "@typescript-eslint/utils";
import { nameOf, unwrap } from "../read/syntax";
import { keysOf, type Reader } from "./shapes";

export interface MethodCall {
  method: string;
  callee: t.Node;
  arguments: t.Node[];
}

/** `filter`: the argument is one. `options`: its key `where` is. `writes`: it lists operations that have a key `filter`. */
export interface Role {
  index: number;
  is: "filter" | "options" | "writes";
}

type Method = (reader: Reader, call: MethodCall) => Role | undefined;

const filterAt = (index: number): Role => ({ index, is: "filter" });
const optionsAt = (index: number): Role => ({ index, is: "options" });
const has = (reader: Reader, node: t.Node | undefined, key: string): boolean =>
  node !== undefined && (keysOf(reader, node)?.has(key) ?? false);

/** The last name in `a.b`, `a.b()` or `b`. */
export function lastName(node: t.Node | undefined): string {
  const inner = node && unwrap(node);
  if (inner?.type === "CallExpression") return lastName(inner.callee);
  return inner?.type === "Identifier" ? inner.name : inner?.type === "MemberExpression" ? (nameOf(inner) ?? "") : "";
}

/** The calls that a method is chained to, nearest first. */
export function chainOf(callee: t.Node): MethodCall[] {
  const receiver = callee.type === "MemberExpression" ? unwrap(callee.object) : undefined;
  if (receiver?.type !== "CallExpression") return [];
  const inner = unwrap(receiver.callee);
  return [{ method: lastName(inner), callee: inner, arguments: receiver.arguments }, ...chainOf(inner)];
}

/** TypeORM's managers take the entity first, and then the `count` arguments of a repository's method. */
function firstAfterEntity(reader: Reader, { callee, arguments: args }: MethodCall, count: number): number {
  if (args.length <= count || keysOf(reader, args[0]!)) return 0;
  const isManager = callee.type === "MemberExpression" && /manager$|^(?:em|tx|trx)$/i.test(lastName(callee.object));
  return isManager || /^[A-Z].*[a-z]/.test(lastName(args[0])) ? 1 : 0;
}

/** Many other libraries have a `delete` or an `update` too. Where types show one, its parameter's name decides. */
function criteria(reader: Reader, call: MethodCall, count: number): Role | undefined {
  const index = firstAfterEntity(reader, call, count);
  const parameter = reader.types?.foreignParameter(call.callee, index);
  return parameter === undefined || /criteri|condition|filter|where|query|selector/i.test(parameter)
    ? filterAt(index)
    : undefined;
}

/** Prisma's and Sequelize's `f({ where })`, or TypeORM's `f(criteria)`. */
const remove: Method = (reader, call) =>
  has(reader, call.arguments[0], "where") ? optionsAt(0) : criteria(reader, call, 1);

/** The options of a Sequelize instance's `update` and `increment`, whose first argument is data. */
const SEQUELIZE_OPTION =
  /^(?:transaction|fields|hooks|validate|silent|logging|returning|omitNull|benchmark|searchPath|by)$/;

/** Prisma's `f({ where, data })`, Sequelize's `f(data, { where })`, or TypeORM's `f(criteria, data)`. */
function change(reader: Reader, call: MethodCall, count: number): Role | undefined {
  const [, second] = call.arguments;
  if (!second) return optionsAt(0);
  if (call.arguments.length === 2) {
    const keys = [...(keysOf(reader, second) ?? [])];
    const isOptions =
      keys.length > 0
        ? keys.includes("where") || keys.every((key) => SEQUELIZE_OPTION.test(key))
        : /opt(?:ion)?s$/i.test(lastName(second));
    if (isOptions) return optionsAt(1);
  }
  return call.arguments.length < count ? undefined : criteria(reader, call, count);
}

/** MongoDB's `f(filter)` or `f(filter, change)`. After `bulk.find(filter)` the only argument is the change. */
const mongo =
  (count: number): Method =>
  (reader, call) =>
    call.arguments.length < count ? undefined : filterAt(firstAfterEntity(reader, call, count));

/** TypeORM's `createQueryBuilder().delete().from(User).where(filter)`. */
const builder: Method = (_, { callee }) =>
  chainOf(callee).some(({ method }) => /^(?:delete|update|softDelete|restore)$/.test(method)) ? filterAt(0) : undefined;

export const METHODS: ReadonlyMap<string, Method> = new Map<string, Method>([
  ["delete", remove],
  ["softDelete", remove],
  ["restore", remove],
  ["update", (reader, call) => change(reader, call, 2)],
  ["increment", (reader, call) => change(reader, call, 3)],
  ["decrement", (reader, call) => change(reader, call, 3)],
  ["deleteMany", (reader, call) => (has(reader, call.arguments[0], "where") ? optionsAt(0) : mongo(1)(reader, call))],
  ["updateMany", (reader, call) => mongo(2)(reader, call) ?? optionsAt(0)],
  // Prisma
  ["updateManyAndReturn", () => optionsAt(0)],
  ["upsert", (_, call) => (call.arguments.length === 1 ? optionsAt(0) : undefined)],
  // MongoDB
  ["deleteOne", mongo(1)],
  ["findOneAndDelete", mongo(1)],
  ["updateOne", mongo(2)],
  ["replaceOne", mongo(2)],
  ["findOneAndUpdate", mongo(2)],
  ["findOneAndReplace", mongo(2)],
  ["bulkWrite", () => ({ index: 0, is: "writes" })],
  // TypeORM
  ["where", builder],
  ["andWhere", builder],
  ["orWhere", builder],
  // Sequelize
  ["destroy", () => optionsAt(0)],
  ["bulkDelete", () => filterAt(1)],
  ["bulkUpdate", () => filterAt(2)],
]);

/** A user's method takes a filter, or options with a `where`, at the index that the settings give. */
export function ownMethod(index: number): Method {
  return (reader, call) => (has(reader, call.arguments[index], "where") ? optionsAt(index) : filterAt(index));
}
