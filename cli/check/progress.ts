// Shows on standard error how far a run has come. A log gets one line for each step, and a terminal also a counter.
import { inert } from "../shared/inert";
import { progress } from "../shared/output";

export interface Progress {
  step(words: string): void;
  count(done: number, total: number): void;
}

const CLEAR_LINE = "\r\x1b[K";
const REDRAW_MS = 100;

export function showProgress(): Progress & { end(): void } {
  const isLive = process.stderr.isTTY && process.env.TERM !== "dumb" && !process.env.CI;
  const draw = (words: string): void => void (isLive && process.stderr.write(CLEAR_LINE + words));
  let drawnAt = 0;
  return {
    step(words) {
      draw("");
      progress(inert(words));
    },
    count(done, total) {
      if (Date.now() - drawnAt < REDRAW_MS) return;
      drawnAt = Date.now();
      draw(`${done} of ${total} files`);
    },
    end: () => draw(""),
  };
}
