// A project for each supported TypeScript to compile.
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

const ROOT = path.resolve(__dirname, "../..");
export const COMPILERS = ["typescript-7", "typescript"];

/** A folder outside the checkout with the package's types and those of Node, React and TanStack Query, until the current test ends. */
export function userProject(): string {
  const folder = mkdtempSync(path.join(os.tmpdir(), "partial-call-types-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const entry of ["package.json", "dist/macro/public"]) {
    cpSync(path.join(ROOT, entry), path.join(folder, "node_modules/partial-call", entry), { recursive: true });
  }
  for (const scope of ["@types", "@tanstack"])
    symlinkSync(path.join(ROOT, "node_modules", scope), path.join(folder, "node_modules", scope), "junction");
  return folder;
}

/** Writes the folder's tsconfig.json, and gives its path. */
export function configure(folder: string, files: string[], options: object): string {
  const project = path.join(folder, "tsconfig.json");
  const compilerOptions = {
    strict: true,
    target: "es2023",
    module: "nodenext",
    types: [],
    skipLibCheck: true,
    ...options,
  };
  writeFileSync(project, JSON.stringify({ compilerOptions, files }));
  return project;
}
