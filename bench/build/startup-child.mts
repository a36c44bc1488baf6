// Times the loading of an expander with its first file, and then the other files.
import { readFileSync } from "node:fs";
import { EXPANDERS } from "../support/compilers.mjs";
import { milliseconds } from "../support/sampling.mjs";

export interface Question {
  expander: keyof typeof EXPANDERS;
  files: string[];
}

export type Answer = Record<"first" | "others", number>;

const { expander, files } = JSON.parse(process.argv[2] ?? "") as Question;
const [first = ["", ""], ...others] = files.map((file): [string, string] => [readFileSync(file, "utf8"), file]);

const start = performance.now();
const expand = EXPANDERS[expander](process.cwd());
expand(...first);
const answer: Answer = {
  first: performance.now() - start,
  others: milliseconds(() => others.map((file) => expand(...file))),
};
console.log(JSON.stringify(answer));
