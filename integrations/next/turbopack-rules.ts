// Our two Turbopack rules, in the shape that each version takes. Rules run from first to last, and again after `as` renames a file.
import type { Options } from "../../macro/options";
import { MACRO_TEXT } from "../../transform";
import { leftoverMessage } from "../../transform/leftover";
import { findLoaded, type Next, type TurbopackConfig } from "./host";

interface Rule {
  loaders?: unknown[];
  condition?: unknown;
  type?: string;
}

/** The last extension only keeps the key apart from the user's. */
const SCRIPTS = "*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,partial-call}";
/** A glob that starts at no folder also matches Turbopack's own files, on which a loader fails. */
const PROJECT_SCRIPTS = `{.,..}/**/${SCRIPTS}`;
const STUB = "**/macro/public/{index.mjs,index.cjs,dev-server.jsx}";

export function withRules(turbopack: TurbopackConfig, options: Options, next: Next): TurbopackConfig {
  const loaders = [{ loader: "partial-call/loader", options }];
  const own = { ...turbopack.rules, [STUB]: guard(next) };

  if (!next.isBefore("16")) {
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

  // No condition can name the files to leave out. One that an earlier rule has made into a string holds no import.
  const text = Object.fromEntries(Object.entries(own).filter(([, rule]) => givesText(rule as Rule)));
  const rule = { foreign: false, default: { loaders } };
  if (keepsConditions(turbopack, next)) {
    const conditions = { ...turbopack.conditions, "#partial-call": { path: SCRIPTS, content: MACRO_TEXT } };
    return { ...turbopack, conditions, rules: { ...text, "#partial-call": rule, ...own } };
  }
  const ours = next.isBefore("15") ? keepingTheType(options) : { [PROJECT_SCRIPTS]: rule };
  return { ...turbopack, rules: { ...text, ...ours, ...own } };
}

/**
 * Next 14 reads what a loader gives as JavaScript, unless the rule renames the file, and a renamed client component
 * is not found. So one rule renames `a.tsx` to `a.tsx/partial-call`, and the next renames it back.
 */
function keepingTheType(options: Options): Record<string, unknown> {
  const loaders = [{ loader: require.resolve("./renaming-loader"), options }];
  return {
    [PROJECT_SCRIPTS]: { foreign: false, default: { loaders, as: "*/partial-call" } },
    [`${PROJECT_SCRIPTS}/partial-call`]: { loaders, as: "*/.." },
  };
}

function givesText(rule: Rule): boolean {
  return (
    ["text", "raw", "bytes", "asset"].includes(rule?.type ?? "") || /\braw-loader\b/.test(JSON.stringify(rule) ?? "")
  );
}

/** 15.5 can match on a file's text. But its @next/mdx, if that is yet to be applied, replaces all the `conditions`. */
function keepsConditions({ conditions = {} }: TurbopackConfig, next: Next): boolean {
  return !next.isBefore("15.5") && ("#next-mdx" in conditions || !findLoaded(/\/@next\/mdx\/index\.js$/));
}

/**
 * The stub is in the graph only if an import of it is left. A loader is not told who imports its file, so Turbopack must
 * say. It prints an import trace from 15.5 on, but in a build only from 16 on.
 */
function guard(next: Next): Rule {
  const isBuild = process.env.NODE_ENV !== "development";
  const emptied = isBuild && next.isBefore("16");
  const traced = next.isBefore("15.5") ? "a file (a build names it)" : "the second file of the import trace";
  const file =
    "If it is in node_modules, add its package to transpilePackages. Otherwise move the code that uses the macros into a .js or .ts file, and import that.";
  const message = leftoverMessage(emptied ? "the file with the error about a missing export" : traced, { file });
  return { loaders: [{ loader: require.resolve("./fail"), options: { message, emptied } }] };
}
