// What a command prints. Results go to standard output, where what cannot be written is a failure like any other.
import fs from "node:fs";
import type { Failures } from "../../project/failures";

const STDOUT = 1;
let isBroken = false;

export function watchOutput(failures: Failures): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // EPIPE: a reader such as `head` has seen enough.
    if (error.code !== "EPIPE" && !isBroken) failures.report(error, "standard output");
    isBroken = true;
  });
}

export function writeOut(text: string): void {
  if (isBroken) return;
  if (!fs.fstatSync(STDOUT).isFile()) return void process.stdout.write(text);
  try {
    // Node's stream does not notice when a file takes only a part of the text, as on a full disk. This call does.
    fs.writeFileSync(STDOUT, text);
  } catch (error) {
    process.stdout.emit("error", error);
  }
}

/** Says which step has begun. */
export function progress(step: string): void {
  console.error(`${step}…`);
}

/** "1 file", "2 files". */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
