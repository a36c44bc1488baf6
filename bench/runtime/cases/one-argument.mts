// One trailing optional argument. The callee does next to nothing, so the call is all that is timed.
import { partialCall } from "partial-call/partialCall.macro";
import type { Input } from "../input.mjs";

function connect(id: number, port = 80): number {
  return (id + port) * 8 + arguments.length;
}

export function ours({ id, port }: Input): number {
  return partialCall(connect, id, port);
}

export function ladder({ id, port }: Input): number {
  if (port != null) return connect(id, port);
  return connect(id);
}
