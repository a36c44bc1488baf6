// Kysely: `db.deleteFrom("users").where((eb) => eb.and({ team }))`. `and` and `or` leave out a key whose value is `undefined`.
import { chained, each, filterOf, isPlainChain, type Library } from "../library";

const WHERE: Library["calls"] = { where: [undefined, 0] };
const dropsUndefined = ["key"];

export const kysely: Library = {
  packages: ["kysely"],
  methods: {
    ...each("deleteFrom updateTable", (call) => filterOf(chained(call, WHERE), { dropsUndefined })),
    ...each("executeTakeFirst executeTakeFirstOrThrow", (call) =>
      isPlainChain(call, WHERE) ? filterOf(chained(call, WHERE), { isRead: true, dropsUndefined }) : [],
    ),
  },
  calls: { and: ["all", 0], or: ["any", 0], not: ["notAll"] },
};
