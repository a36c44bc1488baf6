import { spawnSync } from "node:child_process";
import { loadedModuleOf, SCRIPT_FILE } from "../setup/read/parsed";
import { installedVersion } from "../setup/versions";
import { sourceRunBy, type Package } from "../workspace";
import type { SetUpContext, Tool } from "./tool";
import { alreadyIn, writeWholeText } from "../setup/write/edits";
import { prependInToml } from "../setup/write/toml";

const ENTRY = "partial-call/bun";

const isPage = (name = ""): boolean => name.endsWith(".html");

export const bun: Tool = {
  name: "Bun",
  files: /^bunfig\.toml$/,
  program: "bun",
  needs: ["bun", "1.5"],
  version: (owner) => installedVersion(owner, "bun") ?? versionOnPath(owner),
  blank: {
    file: "bunfig.toml",
    text: "",
    // Many projects use Bun only to install packages and to start scripts.
    isFor: (command, owner) =>
      command.words[0] === "test" ||
      (command.words[0] !== "build" && (command.words.some(isPage) || sourceRunBy(command, owner) !== undefined)),
  },
  lines: `preload = ["${ENTRY}"]\n\n[test]\npreload = ["${ENTRY}"]`,
  runs: ({ program, words }) => program === "bun" && words[0] !== "build",
  loads(config) {
    const runsTests = config.commands.some(({ words }) => words[0] === "test");
    const search = { module: "bun:test", defaults: ["**/*[._]{test,spec}.*"], folders: /^test\.root$/ };
    return {
      entries: [...config.givenTo(({ words }) => words[0] !== "test"), ...config.named(/^preload$/)],
      tests: runsTests ? [...config.tests(search), ...config.named(/^test\.preload$/)] : [],
    };
  },
  setUp(config) {
    const { file, project, note } = config;
    const before = project.text(file);
    // `bun test` has a list of its own, and so has the bundler behind HTML routes.
    let after = prependInToml(prependInToml(before, [], "preload", ENTRY), ["test"], "preload", ENTRY);
    if (servesPages(config)) after = prependInToml(after, ["serve", "static"], "plugins", ENTRY);
    if (after === before) return [alreadyIn({ name: file })];
    note(
      "Bun now loads partial-call when it runs a file. If it does so in production, make that a regular dependency.",
    );
    return [writeWholeText(file, after)];
  },
};

/** Whether Bun bundles an HTML page: one that its command is given, or that a server imports as a route. */
function servesPages({ owner, project }: SetUpContext): boolean {
  if (!owner.files.some(isPage)) return false;
  if (owner.commands.some(({ program, words }) => program === "bun" && words[0] !== "build" && words.some(isPage)))
    return true;
  return owner.files
    .filter((file) => SCRIPT_FILE.test(file) && project.holds(file, ".html"))
    .some((file) => project.parsed(file).nodes.some((node) => isPage(loadedModuleOf(node))));
}

/** Asks the Bun that a script would start. Where there is none, the one that package.json pins counts. */
function versionOnPath({ folder, manifest }: Package): string | undefined {
  const { stdout } = spawnSync("bun", ["--version"], { cwd: folder, encoding: "utf8", timeout: 10_000 });
  return /^\d[\d.]+/.exec(stdout ?? "")?.[0] ?? /^bun@([\d.]+)/.exec(String(manifest.packageManager))?.[1];
}
