// A user's project: a copy of a folder, outside the checkout, with the packed tarball installed.
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { run, serve, watch, type Environment, type Outcome, type Server } from "./process";

export const ROOT = path.resolve(__dirname, "../../..");
export const FOLDER = process.env.E2E_FOLDER;
export const fixture = (name: string): string => path.join(ROOT, "tests/e2e/fixtures", name);

const readJson = (file: string) => JSON.parse(fs.readFileSync(file, "utf8"));

export const CLIENTS = {
  pnpm: path.join(FOLDER, "drivers/node_modules/.bin/pnpm"),
  yarn: path.join(FOLDER, "drivers/node_modules/.bin/yarn"),
};

const INSTALL = {
  npm: "npm install --prefer-offline --ignore-scripts --no-audit --no-fund".split(" "),
  pnpm: [CLIENTS.pnpm, "install", "--prefer-offline", "--ignore-scripts", "--no-frozen-lockfile"],
  yarn: [CLIENTS.yarn, "install"],
};

export class Project {
  readonly folder: string;

  constructor(name: string) {
    this.folder = path.join(FOLDER, name);
  }

  copy(from: string, to = "."): this {
    const filter = (file: string): boolean => !["node_modules", ".next", "dist"].includes(path.basename(file));
    fs.cpSync(from, this.path(to), { recursive: true, filter });
    return this;
  }

  /** The project's lockfile pins its tools, and the checkout's pins the dependencies of the package. */
  async install(client: keyof typeof INSTALL = "npm"): Promise<void> {
    const { packages } = readJson(path.join(ROOT, "package-lock.json"));
    // With the range in the key, a tool that needs another major version keeps it.
    const overrides = Object.fromEntries(
      Object.entries(packages[""].dependencies).map(([name, range]) => [
        `${name}@${range}`,
        packages[`node_modules/${name}`].version,
      ]),
    );
    const manifest = readJson(this.path("package.json"));
    manifest.devDependencies = { ...manifest.devDependencies, "partial-call": "file:../partial-call.tgz" };
    this.write(
      "package.json",
      JSON.stringify({
        ...manifest,
        ...{ npm: { overrides }, pnpm: { pnpm: { overrides } }, yarn: { resolutions: overrides } }[client],
      }),
    );
    // Yarn does not read npm's settings.
    const registry = client === "yarn" && (await this.succeed("npm config get registry")).stdout.trim();
    await this.succeed(INSTALL[client], registry ? { YARN_NPM_REGISTRY_SERVER: registry } : {});
  }

  path(file: string): string {
    return path.join(this.folder, file);
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), "utf8");
  }

  write(file: string, text: string | Buffer): void {
    fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), text);
  }

  /** Writes each file below `folder`. */
  writeAll(folder: string, files: Record<string, string | Buffer>): void {
    for (const [name, text] of Object.entries(files)) this.write(path.join(folder, name), text);
  }

  /** Replaces text until the current test ends, and returns the number of the line that it changed. */
  async edit(file: string, from: string, to: string): Promise<number> {
    // Watchers drop a change that follows another too closely, and a test edits faster than a person.
    await sleep(500);
    const before = this.read(file);
    if (!before.includes(from)) throw new Error(`${file} does not hold ${from}`);
    // These run last to first, so the file ends as it began.
    onTestFinished(() => this.write(file, before));
    // Renamed into place, so that a watcher never reads half a file.
    const draft = path.join(FOLDER, "draft");
    fs.writeFileSync(
      draft,
      before.replace(from, () => to),
    );
    fs.renameSync(draft, this.path(file));
    return before.slice(0, before.indexOf(from)).split("\n").length;
  }

  remove(file: string): void {
    fs.rmSync(this.path(file), { recursive: true, force: true, maxRetries: 5 });
  }

  run(command: string | string[], environment?: Environment): Promise<Outcome> {
    return run(this.folder, words(command), environment);
  }

  async succeed(command: string | string[], environment?: Environment): Promise<Outcome> {
    const outcome = await this.run(command, environment);
    if (outcome.status !== 0) throw new Error(`${words(command).join(" ")} failed:\n${outcome.log}`);
    return outcome;
  }

  /** Runs a command that does not end, such as a watcher, until the current test does. It gives the log so far. */
  watch(command: string, environment?: Environment): () => string {
    return watch(this.folder, words(command), environment).log;
  }

  serve(command: string, environment?: Environment): Promise<Server> {
    return serve(this.folder, words(command), environment);
  }
}

const words = (command: string | string[]): string[] => (typeof command === "string" ? command.split(" ") : command);

/** Some fixtures bring Node 24 as a package, for Linux on x64. Elsewhere their tests need it installed. */
export const HAS_NODE_24 =
  (process.platform === "linux" && process.arch === "x64") || process.version.startsWith("v24.");
