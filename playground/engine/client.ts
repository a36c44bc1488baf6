// The page's side of the engine. It starts a worker when it needs one, and ends one that does not answer.
import type { Input, Reply, Result } from "./messages";

const PATIENCE_SECONDS = 5;
const TOO_SLOW = `The expansion was stopped after ${PATIENCE_SECONDS} seconds. Look for very deep nesting in the source.`;
const NOT_LOADED = "The engine could not be loaded. Check your connection, and reload the page.";

let loaded: Worker | undefined;
let queue: Promise<Result | undefined> = Promise.resolve(undefined);
let newest: Input | undefined;

/** There is none if the worker fails, or if `seconds` pass. */
function nextReply(worker: Worker, seconds: number): Promise<Reply | undefined> {
  return new Promise((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<Reply>) => resolve(data);
    worker.onerror = () => resolve(undefined);
    setTimeout(resolve, seconds * 1000);
  });
}

async function load(): Promise<Worker | undefined> {
  const worker = new Worker("engine.js");
  if ((await nextReply(worker, 120)) === "loaded") return worker;
  worker.terminate();
}

async function ask(input: Input): Promise<Result> {
  loaded ??= await load().catch(() => undefined);
  if (!loaded) return { reason: NOT_LOADED };
  loaded.postMessage(input);
  const reply = await nextReply(loaded, PATIENCE_SECONDS);
  if (typeof reply === "object") return reply;
  loaded.terminate();
  loaded = undefined;
  return { reason: TOO_SLOW };
}

/** Gives nothing once a newer input has been asked for. */
export function expand(input: Input): Promise<Result | undefined> {
  newest = input;
  return (queue = queue
    .then(() => (newest === input ? ask(input) : undefined))
    .then((result) => (newest === input ? result : undefined)));
}
