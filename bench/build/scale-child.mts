// Compiles one file in a fresh process, and reports the time and the memory that it took.
import { readFileSync, writeFileSync } from "node:fs";
import { babelWith, type Compile, EXPANDERS, swcWith } from "../support/compilers.mjs";
import { milliseconds } from "../support/sampling.mjs";

const ENGINES = {
  swc: (project: string): Compile => swcWith(project, "partial-call/swc-plugin"),
  swcAlone: (project: string): Compile => swcWith(project),
  loader: EXPANDERS.loader,
  babel: (project: string): Compile => babelWith(project, "partial-call/babel"),
};

export interface Question {
  engine: keyof typeof ENGINES;
  /** A small file that is compiled first, so that starting the engine is left out. */
  warmUp: string;
  file: string;
  outFile: string;
}

export interface Answer {
  ms: number;
  /** How far the peak of resident memory rose above what the started engine held. */
  MB: number;
}

/** On Linux `maxRSS` starts from the peak of the parent process, so it would hide a smaller rise. */
function peakBytes(): number {
  const own =
    process.platform === "linux" ? /^VmHWM:\s*(\d+)/m.exec(readFileSync("/proc/self/status", "utf8"))?.[1] : undefined;
  return Number(own ?? process.resourceUsage().maxRSS) * 1024;
}

const { engine, warmUp, file, outFile } = JSON.parse(process.argv[2] ?? "") as Question;
const compile = ENGINES[engine](process.cwd());
compile(readFileSync(warmUp, "utf8"), warmUp);
const source = readFileSync(file, "utf8");
globalThis.gc?.();

const before = process.memoryUsage.rss();
let code = "";
const ms = milliseconds(() => (code = compile(source, file)));
const answer: Answer = { ms, MB: (peakBytes() - before) / 1e6 };
writeFileSync(outFile, code);
console.log(JSON.stringify(answer));
