// What `init` keeps in package.json, beside the configs of tools: the setting `forms`.
import path from "node:path";
import { nameOf } from "../../../syntax/read/syntax";
import { readPackage } from "../../../project/files/list";
import { stringOf, valueAt } from "../../../project/setup/read/parsed";
import { is, trace } from "../../../project/setup/read/trace";
import { modulesOf } from "../../../project/setup/survey";
import type { TakeOut } from "../../../project/setup/undo/entries";
import { removeItem } from "../../../project/setup/undo/remove";
import { addKey, type ConfigEdit } from "../../../project/setup/write/edits";
import type { Package, Workspace } from "../../../project/workspace";

const KEY = "partial-call";
/** Release 0.1.0 added this script under `exactOptionalPropertyTypes`. */
const SECOND_CHECK = "typecheck:absent";

/** Asks for the short forms, once for a workspace if its root is among the packages. A value that is there stays. */
export function chooseShortForms(project: Workspace, packages: Package[]): ConfigEdit[] {
  const hasForms = ({ manifest }: Package): boolean => Object(manifest[KEY]).forms !== undefined;
  const root = project.packages.find(({ folder }) => folder === project.root);
  if (root && hasForms(root)) return [];
  return (root && packages.includes(root) ? [root] : packages).flatMap((owner) => {
    // A package.json that does not parse has been reported, and has no keys.
    if (hasForms(owner) || !readPackage(owner.folder)) return [];
    const parsed = project.parsed(path.join(owner.folder, "package.json"));
    const settings = valueAt(parsed.root, KEY);
    const holder = trace(parsed, settings ?? parsed.root, modulesOf(project));
    if (!is(holder, "ObjectExpression")) return [];
    return [settings ? addKey(holder, "forms", "short") : addKey(holder, KEY, { forms: "short" })];
  });
}

/** Other settings under the key are the user's own, and `check` still reads them. */
export const takeFormsOut: TakeOut = (undoing) => {
  const forms = valueAt(valueAt(undoing.parsed.root, KEY), "forms");
  return forms ? removeItem(undoing, forms.parent!) : [];
};

/** The script stays if it was given another job, or if another script runs it. */
export const takeSecondCheckOut: TakeOut = (undoing) => {
  const { root, nodes } = undoing.parsed;
  const line = valueAt(valueAt(root, "scripts"), SECOND_CHECK);
  if (
    !stringOf(line)
      ?.split(" && ")
      .every((step) => step.endsWith("--exactOptionalPropertyTypes false"))
  )
    return [];
  const isRun = nodes.some((node) => stringOf(node)?.includes(SECOND_CHECK) && nameOf(node.parent!) !== SECOND_CHECK);
  return isRun ? [] : removeItem(undoing, line!.parent!);
};
