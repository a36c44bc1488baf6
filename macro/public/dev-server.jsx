// The stub as a dev server sends it to a browser. Vite pre-bundles a package's .js and .mjs entries, and stops if that
// fails. It serves a .jsx entry as source, so the stub's missing import shows in the error overlay instead.
export * from "../../dist/macro/public/index.mjs";
export { default } from "../../dist/macro/public/index.mjs";
