// @swc/core compiles the Wasm to machine code once, and keeps the result in a folder of our choice.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { crc32 } from "node:zlib";

const COMPILED = /\.wasm\w*-v\d+$/;

/** The first folder that is safe to use. The last resort holds nothing, so each process compiles anew. */
export function openCache(): string {
  for (const find of [projectFolder, privateFolder]) {
    try {
      const folder = find();
      if (folder === undefined) continue;
      fs.accessSync(folder, fs.constants.W_OK);
      dropDamaged(folder);
      return folder;
    } catch {
      // Read-only, or a file is in the way.
    }
  }
  return path.join(__filename, "no-cache");
}

/** Records the checksum of what was just compiled. The host would run a damaged file without looking at it. */
export function sealCache(folder: string): void {
  try {
    for (const file of compiledFiles(folder)) {
      if (!fs.existsSync(sealOf(file))) fs.writeFileSync(sealOf(file), checksumOf(file));
    }
  } catch {
    // A build does not need its cache.
  }
}

function dropDamaged(folder: string): void {
  for (const file of compiledFiles(folder)) {
    if (!fs.existsSync(sealOf(file)) || fs.readFileSync(sealOf(file), "utf8") === checksumOf(file)) continue;
    fs.rmSync(file, { force: true });
    fs.rmSync(sealOf(file), { force: true });
  }
}

function projectFolder(): string | undefined {
  for (let folder = process.cwd(); ; folder = path.dirname(folder)) {
    const modules = path.join(folder, "node_modules");
    if (fs.existsSync(modules)) return created(path.join(modules, ".cache", "partial-call"));
    if (folder === path.dirname(folder)) return undefined;
  }
}

/** The cache is code that will be run, so a folder that another user can write is refused. */
function privateFolder(): string | undefined {
  const user = process.getuid?.();
  const folder = created(path.join(os.tmpdir(), `partial-call-${user ?? "cache"}`), 0o700);
  const { uid, mode } = fs.lstatSync(folder);
  return user === undefined || (uid === user && (mode & 0o022) === 0) ? folder : undefined;
}

function created(folder: string, mode?: number): string {
  fs.mkdirSync(folder, { recursive: true, mode });
  return folder;
}

function compiledFiles(folder: string): string[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => COMPILED.test(name)).map((name) => path.join(folder, name));
}

const sealOf = (file: string): string => `${file}.crc32`;
const checksumOf = (file: string): string => String(crc32(fs.readFileSync(file)));
