// TypeScript 7.0, whose API is an early form of 7.1's. It takes changed files through callbacks, and cannot emit.
import path from "node:path";
import type * as sync from "typescript-7/sync" with { "resolution-mode": "import" };
import { readTsconfig } from "../project/tsconfig";
import type { Config, Diagnostic } from "./compiler";
import { Layer } from "./layer";
import { NativeCompiler, type Question, type Session } from "./native";

/** The part of its `API` that differs. */
interface Client {
  updateSnapshot(request: { openProjects?: string[]; fileChanges?: object }): {
    getProject(config: string): sync.Project;
    dispose(): void;
  };
  close(): void;
}

export class EarlyNativeCompiler extends NativeCompiler {
  override readonly canEmit = false;

  /** This version tells neither a config's references nor its mistakes. An open program's `optionErrors` has those. */
  override readConfig(file: string): Config {
    return { ...super.readConfig(file), references: readTsconfig(file)?.references ?? [] };
  }

  override startSession(config: Config): Session {
    let layer = new Layer();
    // An answer of `undefined` sends the compiler to the disk.
    const fs = {
      readFile: (file: string) => layer.textOf(file),
      fileExists: (file: string) => layer.textOf(file) !== undefined || undefined,
      directoryExists: (folder: string) => layer.hasFolder(folder) || undefined,
    };
    const client = new this.api.API({ cwd: path.dirname(config.file), fs: fs as never }) as unknown as Client;
    let snapshot: ReturnType<Client["updateSnapshot"]> | undefined;
    return {
      load(next, changed) {
        layer = next;
        const old = snapshot;
        snapshot = client.updateSnapshot(old ? { fileChanges: { changed } } : { openProjects: [config.file] });
        old?.dispose();
        return snapshot.getProject(config.file);
      },
      close: () => client.close(),
    };
  }

  /** It takes one file at a time, and gives offsets in place of lines. */
  override diagnose(program: sync.Program, question: Question, files: string[]): Diagnostic[] {
    return files.flatMap((file) =>
      this.describe(
        program[question](file).map((diagnostic) => ({
          ...diagnostic,
          startPosition: program.getSourceFile(file)?.getLineAndCharacterOfPosition(diagnostic.pos),
        })),
      ),
    );
  }
}
