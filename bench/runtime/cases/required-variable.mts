// A required key from a variable, then four optional ones. A person knows that `id` is present. The macro has to judge it.
import { compact } from "partial-call/partialCall.macro";
import type { Input } from "../input.mjs";

export function ours({ id, port, user, timeout, keepAlive }: Input): object {
  return compact({ id, port, user, timeout, keepAlive });
}

export function ifs({ id, port, user, timeout, keepAlive }: Input): object {
  const result: Partial<Input> = { id };
  if (port != null) result.port = port;
  if (user != null) result.user = user;
  if (timeout != null) result.timeout = timeout;
  if (keepAlive != null) result.keepAlive = keepAlive;
  return result;
}

export function and({ id, port, user, timeout, keepAlive }: Input): object {
  return {
    id,
    ...(port != null && { port }),
    ...(user != null && { user }),
    ...(timeout != null && { timeout }),
    ...(keepAlive != null && { keepAlive }),
  };
}

export function orNull({ id, port, user, timeout, keepAlive }: Input): object {
  return {
    id,
    ...(port == null ? null : { port }),
    ...(user == null ? null : { user }),
    ...(timeout == null ? null : { timeout }),
    ...(keepAlive == null ? null : { keepAlive }),
  };
}

export function orEmpty({ id, port, user, timeout, keepAlive }: Input): object {
  return {
    id,
    ...(port == null ? {} : { port }),
    ...(user == null ? {} : { user }),
    ...(timeout == null ? {} : { timeout }),
    ...(keepAlive == null ? {} : { keepAlive }),
  };
}
