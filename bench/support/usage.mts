// The CPU time and peak memory of a command, with every process that it starts, beside those of a project's own `tsc`.
// It needs Linux, and GNU time at /usr/bin/time.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";

export interface Usage {
  /** User and system time. */
  seconds: number;
  /** The most that its processes held at one time, in MiB. */
  memory: number;
  status: number | null;
  stdout: string;
  stderr: string;
}

const SAMPLE_MS = 200;
const TICKS_PER_SECOND = 100;
const PAGES_PER_MIB = 256;

/** A process and all below it. One that ends while it is read is left out. */
function treeOf(pid: string): { pid: string; seconds: number; memory: number }[] {
  try {
    const fields = fs.readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1)!.split(" ").map(Number);
    const children = fs
      .readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => fs.readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").match(/\d+/g) ?? []);
    const own = { pid, seconds: (fields[11]! + fields[12]!) / TICKS_PER_SECOND, memory: fields[21]! / PAGES_PER_MIB };
    return [own, ...children.flatMap(treeOf)];
  } catch {
    return [];
  }
}

const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);

/**
 * Runs Node with `args`, and with no NODE_OPTIONS. GNU time misses a child that nobody waits for, and gives the memory of
 * the largest process alone. So the processes are sampled too, and the larger figure counts.
 */
export async function usageOf(args: string[], cwd: string): Promise<Usage> {
  const log = path.join(fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-usage-")), "log");
  const child = spawn("/usr/bin/time", ["-q", "-o", log, "-f", "%U %S %M", process.execPath, ...args], {
    cwd,
    env: { ...process.env, NODE_OPTIONS: "" },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const times = new Map<string, number>();
  let peak = 0;
  const timer = setInterval(() => {
    const tree = treeOf(String(child.pid));
    for (const { pid, seconds } of tree) times.set(pid, seconds);
    peak = Math.max(peak, sum(tree.map(({ memory }) => memory)));
  }, SAMPLE_MS);
  try {
    const [[status], stdout, stderr] = await Promise.all([
      once(child, "close"),
      text(child.stdout),
      text(child.stderr),
    ]);
    const [user, system, kib] = fs.readFileSync(log, "utf8").split(" ").map(Number);
    const seconds = Math.max(user! + system!, sum(times.values()));
    return { seconds, memory: Math.max(kib! / 1024, peak), status, stdout, stderr };
  } finally {
    clearInterval(timer);
    fs.rmSync(path.dirname(log), { recursive: true });
  }
}

/** One whole run of the `tsc` that the folder has installed, with all the heap it wants. It writes nothing. */
export async function usageOfTsc(folder: string): Promise<Usage & { version: string }> {
  const manifest = createRequire(path.resolve(folder, "package.json")).resolve("typescript/package.json");
  const { bin, version } = JSON.parse(fs.readFileSync(manifest, "utf8")) as { bin: object; version: string };
  const script = path.resolve(manifest, "..", Object.values(bin)[0]);
  const heap = `--max-old-space-size=${Math.floor(os.totalmem() / 2 ** 20)}`;
  const options = ["--noEmit", "--incremental", "false", "--composite", "false", "--tsBuildInfoFile", "null"];
  const usage = await usageOf([heap, script, ...options, "--pretty", "false"], folder);
  // Such a run checks no type, and so is nothing to compare with.
  if (usage.status === null || usage.status > 2 || /error TS(?:[156]\d{3}|1800\d)\b/.test(usage.stdout))
    throw new Error(`tsc did not check the types of ${folder}:\n${usage.stdout.slice(0, 2000)}${usage.stderr}`);
  return { ...usage, version };
}
