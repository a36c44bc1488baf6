// Fails a webpack or Rspack build whose graph still holds the macro, and names each file that imports it.
import type { Compilation, Compiler, ExternalModule, Module, NormalModule } from "webpack";
import { leftoverMessage, type Cures } from "../../transform/leftover";
import { MACRO_SPECIFIER } from "../../transform/mentions";

/** The import with which the stub fails a build that has no plugin. Here that advice would be wrong. */
const NO_PLUGIN = /this build lacks the partial-call plugin/;

/** It reads the finished graph, so it also sees what came from a cache, what is external, and child compilations. */
export function guard(compiler: Compiler, cures?: Cures): void {
  const { IgnorePlugin, WebpackError } = compiler.webpack;
  new IgnorePlugin({ resourceRegExp: NO_PLUGIN }).apply(compiler);
  compiler.hooks.compilation.tap("partial-call", (compilation) => {
    compilation.hooks.finishModules.tap("partial-call", (modules) => {
      for (const importer of importersOfMacro(compilation, modules)) {
        compilation.errors.push(Object.assign(new WebpackError(leftoverMessage(importer, cures)), { hideStack: true }));
      }
    });
  });
}

function importersOfMacro({ moduleGraph }: Compilation, modules: Iterable<Module>): Set<string> {
  const importers = new Set<string>();
  for (const module of modules) {
    const specifier = (module as NormalModule).rawRequest ?? (module as ExternalModule).userRequest ?? "";
    if (!MACRO_SPECIFIER.test(specifier)) continue;
    for (const { originModule } of moduleGraph.getIncomingConnections(module)) {
      // A CommonJS module is connected to itself.
      if (!originModule || originModule === module) continue;
      importers.add((originModule as NormalModule).resource || originModule.identifier());
    }
  }
  return importers;
}
