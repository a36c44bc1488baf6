// A copy of the project in the temporary folder, where attempts are compiled. The user's own files never hold one.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { isRunning } from "../../../project/files/drafts";
import { describe } from "../../../project/failures";
import { contains, foldersUp, isTaken, realPath } from "../../../project/files/paths";
import { atExit } from "../../shared/process";

const NAME = /^partial-call-shadow-(\d+)-/;
/** What a compiler may read. Files that git ignores count too, since they hold built and generated types. */
const COMPILED = /\.(?:[cm]?[jt]sx?|jsonc?|vue|svelte)$/;
const CACHE = /^\.(?:git|hg|yarn|cache|turbo|nx|pnpm-store|venv)$/;
const OUR_PACKAGE = path.dirname(require.resolve("partial-call/package.json"));

export class Shadow {
  /** Holds the copy, at the project's own absolute path, and whatever the compiler emits. */
  readonly folder: string;
  readonly remove: () => void;

  /** @param root A real path. */
  constructor(private readonly root: string) {
    removeAbandoned();
    this.folder = realPath(fs.mkdtempSync(path.join(os.tmpdir(), `partial-call-shadow-${process.pid}-`)));
    this.remove = atExit(() => fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 }));
    try {
      this.copy(root);
      for (const parent of foldersUp(root).slice(1)) this.copyModules(path.join(parent, "node_modules"));
      // The last place where an import looks. It gives the macros their types in a project that has not installed them.
      link(OUR_PACKAGE, path.join(this.folder, "node_modules/partial-call"));
    } catch (error) {
      throw new Error(`cannot copy the project to ${os.tmpdir()} to check it: ${describe(error)}.`);
    }
  }

  /** Where a path of the project lies in the copy. */
  pathOf(file: string): string {
    return path.join(this.folder, "copy", path.relative(path.parse(file).root, file));
  }

  /** The way back. A path outside the copy stays as it is. */
  originalOf(file: string): string {
    const copy = path.join(this.folder, "copy");
    return contains(copy, file) ? path.join(path.parse(this.root).root, path.relative(copy, file)) : file;
  }

  /** Whether writing to this path would change the copy, and nothing of the user's through a link. */
  holds(file: string): boolean {
    return contains(this.folder, realPath(file));
  }

  write(file: string, text: string): void {
    const target = this.pathOf(file);
    if (!this.holds(target)) throw new Error(`${file} is installed or linked here, so it cannot be checked.`);
    try {
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(target, text);
    } catch (error) {
      throw new Error(`cannot write to ${os.tmpdir()}: ${describe(error)}.`);
    }
  }

  private copy(folder: string): void {
    const target = this.pathOf(folder);
    fs.mkdirSync(target, { recursive: true });
    for (const entry of entriesOf(folder)) {
      const file = path.join(folder, entry.name);
      if (entry.name === "node_modules") this.copyModules(file);
      else if (entry.isSymbolicLink()) link(this.destinationOf(file), path.join(target, entry.name), file);
      else if (entry.isDirectory()) {
        if (!CACHE.test(entry.name) && file !== this.folder) this.copy(file);
      } else if (entry.isFile() && COMPILED.test(entry.name)) copyIfReadable(file, path.join(target, entry.name));
    }
  }

  /** Installed packages are linked, not copied. The link to a package of the workspace has to lead to its copy. */
  private copyModules(folder: string): void {
    const packages = entriesOf(folder).flatMap(({ name }) => {
      const file = path.join(folder, name);
      return name.startsWith("@") ? entriesOf(file).map((inner) => path.join(file, inner.name)) : [file];
    });
    if (packages.some((file) => this.isOwn(realPath(file))))
      for (const file of packages) link(this.destinationOf(file), this.pathOf(file), file);
    else if (packages.length > 0) link(folder, this.pathOf(folder));
  }

  private destinationOf(file: string): string {
    const real = realPath(file);
    return this.isOwn(real) ? this.pathOf(real) : real;
  }

  private isOwn(real: string): boolean {
    return contains(this.root, real) && !path.relative(this.root, real).split(path.sep).includes("node_modules");
  }
}

/** Nothing for a folder that is missing or closed to us, as it would be to the compiler. */
function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function copyIfReadable(file: string, target: string): void {
  try {
    // Not `copyFile`, which would also copy a read-only mode.
    fs.writeFileSync(target, fs.readFileSync(file));
  } catch (error) {
    if (!["EACCES", "ENOENT"].includes((error as NodeJS.ErrnoException).code!)) throw error;
  }
}

/** Windows lets anyone make a junction to a folder, but not a link to a file. So only files that a compiler reads get one. */
function link(destination: string, name: string, model: string = destination): void {
  if (!fs.existsSync(model) || isTaken(name)) return;
  const isFolder = fs.statSync(model).isDirectory();
  if (!isFolder && (!COMPILED.test(name) || path.basename(name).startsWith("."))) return;
  fs.mkdirSync(path.dirname(name), { recursive: true });
  fs.symlinkSync(destination, name, isFolder ? "junction" : "file");
}

/** A run that was killed could not remove its own. */
function removeAbandoned(): void {
  for (const { name } of entriesOf(os.tmpdir())) {
    const pid = NAME.exec(name)?.[1];
    if (!pid || isRunning(Number(pid))) continue;
    try {
      fs.rmSync(path.join(os.tmpdir(), name), { recursive: true, force: true });
    } catch {
      // It is another user's.
    }
  }
}
