// The CPU time and memory of `convert` on an installed checkout, beside those of its own `tsc`. It changes no file.
//
//   npx tsx bench/convert/time.mts FOLDER [--forms all]
import path from "node:path";
import { tableBeside, usageOf, usageOfTsc } from "../support/usage.mjs";

const MAIN = path.resolve(import.meta.dirname, "../../dist/cli/main.js");

const [folder, ...options] = process.argv.slice(2);
if (folder === undefined)
  throw new Error("Name the folder of a project's tsconfig.json, and then any options of convert.");

const convert = await usageOf([MAIN, "convert", "--dry-run", ...options], folder);
console.error(convert.stderr);
// A run that asked no compiler, or had nothing to convert, would be quick and mean nothing.
if (!convert.stderr.includes("found no new error")) throw new Error("No compiler has checked a change in this run.");
const tsc = await usageOfTsc(folder);

console.log(/^Would convert .*/m.exec(convert.stderr)![0]);
console.log(`\n${tableBeside(tsc, { convert })}\n`);
const [seconds, memory] = [2 * tsc.seconds + 10, 1.3 * tsc.memory];
const isMet = convert.seconds <= seconds && convert.memory <= memory;
console.log(`The target of ${seconds.toFixed(0)} s and ${memory.toFixed(0)} MiB is ${isMet ? "met" : "missed"}.`);
