// The page's side of a worker. Work is done off the page's thread, so that no source can freeze the editor.
import type { Failure, Methods, Reply } from "./messages";

const LOAD_SECONDS = 120;

/** Loads its script at the first question, and again after a failure. */
export class Service<Own extends Methods<Own>> {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #newest = new Map<keyof Own, unknown>();

  constructor(
    private readonly script: string,
    private readonly name: string,
    private readonly answerSeconds: number,
  ) {}

  get isLoaded(): boolean {
    return this.#worker !== undefined;
  }

  /** What to tell the reader while a question waits. */
  get progress(): string {
    return this.isLoaded ? "" : `Loading the ${this.name}…`;
  }

  /** Gives nothing once the same method has been asked a newer question. */
  ask<Name extends keyof Own>(
    method: Name,
    question: Parameters<Own[Name]>[0],
  ): Promise<ReturnType<Own[Name]> | Failure | undefined> {
    const message = [method, question];
    const isNewest = (): boolean => this.#newest.get(method) === message;
    this.#newest.set(method, message);
    const reply = this.#queue
      .then(() => (isNewest() ? this.#send<ReturnType<Own[Name]>>(message) : undefined))
      // A browser refuses to start a worker from a page that was opened as a file.
      .catch((error: Error) => ({ failure: `The ${this.name} could not be started. ${error.message}` }))
      .then((answer) => (isNewest() ? answer : undefined));
    this.#queue = reply;
    return reply;
  }

  async #send<Answer extends object>(message: unknown): Promise<Answer | Failure> {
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
    worker.postMessage(message);
    const tooSlow = `It was stopped after ${this.answerSeconds} seconds. Look for very deep nesting in the source.`;
    const reply = await this.#nextReply(worker, this.answerSeconds, tooSlow);
    return isFailure(reply) ? fail(`The ${this.name} failed. ${reply.failure}`) : (reply as Answer);
  }

  #nextReply(worker: Worker, seconds: number, tooSlow: string): Promise<Reply<object>> {
    return new Promise((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<Reply<object>>) => resolve(data);
      // The event has no message when the script itself did not arrive.
      worker.onerror = ({ message }) => resolve({ failure: message ?? `The request for ${this.script} failed.` });
      setTimeout(resolve, seconds * 1000, { failure: tooSlow });
    });
  }
}

const isFailure = (reply: string | object): reply is Failure => typeof reply === "object" && "failure" in reply;
