import { sourceRunBy } from "../workspace";
import type { Tool } from "./tool";
import { alreadyIn, replaceText } from "../setup/write/changes";
import { prependInToml } from "../setup/write/toml";

const ENTRY = "partial-call/bun";

export const bun: Tool = {
  name: "Bun",
  files: /^bunfig\.toml$/,
  program: "bun",
  blank: {
    file: "bunfig.toml",
    text: "",
    // Many projects use Bun only to install packages and to start scripts.
    isFor: (command, owner) =>
      command.words[0] === "test" || (command.words[0] !== "build" && sourceRunBy(command, owner) !== undefined),
  },
  lines: `preload = ["${ENTRY}"]\n\n[test]\npreload = ["${ENTRY}"]`,
  setUp({ file, project, note }) {
    const before = project.text(file);
    // `bun test` has a list of its own.
    const after = prependInToml(prependInToml(before, undefined, "preload", ENTRY), "test", "preload", ENTRY);
    if (after === before) return [alreadyIn({ file })];
    note(
      "Bun now loads partial-call when it runs a file. If it does so in production, make that a regular dependency.",
    );
    return [replaceText(file, 0, before.length, after)];
  },
};
