// Times each step that a bundler's process takes to expand its files.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { sharedTransform } from "../support/compilers.mjs";
import { milliseconds } from "../support/sampling.mjs";

/** The files to expand. */
export type Question = string[];
export type Answer = Record<"loadPlugin" | "loadSwc" | "firstFile" | "otherFiles", number>;

const files = (JSON.parse(process.argv[2] ?? "") as Question).map((file) => ({ file, source: readFileSync(file, "utf8") }));
const require = createRequire(import.meta.url);

const loadPlugin = milliseconds(() => require("partial-call/vite"));
const loadSwc = milliseconds(() => require("@swc/core"));
const expand = sharedTransform(process.cwd());
const [firstFile = 0, ...others] = files.map(({ file, source }) => milliseconds(() => expand(source, file)));

const answer: Answer = { loadPlugin, loadSwc, firstFile, otherFiles: others.reduce((sum, time) => sum + time, 0) };
console.log(JSON.stringify(answer));
