// Which packages a file could import.
import fs from "node:fs";
import path from "node:path";

/** Many packages do not export their package.json, so this looks in each node_modules above the file, as Node does. */
function findVersion(folder: string, name: string): string | undefined {
  const manifest = path.join(folder, "node_modules", name, "package.json");
  if (!fs.existsSync(manifest))
    return path.dirname(folder) === folder ? undefined : findVersion(path.dirname(folder), name);
  try {
    const { version } = JSON.parse(fs.readFileSync(manifest, "utf8")) as { version?: unknown };
    return typeof version === "string" ? version : undefined;
  } catch {
    return undefined;
  }
}

/** Gives the installed version of a package, and reads each one once. */
export function versionsFor(file: string): (name: string) => string | undefined {
  const versions = new Map<string, string | undefined>();
  return (name) => {
    if (!versions.has(name)) versions.set(name, findVersion(path.dirname(file), name));
    return versions.get(name);
  };
}
