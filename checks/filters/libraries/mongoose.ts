// Mongoose: MongoDB's methods on a model, or chained as in `User.find(filter).deleteMany()`.
import { each, filterOf, type Finder, isPlainChain, type Library } from "../library";
import { bulkWrite, chainedFilters, mongodb, ownFilter } from "./mongodb";

const calls: Library["calls"] = {
  find: [undefined, 0],
  findOne: [undefined, 0],
  where: [undefined, 0],
  and: ["all", 0],
  or: ["any", 0],
  nor: ["none", 0],
};

const query =
  (count: number, isRead = false): Finder =>
  (call) =>
    isRead && !isPlainChain(call, calls)
      ? []
      : filterOf([...ownFilter(call, count), ...chainedFilters(call, calls)], { isRead, dropsUndefined: ["filter"] });

export const mongoose: Library = {
  packages: ["mongoose"],
  methods: {
    ...each("deleteOne deleteMany findOneAndDelete", query(1)),
    ...each("updateOne updateMany replaceOne findOneAndUpdate findOneAndReplace", query(2)),
    bulkWrite,
    findOne: query(1, true),
  },
  keys: mongodb.keys,
  calls,
};
