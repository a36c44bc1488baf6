import { execFileSync } from "node:child_process";

/** Runs the npm that started this script. On Windows the command `npm` is a batch file, which Node will not spawn. */
export function npm(args: string[], cwd: string): void {
  const script = process.env.npm_execpath;
  if (!script) throw new Error("Start this with `npm run`.");
  execFileSync(process.execPath, [script, ...args], { cwd, stdio: "pipe" });
}
