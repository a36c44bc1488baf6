// Runs the command and the shared transform as they are built, in folders outside the checkout.
import { spawn } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { ROOT, toScript } from "./engines";

export const need = createRequire(path.join(ROOT, "package.json"));
export const { transform, ExpandError, MACRO_TEXT } = need("partial-call/transform");
export const MAIN = path.join(ROOT, need("./package.json").bin["partial-call"]);
export const COMMAND_ENGINES = ["swc", "babel"] as const;

/** What the command runs for each `--engine`, without the cost of a process. Each is `(source, file, options?)`. */
export const TRANSFORMS = { swc: transform, babel: need("./dist/cli/expand/babel.js").loadBabelTransform() };

export interface Outcome {
  status: number | string;
  stdout: string;
  stderr: string;
}

interface RunOptions {
  input?: string | Buffer;
  env?: Record<string, string | undefined>;
  /** Arguments of the shell's `ulimit`, one limit each. */
  limits?: string[];
}

/** A scratch folder that is removed after the test. */
export class Folder {
  readonly root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-test-")));

  constructor(files: Record<string, string | Buffer> = {}) {
    onTestFinished(() => fs.rmSync(this.root, { recursive: true, force: true }));
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  path(name: string): string {
    return path.join(this.root, name);
  }

  write(name: string, content: string | Buffer): void {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), content);
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), "utf8");
  }

  /** Every file below `name`, sorted. */
  list(name = "."): string[] {
    const names = fs.readdirSync(this.path(name), { recursive: true, encoding: "utf8" });
    return names
      .filter((file) => fs.lstatSync(this.path(path.join(name, file))).isFile())
      .map((file) => file.replaceAll(path.sep, "/"))
      .toSorted();
  }

  async node(words: string[], { input = "", env, limits }: RunOptions = {}): Promise<Outcome> {
    const shell = limits ? ["sh", "-c", `${limits.map((limit) => `ulimit ${limit} && `).join("")}exec "$@"`, "sh"] : [];
    const [program, ...rest] = [...shell, process.execPath, ...words];
    const child = spawn(program, rest, { cwd: this.root, env: { ...process.env, NODE_PATH: "", ...env } });
    child.stdin.on("error", () => {}).end(input);
    const ended = new Promise<number | string>((resolve) =>
      child.on("close", (status, signal) => resolve(status ?? signal)),
    );
    const [status, stdout, stderr] = await Promise.all([ended, text(child.stdout), text(child.stderr)]);
    return { status, stdout, stderr };
  }

  expand(words: string[], options?: RunOptions): Promise<Outcome> {
    return this.node([MAIN, "expand", ...words], options);
  }
}

/** Runs an expansion and gives its export `result`. A JSX element is `{ tag, props, children }`. */
export function resultOf(code: string, syntax?: "ts" | "tsx"): unknown {
  if (/partialCall\.macro/.test(code.replace(/^\/\/.*/gm, ""))) throw new Error(`The macro was not expanded:\n${code}`);
  const exports: { result?: unknown } = {};
  const h = (tag, props, ...children) => ({ tag, props, children });
  new Function("exports", "h", toScript(code.replace(/^#!.*/, ""), syntax))(exports, h);
  return exports.result;
}

export function errorOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
