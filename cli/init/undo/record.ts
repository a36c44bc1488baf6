// What the files were before `init`, so that `init --undo` can restore every byte. The syntax alone cannot always tell:
// `plugins: []` and no `plugins` at all get the same entry. The record is a cache, and `--undo` also works without it.
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { writeWhole } from "../../../project/files/drafts";
import { route } from "../../../project/files/paths";

const VERSION = 1;

export interface FileRecord {
  /** The hash of the bytes that `init` left. */
  after: string;
  /** The bytes that it found, in Base64, or `null` if it made the file. A file that it did not change has none. */
  before?: string | null;
  /** Whether those bytes may hold the entries of an earlier run, which have to go too. */
  isRepeat?: boolean;
}

/** By absolute path. */
export type InitRecord = Map<string, FileRecord>;

export const hashOf = (content: Buffer | string): string => createHash("sha256").update(content).digest("hex");

/** Neither is a place that git looks at. Yarn's Plug'n'Play has no node_modules. */
function placesOf(root: string): [inProject: string, outside: string] {
  const name = `partial-call-init-${hashOf(root).slice(0, 16)}.json`;
  return [path.join(root, "node_modules", ".cache", name), path.join(os.tmpdir(), name)];
}

/** Gives nothing for a record that is missing, damaged, of another version or another user's. */
export function readRecord(root: string): InitRecord | undefined {
  for (const file of placesOf(root)) {
    try {
      if (fs.lstatSync(file).uid !== (process.getuid?.() ?? 0)) continue;
      const { version, files } = JSON.parse(fs.readFileSync(file, "utf8"));
      if (version !== VERSION) continue;
      return new Map(
        Object.entries<FileRecord>(files).map(([name, entry]) => [path.resolve(root, name), { ...entry }]),
      );
    } catch {
      // The other place may have one.
    }
  }
  return undefined;
}

/** Replaces the record. One that tells of no change is removed. A failure is passed over, as for any cache. */
export function writeRecord(root: string, record: InitRecord): void {
  const [inProject, outside] = placesOf(root);
  try {
    fs.rmSync(outside, { force: true });
    if ([...record.values()].some(({ before }) => before !== undefined)) {
      const files = Object.fromEntries([...record].map(([file, entry]) => [route(root, file), entry]));
      // A config may hold a token, so only its owner may read the copy.
      writeWhole(fs.existsSync(path.join(root, "node_modules")) ? inProject : outside, (draft) =>
        fs.writeFileSync(draft, JSON.stringify({ version: VERSION, files }), { mode: 0o600 }),
      );
    } else if (fs.existsSync(inProject)) {
      fs.rmSync(inProject);
      // This fails, as it should, if another tool has something there.
      fs.rmdirSync(path.dirname(inProject));
    }
  } catch {
    // `--undo` then goes by the syntax.
  }
}

/**
 * Adds a run of `init` to the record.
 *
 * @param written Each file that it wrote, with the bytes that it had before.
 * @param mentions The other files that name the package. A person wrote that, unless `init` has run before.
 */
export function recordRun(
  root: string,
  written: { file: string; bytes?: Buffer }[],
  mentions: string[],
  hasRun: boolean,
): void {
  const old = readRecord(root);
  const isRepeat = hasRun || old !== undefined;
  const record: InitRecord = new Map(old);
  if (!isRepeat) for (const file of mentions) record.set(file, { after: hashOf(fs.readFileSync(file)) });
  for (const { file, bytes } of written) {
    const last = old?.get(file);
    const isAsLeft = bytes !== undefined && last?.after === hashOf(bytes);
    const after = hashOf(fs.readFileSync(file));
    const before = bytes?.toString("base64") ?? null;
    record.set(file, isAsLeft ? { before, ...last, after } : { before, after, isRepeat });
  }
  writeRecord(root, record);
}
