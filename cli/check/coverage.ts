// Keeps count of which files needed types and how good those were, and words what was missing.
import fs from "node:fs";
import path from "node:path";
import type { Subject } from "../../checks/check";
import { packageOf, readPackage } from "../../project/files/list";
import { foldersUp, shown } from "../../project/files/paths";
import { canImport, packageManager } from "../../project/installed";
import { COMPONENT_FILE } from "../../transform/kinds";
import { count } from "../shared/output";
import { listed } from "./account";
import type { Group, Typed } from "./programs";
import type { Gap, TypedFiles } from "./report";

function addTo<Key, Value>(map: Map<Key, Set<Value>>, key: Key, value: Value): void {
  map.set(key, (map.get(key) ?? new Set<Value>()).add(value));
}

/** What a package asks for and does not have. We bring the types of the macros ourselves. */
function missingIn(folder: string): string[] {
  const { dependencies, devDependencies } = readPackage(folder) ?? {};
  const names = Object.keys({ ...Object(dependencies), ...Object(devDependencies) });
  return names.filter((name) => name !== "partial-call" && !canImport(name, folder));
}

function installGap(folder: string): Gap[] {
  const missing = missingIn(folder);
  if (missing.length === 0) return [];
  const install = `${packageManager(folder).add.split(" ")[0]} install`;
  const isInstalled = (parent: string): boolean =>
    ["node_modules", ".pnp.cjs"].some((name) => fs.existsSync(path.join(parent, name)));
  return [
    {
      text: `Whatever has its type from ${listed(missing)}. ${shown(path.join(folder, "package.json"))} asks for ${missing.length === 1 ? "that, but it is" : "those, but they are"} not installed. Run \`${install}\`.`,
      // As in a CI job that lacks its install step.
      isFailure: !foldersUp(folder).some(isInstalled),
    },
  ];
}

export class Coverage {
  private readonly typedFiles = new Map<Group, TypedFiles & { isStrict: boolean }>();
  /** By the reason why they had no types. */
  private readonly untyped = new Map<string, Set<string>>();
  /** The files that have each import. */
  private readonly unresolved = new Map<string, Set<string>>();
  private readonly packages = new Set<string>();

  /** Notes a file that needed types, and what it got. */
  add({ file: { name, source } }: Subject, typed: Typed): void {
    this.packages.add(packageOf(path.dirname(name)));
    if ("whyNot" in typed) return addTo(this.untyped, typed.whyNot, name);
    const { group, version, types } = typed;
    const files = (this.typedFiles.get(group)?.files ?? 0) + 1;
    this.typedFiles.set(group, { config: group.config?.file, version, files, isStrict: types.options.isStrict });
    for (const node of source.ast.body) {
      // Only a framework's own checker knows the type of a component.
      if (node.type !== "ImportDeclaration" || node.specifiers.length === 0 || COMPONENT_FILE.test(node.source.value))
        continue;
      if (types.declarationsOf(node.source).length === 0) addTo(this.unresolved, node.source.value, name);
    }
  }

  /** One entry for each config. */
  typed(): TypedFiles[] {
    const merged = new Map<string, TypedFiles>();
    for (const { config, version, files } of this.typedFiles.values()) {
      const key = `${version} ${config}`;
      merged.set(key, { config, version, files: files + (merged.get(key)?.files ?? 0) });
    }
    return [...merged.values()];
  }

  gaps(): Gap[] {
    const note = (text: string): Gap => ({ text, isFailure: false });
    const groups = [...this.typedFiles];
    const faulty = new Set(groups.flatMap(([{ config }]) => (config?.fault ? [config] : [])));
    const loose = new Set(groups.flatMap(([, { config, isStrict }]) => (config && !isStrict ? [shown(config)] : [])));
    const imports = [...this.unresolved]
      .toSorted(([, a], [, b]) => b.size - a.size)
      .map(
        ([specifier, [first, ...others]]) =>
          `"${specifier}" in ${others.length > 0 ? count(others.length + 1, "file") : shown(first!)}`,
      );
    return [
      ...[...this.untyped].map(([whyNot, files]) =>
        note(
          `What needs types, in ${count(files.size, "file")}, because ${whyNot}. That skips hidden keys and unsafe uses of absent, and filters are judged by their syntax alone. Install TypeScript 5.0 or later in the project for the rest.`,
        ),
      ),
      ...[...faulty].map(({ file, fault }) => ({
        text: `Whatever depends on a mistake in ${shown(file)}, which TypeScript could read only in part. Mend it: ${fault}`,
        isFailure: true,
      })),
      ...[...this.packages].flatMap(installGap),
      ...(imports.length > 0
        ? [
            note(
              `Whatever comes from an import that TypeScript finds no types for: ${listed(imports)}. Install, build or generate what is missing.`,
            ),
          ]
        : []),
      ...(loose.size > 0
        ? [
            note(
              `Filter values that only their type shows to be undefined, because strictNullChecks is off in ${listed([...loose])}.`,
            ),
          ]
        : []),
    ];
  }
}
