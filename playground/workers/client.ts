// The page's side of a worker. Work is done off the page's thread, so that no source can freeze the editor.
import type { Failure, Reply } from "./messages";

const LOAD_SECONDS = 120;
const ANSWER_SECONDS = 5;

/** Loads its script at the first question, and again after a failure. */
export class Service<Question, Answer extends object> {
  #worker: Worker | undefined;
  #queue: Promise<Answer | Failure | undefined> = Promise.resolve(undefined);
  #newest: Question | undefined;

  constructor(
    private readonly script: string,
    private readonly name: string,
  ) {}

  /** What to tell the reader while a question waits. */
  get progress(): string {
    return this.#worker ? "" : `Loading the ${this.name}…`;
  }

  /** Gives nothing once a newer question has been asked. */
  ask(question: Question): Promise<Answer | Failure | undefined> {
    this.#newest = question;
    return (this.#queue = this.#queue
      .then(() => (this.#newest === question ? this.#send(question) : undefined))
      // A browser refuses to start a worker from a page that was opened as a file.
      .catch((error: Error) => ({ failure: `The ${this.name} could not be started. ${error.message}` }))
      .then((answer) => (this.#newest === question ? answer : undefined)));
  }

  async #send(question: Question): Promise<Answer | Failure> {
    const worker = this.#worker ?? new Worker(this.script);
    const fail = (failure: string): Failure => {
      worker.terminate();
      this.#worker = undefined;
      return { failure };
    };

    if (!this.#worker) {
      const reply = await this.#nextReply(worker, LOAD_SECONDS, `It had not arrived after ${LOAD_SECONDS} seconds.`);
      if (isFailure(reply)) return fail(`The ${this.name} could not be loaded. ${reply.failure}`);
      this.#worker = worker;
    }
    worker.postMessage(question);
    const tooSlow = `It was stopped after ${ANSWER_SECONDS} seconds. Look for very deep nesting in the source.`;
    const reply = await this.#nextReply(worker, ANSWER_SECONDS, tooSlow);
    return isFailure(reply) ? fail(`The ${this.name} failed. ${reply.failure}`) : (reply as Answer);
  }

  #nextReply(worker: Worker, seconds: number, tooSlow: string): Promise<Reply<Answer>> {
    return new Promise((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<Reply<Answer>>) => resolve(data);
      // The event has no message when the script itself did not arrive.
      worker.onerror = ({ message }) => resolve({ failure: message ?? `The request for ${this.script} failed.` });
      setTimeout(resolve, seconds * 1000, { failure: tooSlow });
    });
  }
}

const isFailure = (reply: string | object): reply is Failure => typeof reply === "object" && "failure" in reply;
