// Runs code in a worker, inside a frame with no origin. The frame keeps it from the page and from storage, and the
// frame's policy, which the worker inherits, keeps it from the network. Removing the frame ends the worker.
import { type Job, type Line, MAX_CHARACTERS, MAX_LINES, type Report } from "./messages";

declare const FRAME_SCRIPT: string;

export interface Listener {
  line(line: Line): void;
  /** The code has nothing left to do. A promise that nobody awaits may still add a line. */
  finished(): void;
  stopped(reason: string): void;
}

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";
const LIMIT_SECONDS = 5;
const START_SECONDS = 60;
const ENDLESS = `Stopped after ${LIMIT_SECONDS} seconds. Look for an endless loop, a timer that repeats, or a promise that never settles.`;
const FLOOD = `Stopped for logging more than ${MAX_LINES.toLocaleString("en")} lines or ${MAX_CHARACTERS.toLocaleString("en")} characters.`;
const NOT_STARTED = "The code could not be started. Check your connection, and run it again.";

let script: string | undefined;

async function loadScript(): Promise<string> {
  const response = await fetch("sandbox.js");
  if (!response.ok) throw new Error(response.statusText);
  return response.text();
}

/** Gives a function that ends the run, after which the listener hears nothing. */
export function run(code: string, listener: Listener): () => void {
  const frame = document.createElement("iframe");
  const { port1: port, port2: workersPort } = new MessageChannel();
  let timer = setTimeout(end, START_SECONDS * 1000, NOT_STARTED);
  let [hasEnded, hasFinished, isIdle] = [false, false, false];

  function end(reason?: string): void {
    if (hasEnded) return;
    hasEnded = true;
    clearTimeout(timer);
    port.onmessage = null;
    port.close();
    frame.remove();
    if (reason) listener.stopped(reason);
  }

  /** Code may fall idle and then wake into a loop, so only its last second counts. */
  function watchLastSecond(): void {
    isIdle = false;
    timer = setTimeout(() => end(isIdle ? undefined : ENDLESS), 1000);
  }

  port.onmessage = ({ data }: MessageEvent<Report>) => {
    if (data.kind === "line") listener.line(data.line);
    else if (data.kind === "flood") end(FLOOD);
    else if (data.kind === "started") {
      clearTimeout(timer);
      timer = setTimeout(watchLastSecond, (LIMIT_SECONDS - 1) * 1000);
    } else {
      if (!hasFinished) listener.finished();
      hasFinished = isIdle = true;
    }
  };

  async function start(): Promise<void> {
    const job: Job = { script: (script ??= await loadScript()), code };
    if (hasEnded) return;
    frame.hidden = true;
    frame.sandbox.add("allow-scripts");
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${FRAME_SCRIPT}</script>`;
    frame.addEventListener("load", () => frame.contentWindow?.postMessage(job, "*", [workersPort]), { once: true });
    document.body.append(frame);
  }

  start().catch(() => end(NOT_STARTED));
  return () => end();
}
