// A user's project for `convert` and `eject`: committed to git, with this package and a compiler linked into it.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { Folder, MAIN } from "../support/cli";
import { ROOT } from "../support/engines";

export const ON_WINDOWS = process.platform === "win32";
export const MACRO = '"partial-call/partialCall.macro"';

export function tsconfig(options = {}, rest = {}): string {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "preserve",
    target: "es2022",
    lib: ["es2022"],
    types: [],
    skipLibCheck: true,
  };
  return JSON.stringify({ compilerOptions: { ...compilerOptions, ...options }, include: ["src"], ...rest });
}

/** A module with one spread that any compiler accepts as `port: port ?? absent`. */
export const PLAIN = `declare function connect(options: { host: string; port?: number }): void;
export function open(port: number | null): void {
  connect({ host: "db", ...(port != null && { port }) });
}
`;
export const CONVERTED = "port: port ?? absent";

export class App extends Folder {
  /** Where the command's temporary files go. */
  readonly temporary = new Folder();

  /** @param compiler The name under which the checkout has it installed, or `null` for none. */
  constructor(
    files: Record<string, string | Buffer>,
    readonly compiler: string | null = "typescript-7",
  ) {
    super({
      "package.json": '{ "type": "module" }',
      "tsconfig.json": tsconfig(),
      ".gitignore": "node_modules\n",
      ...files,
    });
    this.link("node_modules/partial-call", ROOT);
    if (compiler) this.install(compiler, "typescript");
    this.git("init");
    this.commit();
  }

  link(name: string, target: string): void {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.symlinkSync(path.resolve(this.root, target), this.path(name), "junction");
  }

  install(name: string, as = name): void {
    this.link(`node_modules/${as}`, path.join(ROOT, "node_modules", name));
  }

  git(...words: string[]): string {
    const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false", "core.autocrlf=false"];
    const args = [...settings.flatMap((setting) => ["-c", setting]), ...words];
    return execFileSync("git", args, { cwd: this.root, encoding: "utf8", stdio: "pipe" });
  }

  commit(): void {
    this.git("add", "--all");
    this.git("commit", "--allow-empty", "--message=.");
  }

  /** What differs from the last commit, with the files that git ignores. */
  changes(): string[] {
    const lines = this.git("status", "--porcelain", "--ignored", "--untracked-files=normal").split("\n");
    return lines.map((line) => line.slice(3)).filter((name) => name && !name.endsWith("node_modules/"));
  }

  /** Runs the command. */
  run(line: string, options = {}) {
    const folder = this.temporary.root;
    return this.node([MAIN, ...line.split(" ")], { env: { TMPDIR: folder, TEMP: folder }, ...options });
  }

  /** What the compiler prints. */
  tsc(...words: string[]): string {
    const script = path.join(ROOT, "node_modules", this.compiler, "bin/tsc");
    return spawnSync(process.execPath, [script, ...words], { cwd: this.root, encoding: "utf8" }).stdout;
  }
}
