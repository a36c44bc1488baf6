// Four optional keys and no required one, so the literal starts with a spread.
import { compact } from "partial-call/partialCall.macro";
import type { Input } from "../input.mjs";

export function ours({ port, user, timeout, keepAlive }: Input): object {
  return compact({ port, user, timeout, keepAlive });
}

export function ifs({ port, user, timeout, keepAlive }: Input): object {
  const result: Partial<Input> = {};
  if (port != null) result.port = port;
  if (user != null) result.user = user;
  if (timeout != null) result.timeout = timeout;
  if (keepAlive != null) result.keepAlive = keepAlive;
  return result;
}

export function and({ port, user, timeout, keepAlive }: Input): object {
  return {
    ...(port != null && { port }),
    ...(user != null && { user }),
    ...(timeout != null && { timeout }),
    ...(keepAlive != null && { keepAlive }),
  };
}

export function orNull({ port, user, timeout, keepAlive }: Input): object {
  return {
    ...(port == null ? null : { port }),
    ...(user == null ? null : { user }),
    ...(timeout == null ? null : { timeout }),
    ...(keepAlive == null ? null : { keepAlive }),
  };
}

export function orEmpty({ port, user, timeout, keepAlive }: Input): object {
  return {
    ...(port == null ? {} : { port }),
    ...(user == null ? {} : { user }),
    ...(timeout == null ? {} : { timeout }),
    ...(keepAlive == null ? {} : { keepAlive }),
  };
}
