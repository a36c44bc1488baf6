// Prisma: `prisma.user.deleteMany({ where })`. It leaves out each key whose value is `undefined`.
import { each, type Filter, filterOf, type Finder, type Library } from "../library";
import { SearchTrail } from "../reader";
import { contentsOf, isKey, keyOf, type Slot } from "../shapes";

type Facts = Omit<Filter, "operands">;

const MANY: Facts = { dropsUndefined: ["filter", "key"] };
/** `id`, or a part of a compound key, as in `userId_teamId: { userId, teamId }`. */
const isUniqueKey: Facts["needs"] = (key, owner) =>
  owner === undefined ? key === "id" : owner.includes("_") && `_${owner}_`.includes(`_${key}_`);
/** A write of one row throws without its unique key. The conditions beside that key are lost like any other. */
const ONE: Facts = { dropsUndefined: ["key"], refusesEmpty: true, needs: isUniqueKey };

/** The deletes and updates of related rows, at any depth of `data`. Each may be one object or a list. */
function nestedWrites(slots: Slot[], trail: SearchTrail): Filter[] {
  return slots.flatMap((slot) => {
    const key = keyOf(slot) ?? "";
    if (/^(?:where|select|include)$/.test(key)) return [];
    const inside = (holder: Slot, met?: SearchTrail): Slot[] => contentsOf({ ...holder, holders: [] }, met);
    const facts = key.endsWith("Many") ? MANY : ONE;
    const elements = inside(slot).filter((inner) => !isKey(inner));
    const writes = elements.length > 0 ? elements : [slot];
    if (/^delete(?:Many)?$/.test(key))
      return writes.flatMap((write) => filterOf([{ ...write, holders: [] }], { ...facts, isOptional: true }));
    const wheres = /^(?:update|updateMany|upsert)$/.test(key)
      ? writes.flatMap((write) => inside(write)).filter((inner) => keyOf(inner) === "where")
      : [];
    return [
      ...wheres.flatMap((where) => filterOf([{ ...where, holders: [] }], facts)),
      ...nestedWrites(inside(slot, trail), trail),
    ];
  });
}

const write =
  (facts: Facts): Finder =>
  (call) => {
    if (call.arguments.length !== 1) return [];
    const nested = nestedWrites(call.keys(0), new SearchTrail());
    const where = call.option(0, "where");
    if (where.length > 0 || facts === ONE) return [...filterOf(where, facts), ...nested];
    // Options that this file does not spell out may still be missing as a whole.
    if (!call.isLiteral(0)) return filterOf(call.arguments, facts);
    return call.option(0, "data").length > 0 ? [{ operands: [], options: call.arguments }] : [];
  };

export const prisma: Library = {
  packages: ["@prisma/client", ".prisma"],
  generated: /Delegate$/,
  methods: {
    ...each("deleteMany updateMany updateManyAndReturn", write(MANY)),
    ...each("delete update upsert", write(ONE)),
    ...each("findFirst findFirstOrThrow", (call) => filterOf(call.option(0, "where"), { ...MANY, isRead: true })),
  },
  keys: { AND: "all", OR: "any", NOT: "not", not: "not", isNot: "not", none: "not", notIn: "none", hasEvery: "all" },
  // An empty OR matches no row at the top of a filter, and is left out anywhere else.
  dropsEmpty: (name, isTop) => (name === "OR" ? !isTop : !/^(?:some|every|none|equals)$/.test(name)),
};
