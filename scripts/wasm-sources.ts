import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

export const CRATE: string = path.resolve(__dirname, "../swc-plugin");
/** Each shell, and the committed file that it is built to. */
export const WASM_FILES = { plugin: "partial_call.wasm", text: "transform.wasm" } as const;
/** The custom section of each file that holds the digest of the sources that it was built from. */
export const DIGEST_SECTION = "sources";

const FOLDERS = [".cargo", "engine", "text-engine", ...Object.keys(WASM_FILES), "../macro/data"];

/** A digest of every file that goes into the Wasm, the same whichever line endings git checked out. */
export function digestSources(crate: string = CRATE): string {
  const inside = (folder: string): string[] =>
    readdirSync(path.join(crate, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => path.extname(name) !== "")
      .map((name) => `${folder}/${name.replaceAll(path.sep, "/")}`);
  const hash = createHash("sha256");
  for (const file of ["Cargo.toml", "Cargo.lock", ...FOLDERS.flatMap(inside)].toSorted()) {
    hash.update(`${file}\0${readFileSync(path.join(crate, file), "utf8").replaceAll("\r\n", "\n")}\0`);
  }
  return hash.digest("hex");
}

/** The Wasm file with the digest as its last section. Each length here is under 128, and so takes one byte. */
export function withDigest(wasm: Uint8Array, digest: string): Buffer {
  const content = Buffer.concat([Buffer.of(DIGEST_SECTION.length), Buffer.from(DIGEST_SECTION + digest)]);
  return Buffer.concat([wasm, Buffer.of(0, content.length), content]);
}
