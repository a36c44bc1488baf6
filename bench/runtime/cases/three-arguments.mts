// Three trailing optional arguments. The callee does next to nothing, so the call is all that is timed.
import { partialCall } from "partial-call/partialCall.macro";
import type { Input } from "../input.mjs";

type Arguments = [port?: number, user?: string, timeout?: number];

function connect(id: number, port = 80, user = "", timeout = 0): number {
  return (id + port + user.length + timeout) * 8 + arguments.length;
}

export function ours({ id, port, user, timeout }: Input): number {
  return partialCall(connect, id, port, user, timeout);
}

export function ladder({ id, port, user, timeout }: Input): number {
  if (timeout != null) return connect(id, port ?? undefined, user ?? undefined, timeout);
  if (user != null) return connect(id, port ?? undefined, user);
  if (port != null) return connect(id, port);
  return connect(id);
}

/** The fastest spelling that we know of which writes the call once. It grows with the square of the arguments. */
export function spreadLadder({ id, port, user, timeout }: Input): number {
  const rest: Arguments =
    timeout != null ? [port ?? undefined, user ?? undefined, timeout] : user != null ? [port ?? undefined, user] : port != null ? [port] : [];
  return connect(id, ...rest);
}
