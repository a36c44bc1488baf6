// The second step of the build, after tsc: it bundles the entry for browsers, the parsers, and the files that a build waits for.
import fs from "node:fs";
import path from "node:path";
import { build, type Plugin } from "esbuild";

const ROOT = path.resolve(__dirname, "..");

/**
 * Node takes about half a millisecond to find and load a file, however small, and every process of a build does so anew.
 * So each of these replaces tsc's output with a file that also holds all that it imports, except the others in this list.
 * A module that must exist only once belongs here: one with state, with a class for `instanceof`, or with `__dirname`.
 */
const JOINED = [
  "integrations/rollup/expand",
  "integrations/vite/index",
  "integrations/webpack/loader",
  "transform/engine",
  "transform/error",
  "transform/node",
].map((name) => path.join(ROOT, name));

/** Leaves out of `entry` the other joined files, and whatever a `require` loads on first use. */
const keepApart = (entry: string): Plugin => ({
  name: "keep-apart",
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path: specifier, resolveDir, kind }) => {
      const target = path.resolve(resolveDir, specifier);
      if (kind !== "require-call" && !JOINED.includes(target)) return undefined;
      return { path: `./${path.relative(path.dirname(entry), target).replaceAll(path.sep, "/")}`, external: true };
    });
  },
});

const common = { absWorkingDir: ROOT, bundle: true, logLevel: "warning" } as const;

void build({ ...common, entryPoints: ["transform/browser.mts"], format: "esm", outfile: "dist/transform/browser.mjs" });
const licences = ["confbox", "unbash"].map(
  (name) => `/*! ${name}\n\n${fs.readFileSync(path.join(ROOT, "node_modules", name, "LICENSE"), "utf8")}*/`,
);
void build({
  ...common,
  entryPoints: ["project/parsers.ts"],
  outfile: "dist/project/parsers.js",
  platform: "node",
  // Without its comments, the bundle names no folder of the machine that built it.
  minifyWhitespace: true,
  banner: { js: licences.join("\n") },
});
for (const entry of JOINED) {
  void build({
    ...common,
    entryPoints: [`${entry}.ts`],
    outfile: path.join("dist", `${path.relative(ROOT, entry)}.js`),
    platform: "node",
    packages: "external",
    plugins: [keepApart(entry)],
  });
}
