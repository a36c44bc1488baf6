// Yarn's Plug'n'Play finds files through a loader that Node does not ask when `require` loads an ES module. Such a module
// then fails on its own first import, unless `import()` has loaded it before.

/** Call it before a command's code is loaded. */
export async function preloadModules(): Promise<void> {
  if ("pnp" in process.versions) await Promise.all([import("confbox/toml"), import("confbox/yaml"), import("unbash")]);
}
