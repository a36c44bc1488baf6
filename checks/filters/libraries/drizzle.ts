// Drizzle: `db.delete(users).where(and(a, b))`. `where`, `and` and `or` skip a condition that is `undefined`.
// From version 1, the filter of `db.query` is an object, which leaves out `undefined` up to 1.0.0-rc.4 and then throws.
import { type Call, lastName } from "../call";
import { chained, each, filterOf, type Library } from "../library";

const dropsUndefined = ["filter", "and", "or"];

const readDrops = (call: Call): string[] =>
  call.isOlder("drizzle-orm", "1.0.0-rc.5") || !call.reader.versionOf?.("drizzle-orm")
    ? [...dropsUndefined, "key"]
    : ["and", "or"];

export const drizzle: Library = {
  packages: ["drizzle-orm"],
  methods: {
    ...each("delete update", (call) => {
      const isOther = call.chain.some(
        (other) => other.method === "createQueryBuilder" || (other.method === "where" && other.isLiteral(0)),
      );
      const isWhole = call.arguments.length === 1 && (call.method === "delete" || call.chainHas(/^set$/));
      return isWhole && !isOther ? filterOf(chained(call, { where: [undefined, 0] }), { dropsUndefined }) : [];
    }),
    // `db.query.users.findFirst({ where })`
    findFirst: (call) =>
      call.receiver?.type === "MemberExpression" && lastName(call.receiver.object) === "query"
        ? filterOf(call.option(0, "where"), { isRead: true, dropsUndefined: readDrops(call) })
        : [],
  },
  keys: { AND: "all", OR: "any", NOT: "notAll", notIn: "none", arrayContains: "all" },
  calls: {
    and: ["all"],
    or: ["any"],
    not: ["notAll"],
    inArray: ["any", 1],
    notInArray: ["none", 1],
    arrayContains: ["all", 1],
  },
  dropsEmpty: (name) => !/^(?:not|inArray|notInArray|arrayContains)$/.test(name),
  hasLooseResults: true,
};
