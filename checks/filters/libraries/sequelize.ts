// Sequelize: `User.destroy({ where })`. It throws at a key whose value is `undefined`, and a model's write throws with no `where`.
import type { Call } from "../call";
import { argumentAt, each, filterOf, type Finder, type Library, type Operand } from "../library";
import type { Slot } from "../shapes";

const OPTION = /^(?:transaction|fields|hooks|validate|silent|logging|returning|omitNull|benchmark|searchPath|by)$/;

/** The options of an instance's `update` or `increment`, whose first argument is data. */
export const isSequelizeOptions = (call: Call, index: number): boolean =>
  call.arguments.length === index + 1 && call.isOptions(index, OPTION);

/** A list as the whole filter means `and`. */
const joined = (slots: Slot[]): Operand[] => slots.map((slot) => ({ ...slot, join: "all" }));

const whereAt =
  (index: number): Finder =>
  (call) =>
    filterOf(joined(call.option(index, "where")), { dropsUndefined: ["and"] });

const filterAt =
  (index: number): Finder =>
  (call) =>
    filterOf(joined(argumentAt(call, index)), { dropsUndefined: ["filter", "and"] });

export const sequelize: Library = {
  packages: ["sequelize"],
  methods: {
    ...each("destroy restore", whereAt(0)),
    ...each("update increment decrement", whereAt(1)),
    bulkDelete: filterAt(1),
    bulkUpdate: filterAt(2),
    findOne: (call) => filterOf(joined(call.option(0, "where")), { isRead: true, dropsUndefined: ["filter", "and"] }),
  },
  keys: { and: "all", or: "any", not: "notAll", notIn: "none", contains: "all" },
  calls: { and: ["all"], or: ["any"] },
  // An empty object in a list, whose name is "", is skipped. An empty `or` or `not` matches no row.
  dropsEmpty: (name) => name === "" || name === "and",
};
