import { named, partialCall } from "partial-call/partialCall.macro";

function connect(host: string, port = 5432, tls = false) {
  return { host, port, tls };
}

export function open(port: number | null) {
  // Names are matched at build time, so no object is made.
  return partialCall(connect, "db", named({ port, tls: true }));
}

console.log(open(null));
console.log(open(6543));
