// Fails a webpack or Rspack build whose graph still holds the macro.
import { leftoverMessage, MACRO_SPECIFIER, type Cures } from "../../transform/leftover";

interface Module {
  /** The specifier, for a module that is bundled. */
  rawRequest?: string;
  /** The specifier, for an external one. */
  userRequest?: string;
  resource?: string;
  identifier(): string;
}

interface Compilation {
  errors: Error[];
  moduleGraph: { getIncomingConnections(module: Module): Iterable<{ originModule: Module | null }> };
  hooks: { finishModules: Hook<Iterable<Module>> };
}

interface Hook<Value> {
  tap(name: string, listener: (value: Value) => void): void;
}

export interface GuardedCompiler {
  webpack: { WebpackError: new (message: string) => Error };
  hooks: { compilation: Hook<Compilation> };
}

/** It reads the finished graph, so it also sees what came from a cache, what is external, and child compilations. */
export function webpackGuard(cures?: Cures): { apply(compiler: GuardedCompiler): void } {
  return {
    apply(compiler) {
      compiler.hooks.compilation.tap("partial-call", (compilation) => {
        compilation.hooks.finishModules.tap("partial-call", (modules) => {
          for (const importer of importersOfMacro(compilation, modules)) {
            compilation.errors.push(
              Object.assign(new compiler.webpack.WebpackError(leftoverMessage(importer, cures)), { hideStack: true }),
            );
          }
        });
      });
    },
  };
}

function importersOfMacro({ moduleGraph }: Compilation, modules: Iterable<Module>): Set<string> {
  const importers = new Set<string>();
  for (const module of modules) {
    if (!MACRO_SPECIFIER.test(module.rawRequest ?? module.userRequest ?? "")) continue;
    for (const { originModule } of moduleGraph.getIncomingConnections(module)) {
      // A CommonJS module is connected to itself.
      if (originModule && originModule !== module) importers.add(originModule.resource || originModule.identifier());
    }
  }
  return importers;
}
