// The pane that shows a run.
import { run } from "../sandbox/client";
import { byId, create } from "./dom";

const [log, status] = [byId("log"), byId("status")];
let stop: (() => void) | undefined;

/** The word that this page is about stands out. */
const marked = (text: string): (string | Node)[] =>
  text.split(/\b(undefined)\b/).map((part, index) => (index % 2 ? create("mark", "", part) : part));

export function clearConsole(message = ""): void {
  stop?.();
  log.replaceChildren();
  log.classList.remove("stale");
  status.textContent = message;
}

/** Ends the run, and keeps its lines to compare with. */
export function outdateConsole(): void {
  stop?.();
  log.classList.add("stale");
  status.textContent = log.hasChildNodes() ? "Changed since this run" : "";
}

export function runInConsole(code: string): void {
  clearConsole("Running…");
  stop = run(code, {
    line: (level, text) => log.append(create("div", `line ${level}`, ...(level === "log" ? marked(text) : [text]))),
    finished: () => (status.textContent = log.hasChildNodes() ? "Finished" : "Finished, and logged nothing"),
    stopped(reason) {
      status.textContent = "Stopped";
      log.append(create("div", "line stopped", reason));
      log.scrollTop = log.scrollHeight;
    },
  });
}
