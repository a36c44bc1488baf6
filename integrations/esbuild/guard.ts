// Fails an esbuild build that still imports the macro, and names each file that does.
import type { BuildOptions, PluginBuild } from "esbuild";
import { leftoverMessage, LIST_IT_FIRST } from "../../transform/leftover";
import { MACRO_SPECIFIER } from "../../transform/mentions";

const FOR_TSUP =
  "tsup compiles with SWC first, because of emitDecoratorMetadata. " +
  'Add to its config: swc: { jsc: { experimental: { plugins: [["partial-call/swc-plugin", {}]] } } }';

export function guard({ initialOptions, onResolve, onEnd }: PluginBuild): void {
  const earlier = pluginsBeforeOurs(initialOptions);
  const failure = (importers: string[]) => ({
    errors: importers.map((importer) => ({ text: leftoverMessage(importer, { file: cureFor(earlier) }) })),
  });

  onResolve({ filter: MACRO_SPECIFIER }, ({ importer, kind }) =>
    kind === "entry-point" ? undefined : failure([importer]),
  );

  // Without `bundle` nothing is resolved, and an earlier plugin may make the macro external. Then only the output shows it.
  const { bundle } = initialOptions;
  if (bundle && earlier.length === 0) return;
  initialOptions.metafile = true;
  onEnd(({ metafile }) => {
    const outputs = Object.entries(metafile?.outputs ?? {}).filter(([, { imports }]) =>
      imports.some(({ path }) => MACRO_SPECIFIER.test(path)),
    );
    return failure(outputs.map(([file, { entryPoint }]) => (bundle ? file : (entryPoint ?? file))));
  });
}

/** A plugin that wraps ours hides its name. Then any of them may come first. */
function pluginsBeforeOurs({ plugins = [] }: BuildOptions): string[] {
  const names = plugins.map(({ name }) => name);
  return names.includes("partial-call") ? names.slice(0, names.indexOf("partial-call")) : names;
}

/** tsup puts plugins of its own before the user's, and they cannot be moved. */
function cureFor(earlier: string[]): string | undefined {
  if (earlier.includes("modify-options") && earlier.includes("swc")) return FOR_TSUP;
  return earlier.length > 0 ? LIST_IT_FIRST : undefined;
}
