// Which version of a tool a package has, and whether our entry works in it.
import { readPackage } from "../files/list";
import { foldersUp } from "../files/paths";
import { findVersion } from "../installed";
import type { Package } from "../workspace";
import { Unsafe } from "./read/parsed";

export class TooOld extends Unsafe {}

export function installedVersion({ folder }: Package, name: string): string | undefined {
  return findVersion(name, folder);
}

/** The installed version, or else the lowest that the nearest package.json which names the package allows. */
export function versionIn(owner: Package, name: string): string | undefined {
  const ranges = foldersUp(owner.folder).flatMap((folder) => {
    const { dependencies, devDependencies } = readPackage(folder) ?? {};
    return Object(devDependencies)[name] ?? Object(dependencies)[name] ?? [];
  });
  return installedVersion(owner, name) ?? /\d[\d.]*/.exec(ranges[0])?.[0];
}

export function isOlder(version: string, other: string): boolean {
  return version.localeCompare(other, "en", { numeric: true }) < 0;
}

/** Throws if the package has an older version of the tool. One that is not installed is given the benefit of the doubt. */
export function requireVersion(
  owner: Package,
  name: string,
  oldest: string,
  version: string | undefined = installedVersion(owner, name),
): void {
  if (version !== undefined && isOlder(version, oldest))
    throw new TooOld(`partial-call needs ${name} ${oldest} or later, and ${version} is installed`);
}
