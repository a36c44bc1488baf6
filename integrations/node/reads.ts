// Leans on tsx's insides: it reads a CommonJS file with `fs.readFileSync`, and never asks the hook before it. There is no
// other way to hand it text, so that function is replaced while one file loads. If tsx comes to read in another way, the
// file reaches the stub, which throws the set-up message.
import fs from "node:fs";
import type { ExpandedFile } from "./file";

/** Until the function that it returns is called, reading the file as text gives the expansion. */
export function answerReads({ file, original, expanded }: ExpandedFile): () => void {
  const { readFileSync } = fs;
  const answering = (...parameters: Parameters<typeof readFileSync>): string | Buffer => {
    const content = readFileSync(...parameters);
    return isOpen && parameters[0] === file && content === original ? expanded : content;
  };
  let isOpen = true;
  fs.readFileSync = answering as typeof readFileSync;
  return () => {
    isOpen = false;
    if (fs.readFileSync === answering) fs.readFileSync = readFileSync;
  };
}
