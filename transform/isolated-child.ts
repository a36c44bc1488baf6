// The process that ./isolated starts: one question on standard input, one answer between NULs on standard output.
import { json } from "node:stream/consumers";
import type { ExpandError } from "./error";
import type { Answer, Question } from "./isolated";
import { expandWithSwc } from "./swc";

function answer(question: Question): Answer {
  try {
    return { expansion: expandWithSwc(...question) };
  } catch (error) {
    const { message, reason = message, line, column = 1 } = error as ExpandError;
    return { reason, position: line === undefined ? undefined : { line, column } };
  }
}

void json(process.stdin).then((question) => process.stdout.write(`\0${JSON.stringify(answer(question as Question))}\0`));
