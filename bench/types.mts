// What the types cost the checker, against the same calls written by hand.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { interleave, mapValues, median } from "./support/sampling.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const SITES_PER_CALLEE = 10;

/** TypeScript 7 is held to one thread, so that its figure is work done and does not depend on the cores. */
const COMPILERS = [
  { name: "typescript", flags: [] },
  { name: "typescript-7", flags: ["--singleThreaded"] },
];

/** One call with a required key and four optional ones. Each callee has its own key names, which defeats caches. */
const SPELLINGS = {
  hand: (f: string, keys: string[]): string =>
    `${f}({ id, ${keys.map((key) => `...(${key} == null ? null : { ${key} })`).join(", ")} })`,
  absent: (f: string, keys: string[]): string =>
    `${f}({ id, ${keys.map((key) => `${key}: ${key} ?? absent`).join(", ")} })`,
  apply: (f: string, keys: string[]): string => `partialCall(${f}, { id, ${keys.join(", ")} })`,
  compact: (f: string, keys: string[]): string => `${f}(compact({ id, ${keys.join(", ")} }))`,
};
export type Spelling = keyof typeof SPELLINGS;

export interface TypeFigure {
  typescript: string;
  sites: number;
  spelling: Spelling;
  /** The median of the compiler's own "Check time". */
  milliseconds: number;
}

function source(spelling: Spelling, sites: number): string {
  const lines = spelling === "hand" ? [] : ['import { absent, compact, partialCall } from "./macro/index.mjs";'];
  for (let site = 0; site < sites; site++) {
    const callee = Math.floor(site / SITES_PER_CALLEE);
    const types = ["string", "number", "boolean", `"on${callee}" | "off"`];
    const keys = ["name", "size", "open", "mode"].map((key) => key + callee);
    if (site % SITES_PER_CALLEE === 0) {
      lines.push(
        `declare function f${callee}(options: { id: string; ${keys.map((key, i) => `${key}?: ${types[i]}`).join("; ")} }): number;`,
      );
    }
    const parameters = keys.map((key, i) => `${key}: ${types[i]} | ${(site >> i) & 1 ? "null" : "undefined"}`);
    lines.push(
      `export function site${site}(id: string, ${parameters.join(", ")}): number { return ${SPELLINGS[spelling](`f${callee}`, keys)}; }`,
    );
  }
  return lines.join("\n");
}

/** Throws on any type error, so every contender is known to compile. */
function tsc(compiler: string, args: string[]): string {
  return execFileSync(process.execPath, [path.join(ROOT, "node_modules", compiler, "bin/tsc"), ...args], {
    encoding: "utf8",
  });
}

function writeProject(folder: string, name: string, file: string, options: object): string {
  const project = path.join(folder, `${name}.json`);
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    lib: ["es2023"],
    types: [],
    skipLibCheck: true,
    ...options,
  };
  writeFileSync(project, JSON.stringify({ compilerOptions, files: [file] }));
  return project;
}

function checkTime(compiler: string, args: string[]): number {
  const seconds = /^Check time:\s+([\d.]+)s/m.exec(tsc(compiler, [...args, "--extendedDiagnostics"]))?.[1];
  if (seconds === undefined) throw new Error(`${compiler} reported no check time`);
  return Number(seconds) * 1000;
}

export function benchmarkTypes({ sizes, rounds }: { sizes: number[]; rounds: number }): TypeFigure[] {
  const folder = mkdtempSync(path.join(os.tmpdir(), "partial-call-types-"));
  try {
    const entry = path.join(ROOT, "macro/public/index.mts");
    const declarations = {
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: path.dirname(entry),
      outDir: "macro",
    };
    tsc("typescript-7", ["-p", writeProject(folder, "macro", entry, declarations)]);

    return sizes.flatMap((sites) => {
      const projects = mapValues(SPELLINGS, (_write, spelling) => {
        writeFileSync(path.join(folder, `${spelling}.mts`), source(spelling, sites));
        return writeProject(folder, spelling, `${spelling}.mts`, { noEmit: true, exactOptionalPropertyTypes: true });
      });
      return COMPILERS.flatMap(({ name, flags }) => {
        const times = interleave(
          mapValues(projects, (project) => () => checkTime(name, ["-p", project, ...flags])),
          rounds,
        );
        const typescript = tsc(name, ["--version"]).replace("Version", "").trim();
        return Object.values(
          mapValues(times, (samples, spelling) => ({
            typescript,
            sites,
            spelling,
            milliseconds: Math.round(median(samples)),
          })),
        );
      });
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
