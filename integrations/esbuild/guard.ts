// Fails an esbuild build that still imports the macro.
import { leftoverMessage, MACRO_SPECIFIER } from "../../transform/leftover";

interface Output {
  entryPoint?: string;
  imports: { path: string }[];
}

interface Failure {
  errors: { text: string }[];
}

interface Build {
  initialOptions: { bundle?: boolean; metafile?: boolean; plugins?: { name: string }[] };
  onResolve(
    options: { filter: RegExp },
    resolve: (request: { importer: string; kind: string }) => Failure | undefined,
  ): void;
  onEnd(check: (result: { metafile?: { outputs: Record<string, Output> } }) => Failure): void;
}

const FOR_A_FILE =
  "List partial-call first in plugins, since only the first plugin that loads a file sees it. " +
  "If the file is no script, move the code that uses the macros into a .js or .ts file, and import that.";

const failure = (importers: string[]): Failure => ({
  errors: importers.map((importer) => ({ text: leftoverMessage(importer, { file: FOR_A_FILE }) })),
});

export function guard(build: Build): void {
  build.onResolve({ filter: MACRO_SPECIFIER }, ({ importer, kind }) =>
    kind === "entry-point" ? undefined : failure([importer]),
  );

  // Without `bundle` nothing is resolved, and an earlier plugin may make the macro external. Then only the output shows it.
  const { bundle, plugins } = build.initialOptions;
  if (bundle && plugins?.[0]?.name === "partial-call") return;
  build.initialOptions.metafile = true;
  build.onEnd(({ metafile }) => {
    const outputs = Object.entries(metafile?.outputs ?? {}).filter(([, { imports }]) =>
      imports.some(({ path }) => MACRO_SPECIFIER.test(path)),
    );
    return failure(outputs.map(([file, { entryPoint }]) => (bundle ? file : (entryPoint ?? file))));
  });
}
