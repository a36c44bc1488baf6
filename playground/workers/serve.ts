// A worker's side of client.ts.
import type { Methods, Reply } from "./messages";

export function serve<Own extends Methods<Own>>(loading: Own | Promise<Own>): void {
  const reply = (message: Reply<object>): void => postMessage(message);
  Promise.resolve(loading).then(
    (methods) => {
      addEventListener("message", ({ data: [name, question] }: MessageEvent<[keyof Own, never]>) =>
        reply(methods[name](question)),
      );
      reply("loaded");
    },
    (error: Error) => reply({ failure: error.message }),
  );
}
