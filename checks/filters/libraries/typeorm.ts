// TypeORM: `repository.delete(criteria)` and its query builder. A write never leaves out `undefined`: it matches no row or
// throws. Before version 1, a read leaves it out.
import { type Call, lastName } from "../call";
import { argumentAt, chained, each, type Filter, filterOf, type Finder, type Library } from "../library";
import { mongodb } from "./mongodb";
import { isSequelizeOptions } from "./sequelize";

const calls: Library["calls"] = {
  where: [undefined, 0],
  andWhere: [undefined, 0],
  orWhere: [undefined, 0],
  Brackets: ["all", 0],
  NotBrackets: ["notAll", 0],
  Not: ["notAll"],
  And: ["all"],
  Or: ["any"],
  In: ["any", 0],
  Any: ["any", 0],
  ArrayContains: ["all", 0],
};

const isManager = ({ receiver }: Call): boolean => /manager$|^(?:em|tx|trx)$/i.test(lastName(receiver));
const isSure = (call: Call): boolean =>
  call.declaration?.package === "typeorm" || /repo(?:sitory)?$|manager$/i.test(lastName(call.receiver));

/** A manager takes the entity first, and then the `count` arguments of a repository's method. */
function firstAfterEntity(call: Call, count: number): number {
  if (call.arguments.length <= count || call.isLiteral(0)) return 0;
  return isManager(call) || /^[A-Z].*[a-z]/.test(lastName(call.arguments[0]?.value)) ? 1 : 0;
}

/** Whether a `delete` or an `update` has the shape of another library's. Where types show one, its parameter's name decides. */
function isOther(call: Call, index: number): boolean {
  if (call.option(0, "where").length > 0 || call.option(1, "where").length > 0) return true;
  const { declaration } = call;
  if (declaration?.package)
    return !/criteri|condition|filter|where|query|selector/i.test(declaration.parameters[index] ?? "");
  const second = call.arguments[1]?.value;
  const listsColumns =
    call.method === "update" && index === 0 && /^(?:ArrayExpression|Literal)$/.test(second?.type ?? "");
  return (
    listsColumns || call.chainHas(/^(?:from|where\w*|eq|match)$/) || (!isSure(call) && isSequelizeOptions(call, 1))
  );
}

/** Versions 0.3.31 and 1.1 throw at a filter that comes to no condition. */
const isStrict = (call: Call): boolean =>
  !call.isOlder("typeorm", call.isOlder("typeorm", "1.0.0-a") ? "0.3.31" : "1.1.0");

/** From 0.3.23 until then, all but `increment` and `decrement` throw at `{}`. */
const methodRefusesEmpty = (call: Call): Filter["refusesEmpty"] =>
  isStrict(call) || (!call.isOlder("typeorm", "0.3.23") && !call.method.endsWith("crement") && "bare");

/** In version 1, the builder of a soft delete does not check. */
const builderRefusesEmpty = (call: Call): boolean =>
  isStrict(call) && (call.isOlder("typeorm", "1.0.0-a") || !/^(?:softDelete|restore)$/.test(call.method));

const write =
  (count: number): Finder =>
  (call) => {
    const index = firstAfterEntity(call, count);
    const refusesEmpty = methodRefusesEmpty(call);
    if (call.arguments.length >= count && !isOther(call, index))
      return filterOf(argumentAt(call, index), { refusesEmpty, isGuess: !isSure(call) });
    // With an argument, `db.delete(users).where(condition)` is Drizzle's.
    const isBuilder =
      call.arguments.length === 0 ||
      call.chain.some(
        (other) => other.method === "createQueryBuilder" || (other.method === "where" && other.isLiteral(0)),
      );
    const operands = isBuilder ? chained(call, calls) : [];
    return filterOf(operands, { refusesEmpty: operands.length === 1 && builderRefusesEmpty(call) });
  };

const read =
  (isBy: boolean): Finder =>
  (call) => {
    const index = firstAfterEntity(call, 1);
    const dropsUndefined = [...(isBy ? ["filter"] : []), ...(call.isOlder("typeorm", "1.0.0-a") ? ["key"] : [])];
    return filterOf(isBy ? argumentAt(call, index) : call.option(index, "where"), { isRead: true, dropsUndefined });
  };

/** Its repositories for MongoDB have the driver's writes. */
const mongoWrite: Finder = (call) =>
  firstAfterEntity(call, /delete/i.test(call.method) ? 1 : 2) > 0
    ? filterOf(argumentAt(call, 1))
    : mongodb.methods[call.method]!(call);

export const typeorm: Library = {
  packages: ["typeorm"],
  methods: {
    ...each("delete softDelete restore", write(1)),
    update: write(2),
    ...each("increment decrement", write(3)),
    ...each("findOne findOneOrFail", read(false)),
    ...each("findOneBy findOneByOrFail", read(true)),
    ...each("deleteOne deleteMany updateOne updateMany replaceOne bulkWrite", mongoWrite),
    ...each("findOneAndDelete findOneAndUpdate findOneAndReplace", mongoWrite),
  },
  reads: "findBy countBy existsBy findAndCountBy having andHaving orHaving sum average minimum maximum",
  keys: mongodb.keys,
  calls,
  // A relation whose conditions are all gone is not joined.
  dropsEmpty: (name) => !name.startsWith("$") && !/^(?:In|Any|Not)$/.test(name),
};
