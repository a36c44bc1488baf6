// Small projects on disk, for the tests that call project/ in process.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

/** Writes the files into a new folder, and gives its path. A value that is no text or bytes is written as JSON. */
export function projectWith(files) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-project-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}

export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  }
}
