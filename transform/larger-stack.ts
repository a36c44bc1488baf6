// The parser goes down by recursion, and Node's stack is under 1 MB. A worker thread can have more.
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { instantiate, type Reply } from "./instance";

const STACK_MB = 3;
/** A worker that runs out of heap ends without a word. */
const PATIENCE_MS = 300_000;

const SCRIPT = `
  const { module, source, flags, port, done } = require("node:worker_threads").workerData;
  try {
    port.postMessage((${instantiate})(module).expand(source, flags));
  } finally {
    Atomics.store(done, 0, 1);
    Atomics.notify(done, 0);
  }`;

/** Waits for the reply. There is none where a thread cannot be started. */
export function expandOnLargerStack(module: WebAssembly.Module, source: string, flags: number): Reply | undefined {
  const { port1, port2: port } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  try {
    const workerData = { module, source, flags, port, done };
    const worker = new Worker(SCRIPT, {
      eval: true,
      execArgv: [],
      env: {},
      workerData,
      transferList: [port],
      resourceLimits: { stackSizeMb: STACK_MB },
    });
    worker.on("error", () => {}).unref();
    Atomics.wait(done, 0, 0, PATIENCE_MS);
    return receiveMessageOnPort(port1)?.message as Reply | undefined;
  } catch {
    return undefined;
  } finally {
    port1.close();
  }
}
