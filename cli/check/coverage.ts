// Keeps count of which files needed types and how good those were, and words what was missing.
import fs from "node:fs";
import path from "node:path";
import type { Subject } from "../../checks/check";
import type { Config } from "../../compiler";
import { packageOf, readPackage } from "../../project/files/list";
import { foldersUp, shown } from "../../project/files/paths";
import { canImport, packageManager } from "../../project/installed";
import { COMPONENT_FILE } from "../../transform/kinds";
import { listed, someFiles } from "./account";
import type { ProgramGroup, Typed, Untyped } from "./programs";
import type { Gap, TypedFiles } from "./report";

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

function untypedGap({ whyNot, isFailure, files }: Untyped & { files: string[] }): Gap {
  const mend = isFailure
    ? "See whether tsc can compile the project."
    : "Install TypeScript 5.0 or later to check those too.";
  return {
    text: `Hidden keys, and all else that needs types, in ${someFiles(files)}, because ${whyNot}. ${mend}`,
    isFailure,
  };
}

const faultGap = ({ file, fault }: Config): Gap => ({
  text: `Whatever depends on a mistake in ${shown(file)}, which TypeScript could read only in part. Mend it: ${fault}`,
  isFailure: true,
});

function importsGap(unresolved: Map<string, Set<string>>): Gap {
  const imports = [...unresolved]
    .toSorted(([, a], [, b]) => b.size - a.size)
    .map(([specifier, files]) => `"${specifier}" in ${someFiles([...files])}`);
  return {
    text: `Whatever comes from an import that TypeScript finds no types for: ${listed(imports)}. Install, build or generate what is missing.`,
    isFailure: false,
  };
}

const looseGap = (configs: string[]): Gap => ({
  text: `Filter values that only their type would show to be undefined, because strictNullChecks is off in ${listed(configs)}.`,
  isFailure: false,
});

export class Coverage {
  private readonly typedFiles = new Map<ProgramGroup, TypedFiles & { isStrict: boolean }>();
  /** By the reason why they had no types. */
  private readonly untyped = new Map<string, Untyped & { files: string[] }>();
  /** The files that have each import. */
  private readonly unresolved = new Map<string, Set<string>>();
  private readonly packages = new Set<string>();

  /** Notes a file that needed types, and what it got. */
  add({ file: { name, source } }: Subject, typed: Typed): void {
    this.packages.add(packageOf(path.dirname(name)));
    if ("whyNot" in typed) {
      if (!this.untyped.get(typed.whyNot)?.files.push(name))
        this.untyped.set(typed.whyNot, { ...typed, files: [name] });
      return;
    }
    const { group, version, types } = typed;
    const files = (this.typedFiles.get(group)?.files ?? 0) + 1;
    this.typedFiles.set(group, { config: group.config?.file, version, files, isStrict: types.options.isStrict });
    for (const node of source.ast.body) {
      // Only a framework's own checker knows the type of a component.
      if (node.type !== "ImportDeclaration" || node.specifiers.length === 0 || COMPONENT_FILE.test(node.source.value))
        continue;
      if (types.declarationsOf(node.source).length > 0) continue;
      this.unresolved.set(node.source.value, (this.unresolved.get(node.source.value) ?? new Set<string>()).add(name));
    }
  }

  typed(): TypedFiles[] {
    return [...this.typedFiles.values()];
  }

  gaps(): Gap[] {
    const groups = [...this.typedFiles];
    const faulty = new Set(groups.flatMap(([{ config }]) => (config?.fault ? [config] : [])));
    const loose = groups.flatMap(([, { config, isStrict }]) => (config && !isStrict ? [shown(config)] : []));
    return [
      ...[...this.untyped.values()].map(untypedGap),
      ...[...faulty].map(faultGap),
      ...[...this.packages].flatMap(installGap),
      ...(this.unresolved.size > 0 ? [importsGap(this.unresolved)] : []),
      ...(loose.length > 0 ? [looseGap(loose)] : []),
    ];
  }
}
