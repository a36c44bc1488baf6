// Chooses the checkers for the files that may change.
import path from "node:path";
import { type Config, Configs } from "../../compiler";
import { Failures } from "../../project/failures";
import { repositoryOf } from "../../project/files/git";
import { listProjectFiles, packageOf, projectRoot, readPackage } from "../../project/files/list";
import { commonFolder, contains, foldersUp, realPath, shown } from "../../project/files/paths";
import { dependsOn, findExecutable } from "../../project/installed";
import type { Checker, Hearing } from "./checker";
import { CopyChecker, SharedCopy } from "./copy";
import { declarationsBy, errorsBy, errorsBySvelteCheck } from "./copy/compilations";
import { MemoryChecker } from "./memory";

export interface Panel {
  /** A project comes after those that it refers to. */
  checkers: Checker[];
  /** The files whose config no compiler can read, each with the reason. */
  blocked: Map<string, string>;
  close(): void;
}

export function panelFor(hearing: Hearing): Panel {
  const files = [...hearing.candidates.keys()];
  const root = rootOf(files);
  const configs = new Configs(root);
  const found = new Set(files.flatMap((file) => configs.checking(file)));

  const blocked = new Map<string, string>();
  const block = (config: string, reason: string): void => {
    for (const file of files) if (contains(path.dirname(config), file)) blocked.set(file, reason);
  };
  for (const { file, fault } of found) if (fault) block(file, `tsc cannot check ${shown(file)}: ${fault}`);
  for (const [file, { isInstalled, whyNot }] of configs.unread)
    if (isInstalled) block(file, `${shown(file)} cannot be checked: ${whyNot}.`);

  const copy = new SharedCopy(root, configs, hearing.candidates);
  const checkers = referencesFirst([...found], configs)
    .filter((config) => !config.fault)
    .flatMap((config) => checkersOf(config, hasUsers(config, configs), hearing, copy));
  return { checkers, blocked, close: () => copy.remove() };
}

/** TypeScript runs in memory. Only a tool that has no API for that, or for declarations, gets a copy of the project. */
function checkersOf(config: Config, isLibrary: boolean, hearing: Hearing, copy: SharedCopy): Checker[] {
  const folder = path.dirname(config.file);
  const usesVue = foldersUp(folder).some((parent) => dependsOn(parent, "vue-tsc"));
  const usesSvelte = [...hearing.candidates.keys(), ...config.files].some(
    (file) => /\.svelte$|\.svelte-kit/.test(file) && contains(folder, file),
  );
  const vueTsc = usesVue ? findExecutable("vue-tsc", folder) : undefined;
  const svelteCheck = usesSvelte ? findExecutable("svelte-check", folder) : undefined;
  const tsc = isLibrary && !config.compiler.canEmit ? findExecutable(config.compiler.package, folder) : undefined;
  // Under that option the type of `absent` is `never`, which hides mistakes. In memory `no-unsafe-absent` finds them.
  const modes = hearing.command === "convert" && config.options.exactOptionalPropertyTypes ? [false, true] : [false];
  const vueRuns = [...modes.map(errorsBy), ...(isLibrary ? [declarationsBy] : [])];
  const ofTypeScript = (): Checker[] => [
    new MemoryChecker(config, isLibrary ? "library" : "app", hearing),
    ...(modes.length > 1 && runsSecondCheck(folder) ? [new MemoryChecker(config, "loosened", hearing)] : []),
    ...(tsc ? [new CopyChecker(config, tsc, [declarationsBy], hearing, copy)] : []),
  ];
  return [
    ...(vueTsc ? [new CopyChecker(config, vueTsc, vueRuns, hearing, copy)] : ofTypeScript()),
    ...(svelteCheck ? [new CopyChecker(config, svelteCheck, modes.map(errorsBySvelteCheck), hearing, copy)] : []),
  ];
}

/** A project that has a script for the second check must still pass it, although that also refuses what is safe. */
function runsSecondCheck(folder: string): boolean {
  const scripts = [packageOf(folder), projectRoot(folder)].flatMap((it) =>
    Object.values(Object(readPackage(it)?.scripts)),
  );
  return scripts.some((script) => String(script).includes("--exactOptionalPropertyTypes false"));
}

/**
 * Whether code outside the project may rely on its types. A library often leaves its declarations to a bundler, and a
 * package of a workspace may be imported as source. So only an app has no users: a package with no entry, or a private one
 * that no other depends on.
 */
function hasUsers(config: Config, configs: Configs): boolean {
  const folder = path.dirname(config.file);
  const manifest = readPackage(folder);
  const beside = configs.startingIn(folder).filter(({ file }) => path.dirname(file) === folder);
  if (!manifest || beside.some(({ options }) => options.declaration || options.composite)) return true;
  if (!["exports", "main", "module", "types"].some((field) => field in manifest)) return false;
  return !manifest.private || isDependedOn(folder, String(manifest.name));
}

const manifests = new Map<string, string[]>();

function isDependedOn(folder: string, name: string): boolean {
  const root = repositoryOf(folder) ?? projectRoot(folder);
  if (!manifests.has(root))
    manifests.set(
      root,
      listProjectFiles([root], new Failures()).filter((file) => path.basename(file) === "package.json"),
    );
  return manifests.get(root)!.some((file) => {
    const { peerDependencies } = readPackage(path.dirname(file)) ?? {};
    return dependsOn(path.dirname(file), name) || Object.hasOwn(Object(peerDependencies), name);
  });
}

function referencesFirst(found: Config[], configs: Configs): Config[] {
  const seen = new Set<Config>();
  const visit = (config: Config | undefined): Config[] => {
    if (!config || seen.has(config)) return [];
    seen.add(config);
    return [...config.references.flatMap((file) => visit(configs.read(realPath(file)))), config];
  };
  return found.flatMap(visit).filter((config) => found.includes(config));
}

/** Wide enough for whatever a config extends or refers to. */
function rootOf(files: string[]): string {
  const here = realPath(".");
  const folders = [...new Set(files.map((file) => path.dirname(file)))];
  if (folders.some((folder) => contains(here, folder))) folders.push(here);
  return commonFolder(folders.map((folder) => repositoryOf(folder) ?? projectRoot(folder)));
}
