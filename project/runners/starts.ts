// Finds each place where a project starts a program: scripts, shell files, Dockerfiles, workflows and other configs.
import path from "node:path";
import { commandsOf, type ShellCommand } from "../commands";
import { shown } from "../files/paths";
import { textOf } from "../imports/code";
import type { Package, Workspace } from "../workspace";
import type { Name } from "./names";

export interface Start {
  command: ShellCommand;
  /** The folder in which it runs, as far as that is known. */
  cwd: string;
  /** The file that holds it. */
  file: string;
  owner: Package | undefined;
}

/** The keys under which workflows, Compose files and the configs of hosts hold shell lines. */
const COMMAND_KEY: RegExp = /(?:^|\.)(?:run|cmd|exec|entrypoint|seed|\w*(?:script|commands?)|processes\.\w+)$/i;

/** For each kind of file that holds shell code, the way to that code. */
const SHELL_FILES: [name: RegExp, linesIn: (text: string) => string[]][] = [
  [/\.(?:ba|z)?sh$|\/\.husky\/[\w-]+$/, (text) => [text]],
  [/\/Procfile[^/]*$/, (text) => captures(text, /^[\w-]+:(.*)/gm)],
  [/\/(?:GNUm|M|m)akefile$|\/[Jj]ustfile$/, (text) => captures(text, /^[\t ]+[@-]*(.*)/gm)],
  [
    /[/.](?:Docker|Container)file[^/]*$/i,
    // In `CMD ["node", "a.js"]`, the words are already quoted as a shell would take them.
    (text) =>
      captures(text, /^\s*(?:RUN|CMD|ENTRYPOINT)\s+(?:--\S+\s+)*(.*)/gim).map((line) =>
        line.startsWith("[") ? line.replace(/^\[|\]\s*$|(?<="\s*),/g, " ") : line,
      ),
  ],
];

function captures(text: string, pattern: RegExp): string[] {
  return [...text.replace(/\\\n/g, " ").matchAll(pattern)].map(([, line]) => line!);
}

/** @param names Those of the project's configs. */
export function findStarts(project: Workspace, names: Name[]): Start[] {
  const inScripts = project.packages.flatMap((owner) =>
    owner.commands.map((command) => ({
      command,
      cwd: path.resolve(owner.folder, command.folder),
      file: path.join(owner.folder, "package.json"),
      owner,
    })),
  );
  const inFiles = project.tree.files.flatMap((file) => {
    const linesIn = SHELL_FILES.find(([name]) => name.test(file.replaceAll(path.sep, "/")))?.[1];
    return linesIn?.(textOf(file)).flatMap((line) => startsIn(line, file, project)) ?? [];
  });
  const inConfigs = names
    .filter(({ keys, text }) => COMMAND_KEY.test(keys) && text.includes(" "))
    .flatMap(({ text, file }) => startsIn(text.replace(/\$\{\{.*?\}\}/g, "$$UNKNOWN"), file, project));
  return [...inScripts, ...inFiles, ...inConfigs];
}

/** The commands of a line that stands outside `scripts`. They are taken to run in the package around the file. */
export function startsIn(line: string, file: string, project: Workspace): Start[] {
  const owner = project.ownerOf(file);
  const scripts = new Map(Object.entries(owner?.manifest.scripts ?? {}).map(([name, text]) => [name, String(text)]));
  return commandsOf(line, "", scripts).map((command) => ({
    command,
    cwd: path.resolve(owner?.folder ?? project.root, command.folder),
    file,
    owner,
  }));
}

/** `the scripts "a" and "b" of apps/web/package.json`, or the name of the file. All the starts are from one file. */
export function describeStarts(starts: Start[]): string {
  const file = shown(starts[0]!.file);
  const scripts = [...new Set(starts.flatMap(({ command }) => (command.script ? `"${command.script}"` : [])))];
  if (scripts.length === 0) return file;
  const listed = `the script${scripts.length > 1 ? "s" : ""} ${new Intl.ListFormat("en-GB").format(scripts)}`;
  return file === "package.json" ? listed : `${listed} of ${file}`;
}
