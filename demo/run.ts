// Expands demo/search.ts with both engines, checks that they agree, and runs the result.
import { readFileSync } from "node:fs";
import path from "node:path";
import * as babel from "@babel/core";
import * as swc from "@swc/core";

const root = path.resolve(__dirname, "..");
const filename = path.join(__dirname, "search.ts");
const source = readFileSync(filename, "utf8");

function show(title: string, text = ""): void {
  console.log(`\n── ${title} ${"─".repeat(76 - title.length)}\n${text.trim()}`);
}

// Babel reads babel.config.js. SWC loads the Wasm plugin.
const fromBabel = babel.transformSync(source, { filename, cwd: root })?.code ?? "";
const fromSwc = swc.transformSync(source, {
  filename,
  swcrc: false,
  jsc: {
    target: "esnext",
    parser: { syntax: "typescript" },
    experimental: {
      plugins: [[require.resolve("partial-call/swc-plugin"), {}]],
      cacheRoot: path.join(root, "node_modules/.cache/demo"),
    },
  },
}).code;

show("Source", source);
show("Expanded by Babel", fromBabel);
show("Expanded by SWC", fromSwc);

// Babel's TypeScript preset marks a module that has no import left with `export {}`.
const withoutLayout = (code: string): string =>
  swc.minifySync(code.replace(/export \{\s*\};\s*$/, ""), { compress: false, mangle: false }).code;
if (withoutLayout(fromBabel) !== withoutLayout(fromSwc)) throw new Error("The engines disagree.");
show("The engines agree. Running it");
new Function(withoutLayout(fromSwc))();
