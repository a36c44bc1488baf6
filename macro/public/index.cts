// The CommonJS twin of index.mts, which holds the exports and their manual.
import type * as macros from "./index.mjs" with { "resolution-mode": "import" };

const SET_UP = [
  "partial-call: run `npx partial-call init`. partialCall.macro must be expanded at build time, and this tool did not.",
  "Or set up the tool by hand:",
  '  Vite      plugins: [partialCall()], with partialCall from "partial-call/vite"',
  '  Next.js   export default withPartialCall(nextConfig), with { withPartialCall } from "partial-call/next"',
  '  Rollup    plugins: [partialCall()], with partialCall from "partial-call/rollup"',
  '  Rolldown  the same, from "partial-call/rolldown"',
  '  esbuild   the same, from "partial-call/esbuild"',
  '  webpack   the same, from "partial-call/webpack"',
  '  Rspack    the same, from "partial-call/rspack"',
  '  tsup      esbuildPlugins: [partialCall()], with partialCall from "partial-call/esbuild"',
  '  Bun       preload = ["partial-call/bun"] in bunfig.toml',
  '  Babel     plugins: ["partial-call/babel"], or use babel-plugin-macros',
  '  SWC       jsc.experimental.plugins: [["partial-call/swc-plugin", {}]]',
  '  Jest      transform: { "\\\\.tsx?$": ["partial-call/jest", { transformer: "ts-jest" }] }',
  "  Node      node --import partial-call/register app.js, or that flag in NODE_OPTIONS to reach child processes too",
  "  tsc       npx partial-call expand src --out-dir expanded, then compile that folder",
  "docs/troubleshooting.md in the package has the other causes.",
  "A tool that takes no plugin, such as Wrangler or Angular's CLI, cannot expand macros.",
  "`npx partial-call init --check` names the files that it loads, and `npx partial-call eject` takes their macros out.",
].join("\n");

// This never runs. A bundler fails to resolve it, and prints the name.
const failTheBuild = (): unknown => require("./this build lacks the partial-call plugin. Run npx partial-call init");

function notExpanded(): never {
  throw Object.defineProperty(new Error(SET_UP), "failTheBuild", { value: failTheBuild });
}

type Macros = typeof macros.partialCall & typeof macros;
/** An editor offers the members of an interface for auto-import, but not those of an intersection. */
interface MacroModule extends Macros {}

/**
 * Makes a call, leaving out the arguments and object keys that are `null` or `undefined`.
 * `.defined`, `.truthy` and `.unless(test)` change what is left out.
 * @example
 * partialCall(connect({ host: "db", port })); // tagged form: checked as written
 * partialCall(connect, { host: "db", port }); // apply form: what is optional may be absent
 */
const partialCall: MacroModule = notExpanded();

export = partialCall;
