// A constant key, then four optional ones from member reads.
import { compact } from "partial-call/partialCall.macro";
import type { Input } from "../input.mjs";

export function ours(input: Input): object {
  return compact({ host: "db", port: input.port, user: input.user, timeout: input.timeout, keepAlive: input.keepAlive });
}

export function ifs(input: Input): object {
  const result: Partial<Input> & { host: string } = { host: "db" };
  if (input.port != null) result.port = input.port;
  if (input.user != null) result.user = input.user;
  if (input.timeout != null) result.timeout = input.timeout;
  if (input.keepAlive != null) result.keepAlive = input.keepAlive;
  return result;
}

export function and(input: Input): object {
  return {
    host: "db",
    ...(input.port != null && { port: input.port }),
    ...(input.user != null && { user: input.user }),
    ...(input.timeout != null && { timeout: input.timeout }),
    ...(input.keepAlive != null && { keepAlive: input.keepAlive }),
  };
}

export function orNull(input: Input): object {
  return {
    host: "db",
    ...(input.port == null ? null : { port: input.port }),
    ...(input.user == null ? null : { user: input.user }),
    ...(input.timeout == null ? null : { timeout: input.timeout }),
    ...(input.keepAlive == null ? null : { keepAlive: input.keepAlive }),
  };
}

export function orEmpty(input: Input): object {
  return {
    host: "db",
    ...(input.port == null ? {} : { port: input.port }),
    ...(input.user == null ? {} : { user: input.user }),
    ...(input.timeout == null ? {} : { timeout: input.timeout }),
    ...(input.keepAlive == null ? {} : { keepAlive: input.keepAlive }),
  };
}
