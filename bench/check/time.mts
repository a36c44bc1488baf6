// The CPU time and peak memory of `check`, beside one run of the project's own `tsc`. Neither changes a file.
//
//   npm run build && npx tsx bench/check/time.mts FOLDER
//
// FOLDER holds the tsconfig.json of a project whose dependencies are installed.
import path from "node:path";
import { ROOT } from "../support/project.mjs";
import { tableBeside, usageOf, usageOfTsc } from "../support/usage.mjs";

const [folder] = process.argv.slice(2);
if (folder === undefined) throw new Error("Give the folder of a project.");

const check = await usageOf([path.join(ROOT, "dist/cli/main.js"), "check"], folder);
if (check.status !== 0 && check.status !== 1) throw new Error(`check could not check ${folder}:\n${check.stderr}`);
console.log(`${check.stdout}\n${tableBeside(await usageOfTsc(folder), { check })}`);
