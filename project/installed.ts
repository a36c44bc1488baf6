// What a project has installed, and the command that would install more.
import fs from "node:fs";
import path from "node:path";
import { foldersUp, realPath } from "./files/paths";
import { projectRoot, readPackage } from "./files/list";

export interface Executable {
  /** The name of its command. */
  name: string;
  version: string;
  /** The script behind that command. */
  script: string;
}

const MANAGERS = [
  { name: "pnpm", lockfiles: ["pnpm-lock.yaml"], add: "pnpm add -D", remove: "pnpm remove" },
  { name: "yarn", lockfiles: ["yarn.lock"], add: "yarn add -D", remove: "yarn remove" },
  { name: "bun", lockfiles: ["bun.lock", "bun.lockb"], add: "bun add -d", remove: "bun remove" },
];
const NPM = { add: "npm install --save-dev", remove: "npm uninstall" };

/** The commands of the project's package manager. Each takes the names of packages. */
export function packageManager(folder: string): { add: string; remove: string } {
  const root = projectRoot(folder);
  const declared = String(readPackage(root)?.packageManager).split("@")[0];
  return (
    MANAGERS.find(({ name }) => name === declared) ??
    MANAGERS.find(({ lockfiles }) => lockfiles.some((name) => fs.existsSync(path.join(root, name)))) ??
    NPM
  );
}

/** The folder of a package, as an import in `folder` would find it. Global installs do not count. */
export function findPackage(name: string, folder: string): string | undefined {
  return foldersUp(folder)
    .map((parent) => path.join(parent, "node_modules", name))
    .find((candidate) => fs.existsSync(path.join(candidate, "package.json")));
}

/** The version of a package that is installed for the folder. */
export function findVersion(name: string, folder: string): string | undefined {
  const home = findPackage(name, folder);
  const version = home && readPackage(home)?.version;
  return typeof version === "string" ? version : undefined;
}

/** Yarn's Plug'n'Play has no node_modules. There the command can only have been started from the project's own install. */
export function canImport(name: string, folder: string): boolean {
  return "pnp" in process.versions || findPackage(name, folder) !== undefined;
}

/** The first command of a package that is installed for the folder. */
export function findExecutable(packageName: string, folder: string): Executable | undefined {
  const home = findPackage(packageName, folder);
  const { bin, version } = (home && readPackage(home)) || {};
  const [first] = typeof bin === "string" ? [[packageName, bin]] : Object.entries(bin ?? {});
  return first && { name: first[0]!, version: String(version), script: realPath(path.join(home!, first[1]!)) };
}

/** Whether the folder's own package.json asks for the package. */
export function dependsOn(folder: string, name: string): boolean {
  const { dependencies, devDependencies } = readPackage(folder) ?? {};
  return [dependencies, devDependencies].some((list) => Object.hasOwn(Object(list), name));
}
