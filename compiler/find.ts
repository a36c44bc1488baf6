// Finds the TypeScript that a project has installed. No other is ever used, since versions differ in what they accept.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { readPackage } from "../project/files/list";
import { foldersUp, realPath } from "../project/files/paths";
import { findPackage } from "../project/installed";
import { ClassicCompiler } from "./classic";
import type { Compiler } from "./compiler";
import { NativeCompiler } from "./native";
import { EarlyNativeCompiler } from "./native-early";

export interface NoCompiler {
  /** A clause, such as "TypeScript is not installed". */
  whyNot: string;
  /** Whether there is a TypeScript, although it cannot be used. */
  isInstalled: boolean;
}

/** The nightly builds of TypeScript 7 had a package of their own. */
const PREVIEW = "@typescript/native-preview";
const loaded = new Map<string, Compiler | NoCompiler>();

/** The TypeScript that an import in the folder would find. */
export function findCompiler(folder: string): Compiler | NoCompiler {
  const home = findPackage("typescript", folder) ?? findWithYarn(folder) ?? findPackage(PREVIEW, folder);
  if (!home) return { whyNot: "TypeScript is not installed", isInstalled: false };
  return loadCompiler(realPath(home));
}

/** @param home The folder of the package. */
export function loadCompiler(home: string): Compiler | NoCompiler {
  if (!loaded.has(home)) loaded.set(home, load(home));
  return loaded.get(home)!;
}

function load(home: string): Compiler | NoCompiler {
  const { name, version, exports = {} } = readPackage(home) ?? {};
  const unusable = (why: string): NoCompiler => ({ whyNot: `TypeScript ${version} ${why}`, isInstalled: true });
  const major = parseInt(String(version));
  if (major < 5) return unusable("is too old: 5.0 or later is needed");
  const require = createRequire(path.join(home, "package.json"));
  try {
    if (major < 7) return new ClassicCompiler(require(home));
    if (Object.hasOwn(Object(exports), "./sync"))
      return new NativeCompiler(String(name), String(version), require(`${name}/sync`), require(`${name}/ast`));
    if (Object.hasOwn(Object(exports), "./unstable/sync"))
      return new EarlyNativeCompiler(
        String(name),
        String(version),
        require(`${name}/unstable/sync`),
        require(`${name}/unstable/ast`),
      );
    return unusable("has no API that this version of partial-call knows");
  } catch (error) {
    return unusable(`cannot be loaded: ${(error as Error).message.split("\n")[0]}`);
  }
}

/** Yarn's Plug'n'Play keeps packages in archives, which only its own loader can find and read. */
function findWithYarn(folder: string): string | undefined {
  const loader = foldersUp(folder)
    .map((parent) => path.join(parent, ".pnp.cjs"))
    .find((file) => fs.existsSync(file));
  if (!loader) return undefined;
  try {
    if (!("pnp" in process.versions)) createRequire(loader)(loader).setup();
  } catch {
    return undefined;
  }
  // A package of a workspace may leave TypeScript to the root.
  for (const asker of [folder, path.dirname(loader)]) {
    try {
      return path.dirname(createRequire(path.join(asker, "package.json")).resolve("typescript/package.json"));
    } catch {
      // It does not depend on TypeScript.
    }
  }
  return undefined;
}
