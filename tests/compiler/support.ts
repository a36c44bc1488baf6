// A project in a temporary folder, with one of the versions of TypeScript that this repository installs.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll } from "vitest";
import { ROOT } from "../support/engines";

export const TYPESCRIPTS = { 5: "typescript", 6: "typescript-6", 7: "typescript-7" };
export const VERSIONS = Object.keys(TYPESCRIPTS);
/** The smallest library, and no global types, so that a project opens quickly. */
export const OPTIONS = { strict: true, lib: ["es5"], types: [], module: "nodenext", skipLibCheck: true, noEmit: true };

const folders = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** Gives a function from a name in the project to its path. A file that is no string or buffer is saved as JSON. */
export function projectWith(version, files) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-test-")));
  folders.push(root);
  const at = (name = ".") => path.join(root, name);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    const isText = typeof content === "string" || Buffer.isBuffer(content);
    fs.writeFileSync(at(name), isText ? content : JSON.stringify(content));
  }
  if (version) {
    fs.mkdirSync(at("node_modules"), { recursive: true });
    fs.symlinkSync(path.resolve(ROOT, "node_modules", TYPESCRIPTS[version]), at("node_modules/typescript"), "junction");
  }
  return at;
}
