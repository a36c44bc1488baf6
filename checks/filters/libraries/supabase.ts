// Supabase: `supabase.from("users").delete().match(filter)`. From version 2.99.3, `match` leaves out a key whose value is `undefined`.
import { chained, each, filterOf, type Finder, isPlainChain, type Library } from "../library";

const packages = ["@supabase/postgrest-js", "@supabase/supabase-js"];
const calls: Library["calls"] = { match: [undefined, 0], in: ["any", 1], notIn: ["none", 1], contains: ["all", 1] };

const query =
  (isRead: boolean): Finder =>
  (call) => {
    if (isRead && !isPlainChain(call, calls)) return [];
    const dropsUndefined = packages.some((name) => call.isOlder(name, "2.99.3")) ? [] : ["key"];
    return filterOf(chained(call, calls), { isRead, dropsUndefined });
  };

export const supabase: Library = {
  packages,
  methods: { ...each("delete update", query(false)), ...each("single maybeSingle", query(true)) },
  reads: "match",
  calls,
};
