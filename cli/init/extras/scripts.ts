// Advice for the scripts of a package.json that run or compile source with a program which has no config to edit.
import path from "node:path";
import { shown } from "../../../project/files/paths";
import { optionOf, type ShellCommand } from "../../../project/commands";
import { sourceRunBy, type Package } from "../../../project/workspace";
import { readTsconfig } from "../../../project/tsconfig";

const REGISTER = "--import partial-call/register";

export function adviseOnScripts(owner: Package): string[] {
  const where = shown(path.join(owner.folder, "package.json"));
  const running = owner.commands.filter((command) => runsSource(command, owner));
  const notes = owner.commands.flatMap((command) => {
    const advice = compilerAdvice(command, owner);
    return advice ? [`${where}: the script "${command.script}" ${advice}`] : [];
  });
  if (running.length === 0) return notes;
  const lines = running.map(({ script, program, words }) => {
    // tsx wants its subcommand before any option.
    const at = words[0] === "watch" ? 1 : 0;
    return `\n    ${script}: ${[program, ...words.toSpliced(at, 0, REGISTER)].join(" ")}`;
  });
  return [`${where}: where one of these scripts runs code that uses a macro, write it so:${lines.join("")}`, ...notes];
}

function runsSource(command: ShellCommand, owner: Package): boolean {
  const { program, words, script } = command;
  if (program !== "node" && program !== "tsx") return false;
  // The whole script is searched, since NODE_OPTIONS may hold the flag.
  if ((owner.manifest.scripts as Record<string, string>)[script]!.includes("partial-call/register")) return false;
  return words.includes("--test") || sourceRunBy(command, owner) !== undefined;
}

function compilerAdvice(command: ShellCommand, owner: Package): string | undefined {
  const { program, words } = command;
  if (program === "esbuild" || (program === "bun" && words[0] === "build")) {
    const [api, entry] = program === "bun" ? ["Bun.build", "bun"] : ["esbuild.build", "esbuild"];
    return `uses a command that takes no plugins. Call ${api} with the plugin from partial-call/${entry} instead.`;
  }
  if (program !== "tsc" || words.some((word) => /^--(?:noEmit|emitDeclarationOnly)$/i.test(word))) return undefined;
  if (owner.commands.some((other) => other.program === "partial-call")) return undefined;
  const tsconfig = readTsconfig(path.resolve(owner.folder, optionOf(command, "-p", "--project") ?? "tsconfig.json"));
  const emits = tsconfig && !tsconfig.options.noEmit && !tsconfig.options.emitDeclarationOnly;
  return emits && tsconfig.files?.length !== 0
    ? "compiles with tsc, which expands no macros. Run `partial-call expand` first: see docs/command.md in the package."
    : undefined;
}
