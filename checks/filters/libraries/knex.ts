// Knex: `knex("users").where(filter).del()`. It throws at every `undefined`.
import { chained, each, filterOf, isPlainChain, type Library } from "../library";

const calls: Library["calls"] = {
  where: [undefined, 0],
  andWhere: [undefined, 0],
  orWhere: [undefined, 0],
  whereNot: ["none", 0],
  andWhereNot: ["none", 0],
  whereIn: ["any", 1],
  whereNotIn: ["none", 1],
};

export const knex: Library = {
  packages: ["knex"],
  methods: {
    ...each("del delete update increment decrement", (call) => {
      // The argument of Knex's `delete` names the columns to return. Drizzle's is a table.
      const isDrizzle =
        call.chainHas(/^set$/) ||
        (call.method === "delete" && /Identifier|Member/.test(call.arguments[0]?.value.type ?? ""));
      return isDrizzle ? [] : filterOf(chained(call, calls));
    }),
    first: (call) => (isPlainChain(call, calls) ? filterOf(chained(call, calls), { isRead: true }) : []),
  },
  reads: "where andWhere orWhere whereNot andWhereNot orWhereNot",
  calls,
};
