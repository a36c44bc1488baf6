// A package of the lint corpus as a project that has installed TypeScript 7 and partial-call.
import fs from "node:fs";
import path from "node:path";
import { type Package, ROOT, run, withProject } from "../eslint/corpus.mjs";

export interface CompilerError {
  file: string;
  offset: number;
  message: string;
  /** A rewrite moves lines and changes how types print, so an error is known by its file, its code and the word it points at. */
  identity: string;
}

export class Project {
  constructor(
    readonly folder: string,
    readonly files: string[],
  ) {}

  /** The text of every source. */
  read(): Map<string, string> {
    return new Map(this.files.map((file) => [file, fs.readFileSync(path.join(this.folder, file), "utf8")]));
  }

  write(texts: Map<string, string>): void {
    for (const [file, text] of texts) fs.writeFileSync(path.join(this.folder, file), text);
  }

  /** Runs `partial-call`, and gives what it prints. The project is in no repository, hence `--force`. */
  command(...words: string[]): string {
    const summary = run(this.folder, "../dist/cli/main.js", [...words, "--force"]);
    if (!/found no new error/.test(summary)) throw new Error(`No compiler has checked this run:\n${summary}`);
    return summary;
  }

  tsc(...words: string[]): string {
    return run(this.folder, "typescript-7/bin/tsc", ["--pretty", "false", ...words]);
  }

  errors(): CompilerError[] {
    const found = this.tsc("--noErrorTruncation").matchAll(/^(\S+)\((\d+),(\d+)\): error (TS\d+): (.*(?:\n .*)*)/gm);
    return [...found].map(([, file = "", line, column, code, message = ""]) => {
      const text = fs.readFileSync(path.resolve(this.folder, file), "utf8");
      const offset = text.split("\n", Number(line) - 1).reduce((sum, it) => sum + it.length + 1, Number(column) - 1);
      // An old error at a literal is still that error when `compact` stands around the literal.
      const word = /(?:compact\()?(\w+|.)/.exec(text.slice(offset))?.[1];
      return { file, offset, message, identity: `${file}: ${code} at ${word}` };
    });
  }

  /** Each declaration file, as its sorted words and `?`s. The order of members and of a union means nothing. */
  declarations(): Map<string, string> {
    const out = fs.mkdtempSync(path.join(this.folder, "types-"));
    this.tsc(
      ..."--noEmit false --declaration --emitDeclarationOnly --removeComments --rootDir src --outDir".split(" "),
      out,
    );
    const files = fs.readdirSync(out, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".d.ts"));
    const wordsOf = (file: string): string[] => fs.readFileSync(path.join(out, file), "utf8").match(/\w+\??/g) ?? [];
    const found = new Map(
      files.map((file) => [
        file,
        String(
          wordsOf(file)
            .filter((word) => word !== "undefined")
            .toSorted(),
        ),
      ]),
    );
    fs.rmSync(out, { recursive: true });
    return found;
  }
}

export function newErrors(before: CompilerError[], after: CompilerError[]): CompilerError[] {
  const old = before.map(({ identity }) => identity);
  return after.filter(({ identity }) => !old.includes(identity) || !old.splice(old.indexOf(identity), 1));
}

export function inProject<Result>(item: Package, options: object, work: (project: Project) => Result): Result {
  return withProject(item, options, (folder, files) => {
    const modules = path.join(folder, "node_modules");
    const corpus = fs.realpathSync(modules);
    const links = new Map(fs.readdirSync(corpus).map((name) => [name, path.join(corpus, name)]));
    links.set("typescript", path.join(ROOT, "node_modules/typescript-7")).set("partial-call", ROOT);
    fs.unlinkSync(modules);
    fs.mkdirSync(modules);
    for (const [name, target] of links) fs.symlinkSync(target, path.join(modules, name), "junction");
    return work(new Project(folder, files));
  });
}
