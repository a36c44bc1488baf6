// Remult: `repo(Note).deleteMany({ where })`. It leaves out a field whose value is `undefined`. A write throws at `{}`, but not
// at `{ id: undefined }`.
import { argumentAt, each, filterOf, type Library } from "../library";

const keepsUndefined = /^(?:\$|[!<>]=?$)/;
const read = { isRead: true, dropsUndefined: ["filter", "key"], keepsUndefined };

export const remult: Library = {
  packages: ["remult"],
  needsInstall: true,
  methods: {
    ...each("deleteMany updateMany", (call) =>
      filterOf(call.option(0, "where"), { dropsUndefined: ["key"], keepsUndefined, refusesEmpty: "bare" }),
    ),
    findFirst: (call) => filterOf(argumentAt(call, 0), read),
    findOne: (call) => filterOf(call.option(0, "where"), read),
  },
  reads: "count",
  keys: { $and: "all", $or: "any", $not: "notAll", $nin: "none" },
  // An empty branch of `$or` matches every row.
  dropsEmpty: (name) => name.startsWith("$"),
};
