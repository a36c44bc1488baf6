// A key from a variable, then four optional ones: each operator, from an identifier and from a member read.
import { absent } from "partial-call/partialCall.macro";
import type { Input } from "../input.mjs";

export function ours(input: Input): object {
  const { id, port, keepAlive } = input;
  return { id, port: port ?? absent, user: input.user || absent, timeout: input.timeout ?? absent, mode: keepAlive ? "keep" : absent };
}

export function ifs(input: Input): object {
  const { id, port, keepAlive } = input;
  const result: Partial<Input> & { mode?: string } = { id };
  if (port != null) result.port = port;
  if (input.user) result.user = input.user;
  if (input.timeout != null) result.timeout = input.timeout;
  if (keepAlive) result.mode = "keep";
  return result;
}

export function and(input: Input): object {
  const { id, port, keepAlive } = input;
  return {
    id,
    ...(port != null && { port }),
    ...(input.user && { user: input.user }),
    ...(input.timeout != null && { timeout: input.timeout }),
    ...(keepAlive && { mode: "keep" }),
  };
}

export function orNull(input: Input): object {
  const { id, port, keepAlive } = input;
  return {
    id,
    ...(port == null ? null : { port }),
    ...(input.user ? { user: input.user } : null),
    ...(input.timeout == null ? null : { timeout: input.timeout }),
    ...(keepAlive ? { mode: "keep" } : null),
  };
}

export function orEmpty(input: Input): object {
  const { id, port, keepAlive } = input;
  return {
    id,
    ...(port == null ? {} : { port }),
    ...(input.user ? { user: input.user } : {}),
    ...(input.timeout == null ? {} : { timeout: input.timeout }),
    ...(keepAlive ? { mode: "keep" } : {}),
  };
}
