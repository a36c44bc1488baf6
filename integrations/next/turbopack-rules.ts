// Our two Turbopack rules, the loader and the guard, in the shape that each version of Next takes. Rules run from first to
// last, and again after `as` renames a file.
import type { Options } from "../../macro/options";
import { SCRIPT_EXTENSIONS } from "../../transform/kinds";
import { leftoverMessage } from "../../transform/leftover";
import { MACRO_TEXT } from "../../transform/mentions";
import { cacheKey } from "../cache-key";
import { findLoaded, type Next, type TurbopackConfig } from "./host";

interface Rule {
  loaders?: unknown[];
  condition?: unknown;
  type?: string;
}

/** A rule's glob is also its key. The made-up last extension keeps ours from replacing one of the user's. */
const SCRIPTS = `*.{${SCRIPT_EXTENSIONS.join()},partial-call}`;
/** A glob that starts at no folder also matches Turbopack's own files, on which a loader fails. */
const PROJECT_SCRIPTS = `{.,..}/**/${SCRIPTS}`;
const STUB = "**/macro/public/{index.mjs,index.cjs,dev-server.jsx}";

export function withRules(turbopack: TurbopackConfig, options: Options, next: Next): TurbopackConfig {
  // Turbopack keeps a loader's output on disk for as long as the file and the loader's options are the same.
  const keyed = { ...options, cacheKey: cacheKey(options) };
  const loaders = [{ loader: "partial-call/loader", options: keyed }];
  const own = { ...turbopack.rules, [STUB]: guard(next) };

  if (next.has("ruleConditions")) {
    const notText = Object.entries(own).flatMap(([path, rules]) =>
      [rules as Rule]
        .flat()
        .filter(givesText)
        .map(({ condition }) => ({ not: condition ? { all: [{ path }, condition] } : { path } })),
    );
    return {
      ...turbopack,
      rules: {
        [SCRIPTS]: [{ condition: { all: [{ not: "foreign" }, ...notText, { content: MACRO_TEXT }] }, loaders }],
        ...own,
      },
    };
  }

  // Here no condition can leave out the files that are imported as text. So the user's rules for them run first, and make
  // each a string, in which our loader finds no import.
  const text = Object.fromEntries(Object.entries(own).filter(([, rule]) => givesText(rule as Rule)));
  const rule = { foreign: false, default: { loaders } };
  if (keepsConditions(turbopack, next)) {
    const conditions = { ...turbopack.conditions, "#partial-call": { path: SCRIPTS, content: MACRO_TEXT } };
    return { ...turbopack, conditions, rules: { ...text, "#partial-call": rule, ...own } };
  }
  const ours = next.has("keepsLanguage") ? { [PROJECT_SCRIPTS]: rule } : keepingTheLanguage(keyed);
  return { ...turbopack, rules: { ...text, ...ours, ...own } };
}

/**
 * Next 14 reads what a loader gives as JavaScript, unless the rule renames the file, and a renamed client component
 * is not found. So one rule renames `a.tsx` to `a.tsx/partial-call`, and the next renames it back.
 */
function keepingTheLanguage(options: Options): Record<string, unknown> {
  const loaders = [{ loader: require.resolve("./renaming-loader"), options }];
  return {
    [PROJECT_SCRIPTS]: { foreign: false, default: { loaders, as: "*/partial-call" } },
    [`${PROJECT_SCRIPTS}/partial-call`]: { loaders, as: "*/.." },
  };
}

function givesText(rule: Rule): boolean {
  return ["text", "raw", "bytes"].includes(rule?.type ?? "") || /\braw-loader\b/.test(JSON.stringify(rule) ?? "");
}

/** @next/mdx 15.5 replaces all of `conditions`. So ours is safe only if that wrapper has run already, or is not in use. */
function keepsConditions({ conditions = {} }: TurbopackConfig, next: Next): boolean {
  return next.has("conditionsTable") && ("#next-mdx" in conditions || !findLoaded(/\/@next\/mdx\/index\.js$/));
}

/**
 * A rule that fails on the stub, which is in the graph only if an import of it is left. A loader is not told who imports
 * its file. So the message points at Turbopack's import trace or, without one, at the error that an emptied stub causes.
 */
function guard(next: Next): Rule {
  const isBuild = process.env.NODE_ENV !== "development";
  const emptied = isBuild && !next.has("tracesImportsInBuild");
  const traced = next.has("tracesImportsInDev") ? "the second file of the import trace" : "a file (a build names it)";
  const file =
    "If it is in node_modules, add its package to transpilePackages. Otherwise move the code that uses the macros into a .js or .ts file, and import that.";
  const message = leftoverMessage(emptied ? "the file with the error about a missing export" : traced, { file });
  return { loaders: [{ loader: require.resolve("./fail"), options: { message, emptied } }] };
}
