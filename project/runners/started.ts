// The runners that commands start. A command that is not known is a runner that does not expand.
import path from "node:path";
import { SCRIPT_FILE } from "../../transform/kinds";
import { optionOf, UNKNOWN, type ShellCommand } from "../commands";
import { route } from "../files/paths";
import { isCode } from "../imports/code";
import { dependsOn } from "../installed";
import { isOlder } from "../setup/versions";
import { readTsconfig, withReferences } from "../tsconfig";
import { entryPointsOf, filesAtEntry, sourcesOf, usualEntries } from "./built";
import { configsFor, type Configured } from "./configured";
import { FOREIGN, isIdle } from "./known";
import { TEST_MODULES, type Use } from "./loading";
import { filesNamed, type Named } from "./names";
import { BUILD_WITH_A_PLUGIN, OVERRULE, TEST_PATH, type Runner, type SearchedProject } from "./runner";
import { spawnedBy } from "./spawned";
import { describeStarts, type Start } from "./starts";

const REGISTER = "--import partial-call/register";
/** These run files through Node's own loader, where `partial-call/register` sees them. */
const ON_NODE = /^(?:node|tsx|nodemon|mocha)$/;
/** These compile a file before `partial-call/register` sees it. */
const COMPILES_FIRST = /ts-node|swc-node|@swc\/register|@babel\/register|esbuild-register|sucrase|jiti/;
/** The value of such an option is not loaded. */
const NOT_AN_INPUT = /^(?:-[do]|--(?:out.*|dest.*|ignore.*|exclude.*|watch-path|external.*))$/i;

interface Started {
  runners: Runner[];
  /** For each config, the commands that run its tool. */
  uses: Map<Configured, Use[]>;
}

/** A runner that is not yet named, since several commands of one file may share it. */
type Part = Omit<Runner, "name" | "home"> & { title: string };

export function findStarted(starts: Start[], configs: Configured[], sources: SearchedProject): Started {
  const { project, graph } = sources;
  const uses = new Map(configs.map((config) => [config, [] as Use[]]));
  const groups = new Map<string, { starts: Start[]; parts: Part[] }>();
  const spawners = new Set(project.tree.files.filter((file) => isCode(file) && graph.scanOf(file).mayStartPrograms));
  const followed = new Set<string>();

  const add = (start: Start, part: Part): void => {
    const key = [start.file, part.title, part.expands, part.role, part.step.split("`")[0]].join("\0");
    if (!groups.has(key)) groups.set(key, { starts: [], parts: [] });
    groups.get(key)!.starts.push(start);
    groups.get(key)!.parts.push(part);
  };
  const read = (start: Start): Part | undefined => {
    const own = configsFor(start, configs);
    for (const config of own) uses.get(config)!.push({ command: start.command, named: argumentsOf(start, sources) });
    const isAlone = (): boolean =>
      starts.every((other) => other === start || !isSameScript(other, start) || isHelper(other.command));
    return own.length > 0 ? undefined : partOf(start, isAlone, sources);
  };

  for (const start of starts) {
    const part = read(start);
    if (!part) continue;
    if (ON_NODE.test(start.command.program)) {
      // What such a command starts in turn has its NODE_OPTIONS, but none of its flags.
      const reached = [...graph.reach(part.roots, "possible").keys()].filter((file) => spawners.has(file));
      for (const child of reached.flatMap((file) => spawnedBy(file, start.command.env, project))) {
        const inner = read(child);
        if (inner && ON_NODE.test(child.command.program) && inner.roots.length > 0) {
          const step = stepOnNode(start.command, true);
          add(start, { ...inner, title: part.title, step });
          part.step = step;
        } else if (inner) add(child, inner);
      }
      for (const file of reached) followed.add(file);
    }
    add(start, part);
  }
  for (const file of spawners)
    for (const child of followed.has(file) ? [] : spawnedBy(file, {}, project)) {
      const part = read(child);
      if (part) add(child, part);
    }

  const runners = [...groups.values()].map(({ starts: all, parts }): Runner => ({
    ...parts[0]!,
    name: `${parts[0]!.title}, in ${describeStarts(all)}`,
    home: all[0]!.owner?.folder ?? project.root,
    roots: parts.flatMap(({ roots }) => roots),
    guesses: parts.flatMap(({ guesses = [] }) => guesses),
    built: parts.flatMap(({ built = [] }) => built),
  }));
  return { runners, uses };
}

