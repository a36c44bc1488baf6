// A constant key, then four optional ones from identifiers.
import { isNil, omitBy } from "es-toolkit";
import _ from "lodash";
import { compact } from "partial-call/partialCall.macro";
import * as R from "remeda";
import type { Input } from "../input.mjs";

export function ours({ port, user, timeout, keepAlive }: Input): object {
  return compact({ host: "db", port, user, timeout, keepAlive });
}

export function ifs({ port, user, timeout, keepAlive }: Input): object {
  const result: Partial<Input> & { host: string } = { host: "db" };
  if (port != null) result.port = port;
  if (user != null) result.user = user;
  if (timeout != null) result.timeout = timeout;
  if (keepAlive != null) result.keepAlive = keepAlive;
  return result;
}

export function and({ port, user, timeout, keepAlive }: Input): object {
  return {
    host: "db",
    ...(port != null && { port }),
    ...(user != null && { user }),
    ...(timeout != null && { timeout }),
    ...(keepAlive != null && { keepAlive }),
  };
}

export function orNull({ port, user, timeout, keepAlive }: Input): object {
  return {
    host: "db",
    ...(port == null ? null : { port }),
    ...(user == null ? null : { user }),
    ...(timeout == null ? null : { timeout }),
    ...(keepAlive == null ? null : { keepAlive }),
  };
}

export function orEmpty({ port, user, timeout, keepAlive }: Input): object {
  return {
    host: "db",
    ...(port == null ? {} : { port }),
    ...(user == null ? {} : { user }),
    ...(timeout == null ? {} : { timeout }),
    ...(keepAlive == null ? {} : { keepAlive }),
  };
}

export function esToolkit({ port, user, timeout, keepAlive }: Input): object {
  return omitBy({ host: "db", port, user, timeout, keepAlive }, isNil);
}

export function remeda({ port, user, timeout, keepAlive }: Input): object {
  return R.omitBy({ host: "db", port, user, timeout, keepAlive }, R.isNullish);
}

export function lodash({ port, user, timeout, keepAlive }: Input): object {
  return _.omitBy({ host: "db", port, user, timeout, keepAlive }, _.isNil);
}
