// The pane that shows a run.
import type { EditorView } from "@codemirror/view";
import { run } from "../sandbox/client";
import type { Expansion } from "../workers/messages";
import { byId, create } from "./dom";
import { lineButton } from "./editors";
import { compiler } from "./services";
import { hasNamespaceOrDecorator } from "./syntax";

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

/** `sourceLine` says which line of `editor` a line of `code` came from. */
function execute(code: string, editor: EditorView, sourceLine: (line: number) => number | undefined): void {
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
      const line = thrownAt?.map(sourceLine).find((number) => number && number <= editor.state.doc.lines);
      if (line) element.append(" ", lineButton(editor, line));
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

/** `editor` shows the code that was expanded. */
export async function runInConsole({ name, text }: Expansion, editor: EditorView): Promise<void> {
  clearConsole();
  // The engine and Sucrase both keep each line's number.
  if (name === "playground.tsx" && !hasNamespaceOrDecorator(editor.state)) return execute(text, editor, (line) => line);

  let isStopped = false;
  stop = () => (isStopped = true);
  setStatus(compiler.progress);
  const compiled = await compiler.ask("compile", { name, text });
  if (!compiled || isStopped) return;
  if ("failure" in compiled) stopped(`${compiled.failure} Run tries again.`);
  else execute(compiled.text, editor, (line) => compiled.lines[line - 1]);
}
