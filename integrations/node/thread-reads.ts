// Leans on tsx's insides: on the thread of the hooks, it reads a CommonJS file with `fs.promises.readFile`, before or
// after our hook has returned. So that function is replaced there for good. None of the user's program runs on that
// thread. If tsx comes to read in another way, the file reaches the stub, which throws the set-up message.
import fs from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";
import { fileURLToPath } from "node:url";
import type { ExpandedFile } from "./file";

const files = new Map<string, ExpandedFile>();

const { readFile } = fs;
fs.readFile = (async (...parameters: Parameters<typeof readFile>) => {
  const content = await readFile(...parameters);
  const [name] = parameters;
  const found = files.get(name instanceof URL ? fileURLToPath(name) : String(name));
  return found?.original === content ? found.expanded : content;
}) as typeof readFile;
syncBuiltinESMExports();

/** From now on, reading the file as text on this thread gives the expansion. */
export function answerLaterReads(found: ExpandedFile): void {
  files.set(found.file, found);
}
