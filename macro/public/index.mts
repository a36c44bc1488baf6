// An engine removes every import of this module, so it runs only when none is set up.
import type { CompactMacro } from "./compact.js";
import type { KeepMarker, LazyMarker, NamedMarker, SpreadIfMarker, WhenMarker } from "./markers.js";
import type { PartialCallMacro } from "./partial-call.js";
import type { PartialMacro } from "./partial.js";
import type { Placeholder } from "./placeholders.js";

// index.cts repeats the message, so that a browser can load this file with nothing behind it.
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

/**
 * This never runs. A bundler that takes this module in has no plugin: it fails to resolve the path, and prints it.
 * The path is relative because Rollup and Rolldown only warn about a package that is missing.
 */
// @ts-expect-error There is no such file.
const failTheBuild = (): unknown => import("./this build lacks the partial-call plugin. Run npx partial-call init");

/** Each export calls this, so no bundler can keep an export and drop the error. */
function notExpanded(): never {
  // Rolldown drops a function that nothing uses before it resolves the imports in it.
  throw Object.defineProperty(new Error(SET_UP), "failTheBuild", { value: failTheBuild });
}

/**
 * Leaves out the key, JSX attribute or argument where it arrives, at any depth, and touches no sibling.
 * It stands alone, as a branch of `?:`, or on the right of `??` or `||`.
 * Its type is `undefined`, or `never` under `exactOptionalPropertyTypes`, where an optional key refuses `undefined`.
 * @example
 * createSession({ customer: customerId ?? absent, discounts: coupon ? [{ coupon }] : absent });
 */
export const absent: { key: undefined } extends { key?: never } ? undefined : never = notExpanded();

/**
 * Leaves out the key, JSX attribute or argument if the value is `undefined`, and passes `null` on.
 * It means `value === undefined ? absent : value`, with the value evaluated once, and stands wherever `absent` can.
 * @example
 * patch({ name: ifDefined(form.name), note: ifDefined(form.note) }); // a null note is sent
 */
export const ifDefined: <const Value>(value: Value | undefined) => Value | typeof absent = notExpanded();

/**
 * Makes a call, leaving out the arguments and object keys that are `null` or `undefined`.
 * `.defined`, `.truthy` and `.unless(test)` change what is left out.
 * @example
 * partialCall(connect({ host: "db", port })); // tagged form: checked as written
 * partialCall(connect, { host: "db", port }); // apply form: what is optional may be absent
 */
export const partialCall: PartialCallMacro = notExpanded();

/**
 * Builds an object or array literal without its `null` and `undefined` values, one level deep.
 * `.defined`, `.truthy` and `.unless(test)` change what is left out.
 * @example
 * new URLSearchParams(compact({ q, page: page?.toString() })); // no "page=undefined"
 * compact({ ...defaults, ...options }); // an absent option leaves the default
 * compact([1, null, 2]); // [1, 2]
 */
export const compact: CompactMacro = notExpanded();

/**
 * Makes a function with some arguments filled in. They are evaluated once, now.
 * With placeholders the function takes only those; with none it passes its arguments on.
 * @example
 * partial(log, "warn"); // (...rest) => log("warn", ...rest)
 * partial(parseInt, _, 10); // (text) => parseInt(text, 10)
 * partial(resize, _, { size: 8, ..._ }); // (image, more) => resize(image, { size: 8, ...more })
 */
export const partial: PartialMacro = notExpanded();

/**
 * Stands for `value` if the condition is truthy. Otherwise it is absent, and `value` is not evaluated.
 * It may be a key's value, an element, a JSX attribute, an argument or a spread.
 * It does not narrow: where the value depends on the condition, write `user ? user.name : absent`.
 * @example
 * send({ to, cc: when(urgent, manager), ...when(signed, { key, signature }) });
 */
export const when: WhenMarker = notExpanded();

/**
 * Passes a value as it is: not left out when absent, and not compacted.
 * @example
 * compact({ name, deletedAt: keep(null) }); // always has deletedAt
 */
export const keep: KeepMarker = notExpanded();

/**
 * Adds arguments or elements if the condition is truthy. Otherwise the later ones move up.
 * @example
 * run("git", "push", ...spreadIf(force, "--force", "--verbose"), "origin");
 */
export const spreadIf: SpreadIfMarker = notExpanded();

/**
 * Among the arguments of `partial`, evaluates a value at each call instead of once.
 * @example
 * const stamp = partial(log, lazy(Date.now()), _); // (text) => log(Date.now(), text)
 */
export const lazy: LazyMarker = notExpanded();

/**
 * Passes positional parameters by name, as the last argument of `partialCall` or `partial`.
 * The callee must be declared in this file. The build checks the names.
 * @example
 * partialCall(greet, named({ greeting: "hola" })); // greet(undefined, "hola")
 */
export const named: NamedMarker = notExpanded();

/**
 * In `partial`, the function's next parameter. `..._` takes the remaining arguments or, in an object, more keys.
 * @example
 * partial(parseInt, _, 10); // (text) => parseInt(text, 10)
 * partial(spawn, { target: _, daemon: true }); // (target) => spawn({ target, daemon: true })
 */
export const _: Placeholder<0> = notExpanded();

/**
 * In `partial`, the function's first parameter.
 * @example
 * partial(multiply, _1, _1); // (a) => multiply(a, a)
 */
export const _1: Placeholder<1> = notExpanded();

/**
 * In `partial`, the function's second parameter.
 * @example
 * partial(f, _2, _1); // (a, b) => f(b, a)
 */
export const _2: Placeholder<2> = notExpanded();

/**
 * In `partial`, the function's third parameter.
 * @example
 * partial(f, _3, _1); // (a, b, c) => f(c, a)
 */
export const _3: Placeholder<3> = notExpanded();

/**
 * In `partial`, the function's fourth parameter.
 * @example
 * partial(f, _4, _1); // (a, b, c, d) => f(d, a)
 */
export const _4: Placeholder<4> = notExpanded();

/**
 * In `partial`, the function's fifth parameter.
 * @example
 * partial(f, _5, _1); // (a, b, c, d, e) => f(e, a)
 */
export const _5: Placeholder<5> = notExpanded();

/**
 * In `partial`, the function's sixth parameter.
 * @example
 * partial(f, _6, _1); // (a, b, c, d, e, f) => f(f, a)
 */
export const _6: Placeholder<6> = notExpanded();

/**
 * In `partial`, the function's seventh parameter.
 * @example
 * partial(f, _7, _1); // (a, b, c, d, e, f, g) => f(g, a)
 */
export const _7: Placeholder<7> = notExpanded();

/**
 * In `partial`, the function's eighth parameter.
 * @example
 * partial(f, _8, _1); // (a, b, c, d, e, f, g, h) => f(h, a)
 */
export const _8: Placeholder<8> = notExpanded();

/**
 * In `partial`, the function's ninth parameter.
 * @example
 * partial(f, _9, _1); // (a, b, c, d, e, f, g, h, i) => f(i, a)
 */
export const _9: Placeholder<9> = notExpanded();

export { partialCall as default };

// The result of `compact` on a type parameter refers to these, so a user's declaration file must be able to name them.
export type { CompactResult } from "./compact.js";
export type { Overlap, Present } from "./policy.js";
export type { Kept, Omitted } from "./signs.js";
