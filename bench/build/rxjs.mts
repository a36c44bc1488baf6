// The sources of rxjs, with macros in as many of its files as asked, and an entry that runs them.
import fs from "node:fs";
import path from "node:path";
import { BENCH, type Files } from "../support/project.mjs";

const SOURCES = path.join(BENCH, "node_modules/rxjs/src");
const IMPORT = 'import { _, compact, partial, partialCall } from "partial-call/partialCall.macro";\n';

export const ENTRY = "entry.ts";

/** A call, a merge and a partial application. */
function macros(index: number): string {
  return `
export function probe${index}(send: (...args: unknown[]) => unknown, options: Record<string, unknown>, page?: number): unknown[] {
  const request = partialCall(send({ id: ${index}, page, limit: options.limit, sort: options.sort }, options.signal));
  const settings = compact({ ...{ limit: 10 }, ...options });
  const retry = partial(send, _, settings);
  return [request, retry(${index})];
}
`;
}

/** The barrel files re-export types as values, which only a type checker can bundle. */
const isBundled = (file: string): boolean => file.startsWith("internal/") && file !== "internal/umd.ts";

/** It exports `result`: what each probe returned, and what an rxjs pipeline emitted. */
function entry(files: string[]): string {
  const specifiers = files.filter(isBundled).map((file) => `./${file.replace(/\.ts$/, "")}`);
  return `import { range } from "./internal/observable/range";
import { bufferCount } from "./internal/operators/bufferCount";
${specifiers.map((specifier, index) => `import * as module${index} from "${specifier}";`).join("\n")}

const seen = [];
range(1, 6).pipe(bufferCount(2)).subscribe((pair) => seen.push(pair));
for (const exported of [${specifiers.map((_, index) => `module${index}`).join(", ")}]) {
  for (const name of Object.keys(exported)) {
    if (name.startsWith("probe")) seen.push(exported[name]((...args) => args, { limit: null, sort: "name" }));
  }
}
export const result = JSON.stringify(seen, (_key, value) => (value === undefined ? "undefined" : value));
`;
}

export interface Corpus {
  sources: Files;
  /** JavaScript, to be saved as `ENTRY`. */
  entry: string;
}

/** Macros go into one file in `every`, or into none. */
export function rxjs(every?: number): Corpus {
  const names = fs
    .readdirSync(SOURCES, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll(path.sep, "/"));
  const files = names.filter((name) => name.endsWith(".ts")).toSorted();
  const sources = files.map((file, index): [string, string] => {
    const source = fs.readFileSync(path.join(SOURCES, file), "utf8");
    return [file, every && index % every === every - 1 ? IMPORT + source + macros(index) : source];
  });
  return { sources: Object.fromEntries(sources), entry: entry(files) };
}
