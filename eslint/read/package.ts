// What the package around a linted file tells about it. The rewriter reads no files, so it is told these facts.
import fs from "node:fs";
import path from "node:path";
import { assetsLoadedBy, MAY_LOAD_ASSET, parse, type Surroundings } from "../../rewrite";
import { scriptsOf } from "../../transform/components/scripts";
import { COMPONENT_FILE, SCRIPT_FILE } from "../../transform/kinds";

const NOT_SOURCES = /^(?:\.|(?:node_modules|dist|build|out|coverage)$)/;
/** An editor keeps ESLint running, so a scan goes stale. */
const SCAN_LIFE_MS = 30_000;

const scans = new Map<string, { time: number; assets: Set<string> }>();

/** A file that is missing or damaged tells nothing, and must not stop the lint run. */
function unlessFailing<Answer>(ask: () => Answer): Answer | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

export const readIfAny = (file: string): string => unlessFailing(() => fs.readFileSync(file, "utf8")) ?? "";
export const scriptsIfAny = (text: string, file: string): ReturnType<typeof scriptsOf> =>
  unlessFailing(() => scriptsOf(text, file)) ?? [];
const entriesIn = (folder: string): fs.Dirent[] =>
  unlessFailing(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [];

function foldersAbove(file: string): string[] {
  const folder = path.dirname(file);
  return folder === file ? [] : [folder, ...foldersAbove(folder)];
}

export const packageRootOf = (file: string): string | undefined =>
  foldersAbove(file).find((folder) => fs.existsSync(path.join(folder, "package.json")));

export function packageTypeOf(root: string): string | undefined {
  return unlessFailing(() => (JSON.parse(readIfAny(path.join(root, "package.json"))) as { type?: string }).type);
}

function assetsIn(folder: string): string[] {
  return entriesIn(folder).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return NOT_SOURCES.test(entry.name) ? [] : assetsIn(file);
    const isComponent = COMPONENT_FILE.test(file);
    const text = isComponent || SCRIPT_FILE.test(file) ? readIfAny(file) : "";
    if (!MAY_LOAD_ASSET.test(text)) return [];
    const facts = isComponent ? { scripts: scriptsIfAny(text, file) } : {};
    const specifiers = unlessFailing(() => assetsLoadedBy(parse(text, file, facts))) ?? [];
    return specifiers.map((specifier) => path.resolve(folder, specifier));
  });
}

function isAsset(root: string, file: string): boolean {
  // Only JavaScript runs as it is copied, so a project in TypeScript never pays for the scan.
  if (!/\.[cm]?js$/.test(file)) return false;
  if (Date.now() - (scans.get(root)?.time ?? 0) > SCAN_LIFE_MS)
    scans.set(root, { assets: new Set(assetsIn(root)), time: Date.now() });
  return scans.get(root)!.assets.has(file);
}

function hasPlaywrightPlugin(file: string): boolean {
  return foldersAbove(file).some((folder) =>
    entriesIn(folder).some(
      ({ name }) =>
        /^playwright\b.*\.config\./.test(name) &&
        readIfAny(path.join(folder, name)).includes("partial-call/playwright"),
    ),
  );
}

export function surroundingsOf(root: string | undefined, file: string): Surroundings {
  return {
    isAsset: root !== undefined && isAsset(root, file),
    // A getter, since only a file that imports Playwright is asked.
    get hasPlaywrightPlugin() {
      return hasPlaywrightPlugin(file);
    },
  };
}
