// A worker's side of client.ts.
import type { Reply } from "./messages";

export function serve<Question, Answer>(answer: (question: Question) => Answer, ready = Promise.resolve()): void {
  const reply = (message: Reply<Answer>): void => postMessage(message);
  addEventListener("message", ({ data }: MessageEvent<Question>) => reply(answer(data)));
  ready.then(
    () => reply("loaded"),
    (error: Error) => reply({ failure: error.message }),
  );
}
