// Where the code runs. client.ts says what keeps it in.
import { transform } from "sucrase";
import { consoleFor } from "./console";
import { execute, JSX_NAMES, linesOf } from "./execute";
import { inspect } from "./inspect";
import { type Level, MAX_CHARACTERS, MAX_LINES, type Report } from "./messages";
import { trackTimers } from "./timers";

function toScript(code: string): string {
  const jsx = { jsxPragma: JSX_NAMES.element, jsxFragmentPragma: JSX_NAMES.fragment, production: true };
  return transform(code, { transforms: ["typescript", "jsx", "imports"], disableESTransforms: true, ...jsx }).code;
}

async function run(code: string, port: MessagePort): Promise<void> {
  const report: (message: Report) => void = port.postMessage.bind(port);
  let [lines, characters, isFlooded, hasSettled] = [0, 0, false, false];

  // Counted here, since messages that were sent without end would freeze the page before it could stop them.
  function print(level: Level, text: string, thrownAt?: number[]): void {
    if (isFlooded) return;
    const room = MAX_CHARACTERS - characters;
    if (++lines <= MAX_LINES) report({ kind: "line", line: { level, text: text.slice(0, room), thrownAt } });
    characters += text.length;
    isFlooded = lines > MAX_LINES || characters > MAX_CHARACTERS;
    if (isFlooded) report({ kind: "flood" });
  }

  function uncaught(error: unknown, event?: Event): void {
    event?.preventDefault();
    print("error", `Uncaught ${inspect(error)}`, linesOf(error));
  }

  addEventListener("error", (event) => uncaught(event.error ?? event.message, event));
  addEventListener("unhandledrejection", (event) => uncaught(event.reason, event));
  setInterval(() => hasSettled && timers.size === 0 && report({ kind: "idle" }), 50);
  const timers = trackTimers();
  // The first two would get round the limits on time and logging, and the last would end the run without a word.
  for (const name of ["Worker", "postMessage", "close"]) Reflect.deleteProperty(globalThis, name);
  Object.assign(console, consoleFor(print));

  report({ kind: "started" });
  try {
    await execute(toScript(code));
  } catch (error) {
    uncaught(error);
  }
  hasSettled = true;
}

addEventListener("message", ({ data, ports: [port] }: MessageEvent<string>) => port && run(data, port), { once: true });
