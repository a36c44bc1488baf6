// Preloaded into every tool. `next dev` looks for a newer Next, and no setting turns that off.
const { fetch } = globalThis;

globalThis.fetch = async (input, init) => {
  const { protocol, hostname } = new URL(input.url ?? input);
  if (protocol.startsWith("http") && !["127.0.0.1", "localhost", "[::1]"].includes(hostname)) {
    throw new TypeError(`The tests do not fetch from ${hostname}.`);
  }
  return fetch(input, init);
};
