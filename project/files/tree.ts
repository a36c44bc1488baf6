// A project's files in memory, so that a path, a folder or a pattern can be looked up without the disk.
import path from "node:path";
import picomatch from "picomatch";
import { UNKNOWN } from "../commands";

export class FileTree {
  private readonly all: ReadonlySet<string>;
  private readonly byFolder = new Map<string, string[]>();

  /** @param files Absolute. */
  constructor(readonly files: string[]) {
    this.all = new Set(files);
    for (const file of files)
      for (let end = file.lastIndexOf(path.sep); end > 0; end = file.lastIndexOf(path.sep, end - 1)) {
        const folder = file.slice(0, end);
        if (!this.byFolder.get(folder)?.push(file)) this.byFolder.set(folder, [file]);
      }
  }

  has(file: string): boolean {
    return this.all.has(file);
  }

  /** The files in a folder, at any depth. */
  under(folder: string): string[] {
    return this.byFolder.get(folder) ?? [];
  }

  /** The files that a glob matches, or a path with `UNKNOWN` parts. Such a part may stand for several folders. */
  matching(folder: string, pattern: string): string[] {
    const parts = pattern.split("/");
    const firstOpen = parts.findIndex(isPattern);
    if (firstOpen < 0) return [path.resolve(folder, pattern)].filter((file) => this.has(file));
    const base = path.resolve(folder, parts.slice(0, firstOpen).join("/"));
    const files = this.under(base);
    if (files.length === 0) return [];
    const rest = parts.slice(firstOpen).join("/");
    const open = new RegExp(`^${rest.split(UNKNOWN).map(escapeRegExp).join(".*")}$`);
    const matches = rest.includes(UNKNOWN) ? (name: string) => open.test(name) : picomatch(rest, { dot: true });
    return files.filter((file) => matches(file.slice(base.length + 1).replaceAll(path.sep, "/")));
  }
}

export function isPattern(text: string): boolean {
  return /[*?{…]|[+@!]\(/.test(text);
}

function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
