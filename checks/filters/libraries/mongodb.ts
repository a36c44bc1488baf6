// MongoDB's driver: `users.deleteMany(filter)`. It sends an `undefined` key as `null`, so the condition stays.
import { isFunction } from "../../../syntax/read/syntax";
import { type Call, lastName } from "../call";
import { argumentAt, chained, each, filterOf, type Finder, isPlainChain, type Library } from "../library";
import { contentsOf, keyOf, type Slot } from "../shapes";

const WRITE = /^(?:delete|update|replace)(?:One|Many)$/;
const OPTION = /^(?:session|w|wtimeout|writeConcern|timestamps|runValidators|strict|upsert|new)$/;

/** A Mongoose document has `updateOne(change, options)` and `deleteOne(options)`, which take no filter. */
function isDocument(call: Call, count: number): boolean {
  if (!/^(?:update|delete|replace)One$/.test(call.method)) return false;
  const { declaration } = call;
  if (declaration?.package) return declaration.owner === "Document";
  return (
    /^doc(?:ument)?$/.test(lastName(call.receiver)) ||
    (call.arguments.length === count && call.isOptions(count - 1, OPTION))
  );
}

/** The filter of a method that takes at least `count` arguments. With fewer, as after `find(filter)`, it has none of its own. */
export function ownFilter(call: Call, count: number): Slot[] {
  const isOther = call.arguments.length < count || call.option(0, "where").length > 0 || isDocument(call, count);
  return isOther ? [] : argumentAt(call, 0);
}

/** The filters elsewhere in the chain. A `find` that takes a function is an array's. */
export const chainedFilters = (call: Call, calls: Library["calls"]): Slot[] =>
  chained(call, calls).filter(({ value }) => !isFunction(value));

const inside = (slot: Slot): Slot[] => contentsOf(slot);

/** `[{ deleteMany: { filter } }]` on a collection, and `[{ name: "deleteMany", filter }]` on a client. */
export const bulkWrite: Finder = (call) =>
  argumentAt(call, 0)
    .flatMap(inside)
    .flatMap(inside)
    .flatMap((slot) => (WRITE.test(keyOf(slot) ?? "") ? inside(slot) : [slot]))
    .flatMap((slot) => (keyOf(slot) === "filter" ? filterOf([{ ...slot, holders: [] }]) : []));

/** `bulk.find(filter).delete()` has its filter earlier in the chain. */
const write =
  (count: number, dropsUndefined: string[] = []): Finder =>
  (call) =>
    filterOf([...ownFilter(call, count), ...chainedFilters(call, { find: [undefined, 0] })], { dropsUndefined });

export const mongodb: Library = {
  packages: ["mongodb"],
  methods: {
    ...each("deleteOne deleteMany", write(1, ["filter"])),
    findOneAndDelete: write(1),
    ...each("updateOne updateMany replaceOne findOneAndUpdate findOneAndReplace", write(2)),
    ...each("delete update", write(Infinity)),
    bulkWrite,
    findOne: (call) =>
      isPlainChain(call, {}) ? filterOf(ownFilter(call, 1), { isRead: true, dropsUndefined: ["filter"] }) : [],
  },
  reads: "find findOne countDocuments count exists distinct",
  keys: { $and: "all", $or: "any", $nor: "none", $not: "notAll", $nin: "none", $all: "all" },
};
