// Expands off the page's thread, so that no source can freeze the editor.
import { ExpandError, start, transform } from "partial-call/transform";
import type { Input, Reply, Result } from "./messages";

const reply = (message: Reply): void => postMessage(message);

function expand({ source, output }: Input): Result {
  try {
    return { code: transform(source, "playground.tsx", { output })?.code ?? null };
  } catch (error) {
    return error instanceof ExpandError
      ? { reason: error.reason, line: error.line, column: error.column }
      : { reason: String(error) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Input>) => reply(expand(data)));
start("transform.wasm").then(
  () => reply("loaded"),
  (error: unknown) => reply({ reason: String(error) }),
);
