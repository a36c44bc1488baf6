// The files that no engine is likely to see. A macro in one of them would throw when it runs.
import type { TSESTree as t } from "@typescript-eslint/utils";
import type { Reason } from "./plan";
import { specifierOf, topStatements } from "../syntax/read/macros";
import { pathOf } from "../syntax/read/paths";
import type { File } from "../syntax/read/source";
import { constantText } from "../syntax/read/syntax";
import { nodesIn } from "../syntax/read/walk";

export interface Surroundings {
  /** Whether another file of the project loads this one as an asset. `assetsLoadedBy` tells. */
  isAsset?: boolean;
  /** Whether the project's Playwright config uses `partial-call/playwright`. */
  hasPlaywrightPlugin?: boolean;
}

const WHY = {
  config: "it is a config, which its tool loads without the plugin",
  hidden: "it is a dot-file or in a dot-folder, which builds do not read",
  shebang: "it is a script with a shebang, which Node runs without the plugin",
  public: "it is in a folder of static files, which a build copies as they are",
  asset: "another file loads it by its address or as text, so a build copies it as it is",
  playwright: "it is a Playwright test, and the Playwright config does not use partial-call/playwright",
} as const;

/** A file whose text does not match loads no asset, and need not be parsed to find out. */
export const MAY_LOAD_ASSET: RegExp = /[?&](?:url|raw)\b|import\.meta\.url/;

function importsPlaywright({ source }: File): boolean {
  return topStatements(source)
    .flatMap((node): t.Node[] => (node.type === "VariableDeclaration" ? node.declarations : [node]))
    .some((node) => /^@?playwright\/test$/.test(constantText(specifierOf(node) ?? node) ?? ""));
}

/** @param path From the root of the project, with either kind of slash. */
export function whyUnseen(path: string, file: File, surroundings: Surroundings = {}): Reason | undefined {
  const parts = path.split(/[\\/]/);
  const found: Record<keyof typeof WHY, boolean> = {
    config: /\.conf(?:ig)?\.|^(?:gulp|grunt|knex)file\./i.test(parts.at(-1)!),
    hidden: parts.some((part) => part.startsWith(".") && part !== "." && part !== ".."),
    shebang: file.source.text.startsWith("#!"),
    public: /^(?:public|static)$/.test(parts[0]!) && /\.[cm]?js$/.test(path),
    asset: surroundings.isAsset === true,
    playwright: importsPlaywright(file) && !surroundings.hasPlaywrightPlugin,
  };
  const code = (Object.keys(WHY) as (keyof typeof WHY)[]).find((key) => found[key]);
  return code && { code, why: WHY[code] };
}

function assetOf(node: t.Node): string | undefined {
  if (node.type === "ImportDeclaration" || node.type === "ImportExpression") {
    const [path, query] = constantText(node.source)?.split("?") ?? [];
    const flags = query?.split("&") ?? [];
    // With `?worker&url`, the address is that of a bundle.
    const isCopied = flags.includes("raw") || (flags.includes("url") && !flags.some((flag) => flag.endsWith("worker")));
    return isCopied ? path : undefined;
  }
  if (node.type !== "NewExpression" || pathOf(node.callee) !== "URL") return undefined;
  const [address, base] = node.arguments;
  // Bundlers build what `new Worker(new URL(…))` names.
  const isWorker = node.parent.type === "NewExpression" && pathOf(node.parent.callee)?.endsWith("Worker");
  return address && base && pathOf(base) === 'import.meta["url"]' && !isWorker ? constantText(address) : undefined;
}

/** The specifiers, without a query, that a file loads by `?url`, `?raw` or `new URL(…, import.meta.url)`. */
export function assetsLoadedBy({ source }: File): string[] {
  return nodesIn(source.ast).flatMap((node) => assetOf(node) ?? []);
}