const NOTHING: Named = { files: [], matched: [], inside: [] };

function isSameScript(a: Start, b: Start): boolean {
  return a.file === b.file && a.command.script === b.command.script;
}

/** Whether a command neither builds nor starts a script that might. */
function isHelper({ program }: ShellCommand): boolean {
  return isIdle(program) && !/^(?:npm|pnpm|yarn|turbo|nx|lerna|run-.|npm-run-all)$/.test(program);
}

/** @param isAlone Whether it is the only command of its script that could build anything. */
function partOf(start: Start, isAlone: () => boolean, sources: SearchedProject): Part | undefined {
  const { command, cwd, owner } = start;
  const { program, words, script } = command;
  const { project } = sources;
  if (isIdle(program) || /^(?:lint|fmt|format|check|install|types)$/.test(words[0] ?? "")) return undefined;
  if (/^(?:tsc|tsgo|tspc|tsc-watch)$/.test(program)) return compilerPart(start, sources);
  const named = argumentsOf(start, sources);
  if (program === "partial-call") {
    const roots = [...named.files, ...named.matched, ...named.inside];
    const writesTree = optionOf(command, "--out-dir") !== undefined;
    return writesTree ? { title: "partial-call", expands: true, step: "", role: "app", roots } : undefined;
  }

  const isOnNode = ON_NODE.test(program);
  // Node does not take a.js for a.ts, so that is the name of compiled output.
  const isCompiled = (file: string): boolean =>
    program === "node" && /\.tsx?$/.test(file) && !words.some((word) => /\.tsx?\b/.test(word));
  const runsTests = program === "mocha" || words.includes("--test") || (!isOnNode && /^test\b/.test(script));
  const foreign = FOREIGN.find((one) => one.program?.test(program) || one.program?.test(`${program} ${words[0]}`));
  if (foreign?.unless && owner && dependsOn(owner.folder, foreign.unless)) return undefined;
  const isRegistered = isOnNode && registers(command);
  // Node runs no folder. Outside `scripts`, most commands that are given one deploy or copy it.
  const isSure = runsTests || isOnNode || script !== "" || foreign !== undefined;
  const wide = [...named.matched, ...(isOnNode && !runsTests ? [] : named.inside)];
  const conventional = foreign?.loads?.flatMap((glob) => project.tree.matching(cwd, glob)).filter(isCode) ?? [];
  const roots = [...named.files.filter((file) => !isCompiled(file)), ...(isSure ? wide : []), ...conventional];
  const paths = words.filter((word) => /^[^-].*\//.test(word)).map((word) => path.resolve(cwd, word));
  const isMissingScript = (file: string): boolean =>
    SCRIPT_FILE.test(file) && !file.includes(UNKNOWN) && !project.has(file);
  const built = [
    ...named.files.filter(isCompiled),
    // Beside a source, as in `node -r ./setup.js dist/main.js`, only the name of a script is taken for built output.
    ...paths
      .filter((output) => named.files.length + wide.length === 0 || isMissingScript(output))
      .flatMap((output) => (owner ? sourcesOf(output, owner, project) : [])),
  ];
  if (roots.length === 0 && built.length > 0)
    return {
      title: `whatever builds the output for ${program}`,
      expands: false,
      step: BUILD_WITH_A_PLUGIN,
      role: "app",
      roots,
      built,
    };
  if (owner && words.includes("."))
    roots.push(...entryPointsOf(owner).flatMap((entry) => filesAtEntry(entry, owner.folder, project)));

  const namesNothing = roots.length === 0;
  if (runsTests && script !== "" && (namesNothing || (program === "mocha" && wide.length === 0)))
    roots.push(...usualTests(start, isRegistered, sources));
  const isUnknown = namesNothing && !isOnNode && script !== "" && program !== "bun";
  const isMainScript = /^(?:build|dev|start|serve)$/.test(script) && words.every((word) => !word.includes("/"));
  if (isUnknown && !foreign && owner && isMainScript && isAlone()) roots.push(...usualEntries(owner, project));
  if (roots.length + wide.length === 0 && !isUnknown) return undefined;
  const isPastHooks =
    program === "mocha" && !hooksSeeRequiredModules() && roots.some((root) => isRequiredModule(root, sources));
  const stepForNode = `${isPastHooks ? `${NEEDS_NEWER_NODE} ` : ""}${stepOnNode(command, program === "mocha")}`;
  const title = foreign?.name ?? (program === UNKNOWN ? "a program" : program);
  return {
    title,
    expands: isRegistered && !isPastHooks,
    step: foreign?.step ?? (isOnNode ? stepForNode : stepForUnknown(title)),
    role: runsTests ? "tests" : "app",
    roots,
    built: isRegistered ? [] : built,
    guesses: isSure ? [] : [wide],
    isUnknown,
    runsPrograms: named.files.length > 0 && wide.length === 0,
  };
}

/** The code that a command names, also inside an option or a piece of code, as in `node -e "import('./a.js')"`. */
function argumentsOf({ command, cwd, file }: Start, { project }: SearchedProject): Named {
  const { program, words, env, script } = command;
  const given = words
    .flatMap((word) => (word.startsWith("-") ? word.split(/=(.*)/s).slice(0, 2) : word))
    .filter((word, index, all) => !word.startsWith("-") && !NOT_AN_INPUT.test(all[index - 1] ?? ""))
    // A first word such as `test` or `build` is a subcommand, even where a folder has that name.
    .filter(
      (word) =>
        word !== words[0] ||
        !/^(?:test|build|dev|start|run|serve|watch|generate|deploy)$/.test(word) ||
        program === "mocha",
    );
  const pieces = [...given, ...Object.values(env), ...(program.includes("/") ? [program] : [])].flatMap((word) =>
    /[\s"']/.test(word) ? [word, ...word.split(/[\s"'`()=;]+/).filter((piece) => /\.\w/.test(piece))] : word,
  );
  const all = pieces.map((piece) => {
    // Node adds the extension, as in `node server`.
    const name = ON_NODE.test(program) && /^[\w-]+$/.test(piece) ? `./${piece}` : piece;
    const near = filesNamed(name, script === "" ? [cwd, path.dirname(file)] : [cwd], project);
    if (near.files.length + near.matched.length + near.inside.length > 0 || !/\.[cm]?[jt]sx?$/.test(piece)) return near;
    // A workflow's `working-directory`, or a package manager's filter, may lead into any package.
    const isElsewhere =
      script === "" ||
      /\s(?:--filter|-F|-C|--dir|--cwd|--prefix|-w|--workspace|workspace)\b/.test(lineOf(command, file, project));
    const files = isElsewhere
      ? project.packages.flatMap(({ folder }) => filesNamed(piece, [folder], project).files)
      : [];
    return { ...NOTHING, files };
  });
  return {
    files: all.flatMap(({ files }) => files),
    matched: all.flatMap(({ matched }) => matched),
    inside: all.flatMap(({ inside }) => inside),
  };
}

function lineOf({ script }: ShellCommand, file: string, project: SearchedProject["project"]): string {
  return String(Object(project.ownerOf(file)?.manifest.scripts)[script]);
}

/** The tests that a runner finds by itself. One that is not known is taken to look in test/ and spec/. */
function usualTests({ command, cwd }: Start, expands: boolean, { project, graph }: SearchedProject): string[] {
  const files = project.tree.under(cwd).filter((file) => isCode(file) && TEST_PATH.test(route(cwd, file)));
  if (command.words.includes("--test")) return files.filter((file) => graph.imports(file, /^node:test$/));
  const own = new RegExp(`^${command.program.replace(/\W/g, ".")}$`);
  return files
    .filter((file) => graph.imports(file, own) || !graph.imports(file, TEST_MODULES))
    .filter((file) => (expands ? /\.(?:test|spec)\.|^(?:test|spec)\// : /^(?:test|spec)\//).test(route(cwd, file)));
}

/** tsc loads files only where it writes JavaScript. */
function compilerPart({ command, cwd }: Start, { project }: SearchedProject): Part | undefined {
  const { words } = command;
  if (
    words.some(
      (word, at) => /^--(?:noEmit|emitDeclarationOnly|version|clean)$/i.test(word) && words[at + 1] !== "false",
    )
  )
    return undefined;
  const isBuild = words.includes("-b") || words.includes("--build");
  const given = isBuild
    ? words.filter((word) => !word.startsWith("-"))
    : [optionOf(command, "-p", "--project") ?? []].flat();
  const tsconfigs = (given.length > 0 ? given : ["."])
    .map((name) => path.resolve(cwd, name, name.endsWith(".json") ? "" : "tsconfig.json"))
    .flatMap((file) => (isBuild ? withReferences(file) : (readTsconfig(file) ?? [])))
    .filter(
      ({ options }) => !(options.noEmit || options.emitDeclarationOnly) || optionOf(command, "--noEmit") === "false",
    );
  const listed = words.flatMap((word) => (/\.[cm]?[jt]sx?$/.test(word) ? project.tree.matching(cwd, word) : []));
  const inputs = tsconfigs.flatMap((tsconfig) => {
    const folders = [...(tsconfig.include ?? []), ...(tsconfig.files ?? [])].some((one) =>
      route(path.dirname(tsconfig.file), one).startsWith(".."),
    );
    return project.tree.under(folders ? project.root : path.dirname(tsconfig.file)).filter(tsconfig.includes);
  });
  const roots = (listed.length > 0 ? listed : inputs).filter(isCode);
  const step =
    'tsc takes no plugin. If it only checks types there, pass --noEmit. If it builds, let it compile the tree that `partial-call expand src --out-dir expanded` writes: see "Building with tsc" in the docs.';
  return roots.length > 0 ? { title: command.program, expands: false, step, role: "app", roots } : undefined;
}

const NEEDS_NEWER_NODE =
  "Mocha loads ES modules with `require`, and what they import is expanded only on Node 22.22.3, 24.11.1, 25.1 or later. Use one of those, also to run this command.";

function hooksSeeRequiredModules(): boolean {
  const { node } = process.versions;
  const oldest = ["22.22.3", "24.11.1"].find((version) => parseInt(version) === parseInt(node)) ?? "25.1";
  return !isOlder(node, oldest);
}

/** Mocha takes a .mjs file with `import()`, and any other with `require`. */
function isRequiredModule(file: string, { project }: SearchedProject): boolean {
  return /\.[jt]sx?$/.test(file) && project.ownerOf(file)?.manifest.type === "module";
}

function registers({ program, words, env }: ShellCommand): boolean {
  const options = [env.NODE_OPTIONS ?? "", ...words].join(" ");
  // nodemon hands a TypeScript file to ts-node.
  if (COMPILES_FIRST.test(options) || (program === "nodemon" && /\.[cm]?tsx?\b/.test(options))) return false;
  // After the file, a flag is an argument for the program.
  const end = words.findIndex(
    (word, at) => /\.[cm]?[jt]sx?$/.test(word) && !/^(?:-r|--(?:require|import))$/.test(words[at - 1] ?? ""),
  );
  const flags = program === "mocha" ? [] : words.slice(0, end < 0 ? undefined : end);
  return /--import[= ]partial-call\/register\b/.test([env.NODE_OPTIONS, ...flags].join(" "));
}

/** @param mustInherit Whether the files are loaded in another process, which gets the variables but not the flags. */
function stepOnNode({ program, words, env }: ShellCommand, mustInherit: boolean): string {
  const options = [env.NODE_OPTIONS, ...words].join(" ");
  if (COMPILES_FIRST.test(options) || (program === "nodemon" && /\.[cm]?tsx?\b/.test(options)))
    return `Its TypeScript loader takes no plugin. Load the files with \`${program === "mocha" ? `NODE_OPTIONS="${REGISTER} --import tsx" mocha` : `tsx ${REGISTER}`}\` instead.`;
  const written = words.map((word) => (/[\s*?{(]/.test(word) ? JSON.stringify(word) : word));
  // tsx wants its subcommand before any option.
  const line = mustInherit
    ? [`NODE_OPTIONS="${[env.NODE_OPTIONS ?? [], REGISTER].flat().join(" ")}"`, program, ...written]
    : [program, ...written.toSpliced(words[0] === "watch" ? 1 : 0, 0, REGISTER)];
  const example = words.some((word) => word.includes(UNKNOWN)) ? `${program} ${REGISTER}` : line.join(" ");
  return `${mustInherit ? "Set NODE_OPTIONS, which also reaches the processes that it starts" : "Load partial-call first"}, as in \`${example}\`. The package must be installed wherever that runs.`;
}

function stepForUnknown(title: string): string {
  return `partial-call has no set-up for ${title}. If it expands the macros, or does not run these files, ${OVERRULE}.`;
}
