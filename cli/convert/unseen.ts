// Leaves alone the files that no engine will see, in which a macro would only throw.
import fs from "node:fs";
import path from "node:path";
import { assetsLoadedBy, MAY_LOAD_ASSET, whyUnseen, type File, type Reason } from "../../rewrite";
import { nodesIn } from "../../syntax/read/walk";
import type { ToolStatus } from "../init/status";
import type { Candidate } from "../judge/candidates";
import { isRewritable, parseSource } from "../judge/candidates";
import { Failures } from "../../project/failures";
import { route, shown } from "../../project/files/paths";
import { listProjectFiles, packageOf } from "../../project/files/list";
import { readTextFile } from "../../project/files/text-file";

const CONFIG = /\.config\.[cm]?[jt]s$/;

/**
 * The candidates, with every site of such a file left and given the reason.
 *
 * @param roots The projects that hold them. What loads a file may lie outside the command's inputs.
 * @param named The files that the user named one by one. Those are converted in any case.
 */
export function leaveUnseen(
  candidates: Candidate[],
  roots: string[],
  named: ReadonlySet<string>,
  tools: ToolStatus[],
): Candidate[] {
  const files = listProjectFiles(roots, new Failures()).filter(isRewritable);
  const assets = new Set(
    files.flatMap((file) => {
      const parsed = tryToParse(file, MAY_LOAD_ASSET);
      return parsed ? assetsLoadedBy(parsed).flatMap((specifier) => resolve(specifier, file) ?? []) : [];
    }),
  );
  const importers = importedBy(
    files.filter((file) => CONFIG.test(file) && path.dirname(file) === packageOf(path.dirname(file))),
  );
  const hasPlaywrightPlugin = tools.some(({ tool, hasEntry }) => tool === "Playwright" && hasEntry);

  return candidates.map((candidate) => {
    const { source, parsed, plan } = candidate;
    if (named.has(source.file)) return candidate;
    const name = route(packageOf(path.dirname(source.file)), source.file);
    const config = importers.get(source.file);
    const left: Reason | undefined =
      whyUnseen(name, parsed, { isAsset: assets.has(source.file), hasPlaywrightPlugin }) ??
      (config
        ? { code: "config", why: `it is imported by ${shown(config)}, which its tool loads without the plugin` }
        : undefined);
    if (!left) return candidate;
    return { ...candidate, plan: { ...plan, sites: plan.sites.map((site) => ({ ...site, spellings: [], left })) } };
  });
}

/** Each file that one of the configs loads, at any depth, with that config. */
function importedBy(configs: string[]): Map<string, string> {
  const found = new Map(configs.map((config) => [config, config]));
  for (const [file, config] of found) {
    const parsed = tryToParse(file, /["'`]\./);
    for (const target of parsed ? importsOf(parsed).map((specifier) => resolve(specifier, file)) : [])
      if (target && !found.has(target)) found.set(target, config);
  }
  return found;
}

/** Those that run, so not the imports of types. */
function importsOf({ source }: File): string[] {
  return nodesIn(source.ast).flatMap((node) => {
    if (("importKind" in node && node.importKind === "type") || ("exportKind" in node && node.exportKind === "type"))
      return [];
    const isLoad = node.type === "CallExpression" && /^(?:require|import)$/.test(source.getText(node.callee));
    const specifier = isLoad ? node.arguments[0] : "source" in node ? node.source : undefined;
    return specifier?.type === "Literal" && String(specifier.value).startsWith(".") ? [String(specifier.value)] : [];
  });
}

/** As bundlers and TypeScript do: the extension may be left out, or be that of the compiled file. */
function resolve(specifier: string, importer: string): string | undefined {
  const name = specifier.replace(/\?.*/, "");
  const target = path.join(name.startsWith("/") ? packageOf(path.dirname(importer)) : path.dirname(importer), name);
  const stems = [target.replace(/\.[cm]?jsx?$/, ""), path.join(target, "index")];
  const endings = ["ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs"];
  return [target, ...stems.flatMap((stem) => endings.map((ending) => `${stem}.${ending}`))].find(
    (file) => isRewritable(file) && fs.existsSync(file),
  );
}

/** Nothing for a file without the sign, or one that cannot be read. That is reported if it is among the inputs. */
function tryToParse(file: string, sign: RegExp): File | undefined {
  try {
    const source = readTextFile(file);
    return sign.test(source.text) ? parseSource(source) : undefined;
  } catch {
    return undefined;
  }
}
