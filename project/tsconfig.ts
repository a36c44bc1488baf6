// Reads a tsconfig.json with those that it extends. It needs no TypeScript, so it also serves a project that has none.
import path from "node:path";
import { createFilesMatcher, createPathsMatcher, parseTsconfig, type TsConfigResult } from "get-tsconfig";
import { parse } from "jsonc-parser";
import { readTextFile } from "./files/text-file";

export interface Tsconfig {
  file: string;
  options: Record<string, unknown>;
  /** Absolute paths and patterns. */
  include?: string[];
  files?: string[];
  references: string[];
  /** Whether `files`, `include` and `exclude` take in the file. */
  includes(file: string): boolean;
  /** Where `paths` and `baseUrl` say to look for a module. The paths are absolute, and may lack their extension. */
  pathsOf(specifier: string): string[];
}

/** Gives `undefined` for a file that is missing or cannot be read. */
export function readTsconfig(file: string): Tsconfig | undefined {
  const own = attempt(() => parse(readTextFile(file).text));
  if (typeof own !== "object" || own === null) return undefined;
  // The base may be a package that is not installed. Then the file's own keys are all that is known.
  // The same holds for a file in UTF-16, in which get-tsconfig finds no keys.
  const resolved = attempt(() => parseTsconfig(file));
  const compilerOptions = { ...own.compilerOptions, ...resolved?.compilerOptions };
  const config: TsConfigResult["config"] = { ...own, ...resolved, compilerOptions };
  delete (config as { extends?: unknown }).extends;
  const absolute = (entry: unknown): string => path.resolve(file, "..", String(entry));
  const list = (entries: unknown): string[] | undefined => (Array.isArray(entries) ? entries.map(absolute) : undefined);
  const references = Array.isArray(config.references) ? config.references.map((entry) => absolute(entry?.path)) : [];
  const matchesFile = attempt(() => createFilesMatcher({ path: file, config }, true));
  const matchesPath = attempt(() => createPathsMatcher({ path: file, config }));
  return {
    file,
    options: { ...config.compilerOptions },
    include: list(config.include),
    files: list(config.files),
    references: references.map((entry) => (entry.endsWith(".json") ? entry : path.join(entry, "tsconfig.json"))),
    includes: (source) => matchesFile?.(source) !== undefined,
    pathsOf: (specifier) => matchesPath?.(specifier).map(absolute) ?? [],
  };
}

/** A tsconfig and each one that it refers to, at any depth. */
export function withReferences(file: string): Tsconfig[] {
  const files = new Set([file]);
  const found: Tsconfig[] = [];
  for (const next of files) {
    const tsconfig = readTsconfig(next);
    if (tsconfig) found.push(tsconfig);
    for (const reference of tsconfig?.references ?? []) files.add(reference);
  }
  return found;
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
