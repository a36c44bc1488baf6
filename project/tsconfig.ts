// Reads a tsconfig.json with those that it extends. TypeScript 7 has no API that could do it.
import fs from "node:fs";
import path from "node:path";
import { parse } from "jsonc-parser";
import { readTextFile } from "./files/text-file";
import { resolvePackage } from "./workspace";

export interface Tsconfig {
  file: string;
  options: Record<string, unknown>;
  /** Absolute paths and patterns. */
  include?: string[];
  files?: string[];
  references: string[];
}

/** Gives `undefined` for a file that is missing or cannot be read. */
export function readTsconfig(file: string, heirs: string[] = []): Tsconfig | undefined {
  const own = heirs.includes(file) ? undefined : readJson(file);
  if (!own) return undefined;
  const bases = [own.extends ?? []].flat().flatMap((name) => {
    const base = typeof name === "string" ? findBase(file, name) : undefined;
    return (base && readTsconfig(base, [...heirs, file])) || [];
  });
  const absolute = (entry: unknown): string =>
    path.resolve(file, "..", String(entry).replace("${configDir}", path.dirname(heirs[0] ?? file)));
  const list = (key: "include" | "files"): string[] | undefined =>
    Array.isArray(own[key]) ? own[key].map(absolute) : bases.findLast((base) => base[key])?.[key];
  const references = Array.isArray(own.references) ? own.references.map((entry) => absolute(entry?.path)) : [];
  return {
    file,
    options: Object.assign({}, ...bases.map(({ options }) => options), own.compilerOptions),
    include: list("include"),
    files: list("files"),
    references: references.map((entry) => (entry.endsWith(".json") ? entry : path.join(entry, "tsconfig.json"))),
  };
}

function findBase(from: string, name: string): string | undefined {
  const candidates = [name, `${name}.json`, `${name}/tsconfig.json`].map((specifier) =>
    name.startsWith(".") ? path.resolve(from, "..", specifier) : resolvePackage(from, specifier),
  );
  return candidates.find((candidate) => candidate?.endsWith(".json") && fs.existsSync(candidate));
}

function readJson(file: string): Record<string, unknown> | undefined {
  try {
    return parse(readTextFile(file).text);
  } catch {
    return undefined;
  }
}
