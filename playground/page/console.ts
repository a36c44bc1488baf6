// The pane that shows a run.
import { run } from "../sandbox/client";
import { Service } from "../workers/client";
import type { Compiled, Expansion, File } from "../workers/messages";
import { byId, create } from "./dom";
import { lineButton, source } from "./editors";
import { hasNamespaceOrDecorator } from "./syntax";

const typescript = new Service<File, Compiled>("typescript.js", "TypeScript compiler");
const [log, status] = [byId("log"), byId("status")];
let stop: (() => void) | undefined;

/** The word that this page is about stands out. */
const marked = (text: string): (string | Node)[] =>
  text.split(/\b(undefined)\b/).map((part, index) => (index % 2 ? create("mark", "", part) : part));

function setStatus(text: string, isProblem = false): void {
  status.textContent = text;
  status.classList.toggle("problem", isProblem);
}

function appendInView(line: HTMLElement): void {
  log.append(line);
  log.scrollTop = line.offsetTop + Math.min(0, line.offsetHeight - log.clientHeight);
}

export function clearConsole(message = ""): void {
  stop?.();
  log.replaceChildren();
  log.classList.remove("stale");
  setStatus(message);
}

/** Ends the run, and keeps its lines to compare with. */
export function outdateConsole(): void {
  stop?.();
  log.classList.add("stale");
  setStatus(log.hasChildNodes() ? "Changed since this run" : "");
}

function stopped(reason: string): void {
  setStatus("Stopped", true);
  appendInView(create("div", "line stopped", reason));
}

/** `sourceLine` says which line of the source a line of `code` came from. */
function execute(code: string, sourceLine: (line: number) => number | undefined): void {
  let [hasFinished, failure] = [false, ""];
  function report(): void {
    const finished = log.hasChildNodes() ? "Finished" : "Finished, and logged nothing";
    setStatus(failure || (hasFinished ? finished : "Running…"), failure !== "");
  }

  report();
  stop = run(code, {
    line({ level, text, thrownAt }) {
      const element = create("div", `line ${level}`, ...(level === "log" ? marked(text) : [text]));
      // The engine's helpers stand after the source's last line.
      const line = thrownAt?.map(sourceLine).find((number) => number && number <= source.state.doc.lines);
      if (line) element.append(" ", lineButton(line));
      if (thrownAt && !failure) {
        failure = line ? `Failed on line ${line}` : "Failed";
        appendInView(element);
      } else log.append(element);
      report();
    },
    finished() {
      hasFinished = true;
      report();
    },
    stopped,
  });
}

export async function runInConsole({ name, text }: Expansion): Promise<void> {
  clearConsole();
  // The engine and Sucrase both keep each line's number.
  if (name === "playground.tsx" && !hasNamespaceOrDecorator(source.state)) return execute(text, (line) => line);

  let isStopped = false;
  stop = () => (isStopped = true);
  setStatus(typescript.progress);
  const compiled = await typescript.ask({ name, text });
  if (!compiled || isStopped) return;
  if ("failure" in compiled) stopped(`${compiled.failure} Run tries again.`);
  else execute(compiled.text, (line) => compiled.lines[line - 1]);
}
