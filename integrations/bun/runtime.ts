// `bun run` and `bun test`: expands each script as Bun loads it.
import { transform, type Options } from "../../transform";
import { SCRIPT_FILE } from "../../transform/kinds";
import { MACRO_SPECIFIER } from "../../transform/mentions";
import type { Build, Runtime } from "./api";
import { readIfMentioned } from "./read";
import { keepWatching } from "./watch";

declare const Bun: Runtime;

/** The entry registers itself with the defaults. A plugin that the user registers after it only changes these. */
let current: Options | undefined;

export function expandLoaded(build: Build, options: Options): void {
  const isRegistered = current !== undefined;
  current = options;
  if (isRegistered) return;
  // An older Bun refuses a plugin that passes on a file, and breaks each CommonJS file that a plugin hands back.
  if (Bun.semver.order(Bun.version, "1.5.0") < 0) return refuse(build);

  build.onLoad({ filter: SCRIPT_FILE, namespace: "file" }, ({ path }) => {
    const source = readIfMentioned(path);
    if (source === undefined) return undefined;
    // First, so that mending a mistake in the file restarts the program too.
    keepWatching(path);
    const expansion = transform(source, path, current, { sourceMap: false });
    return expansion ? { contents: expansion.code } : undefined;
  });
}

/** Fails only once a macro is used, because a build script imports this entry too, and `Bun.build` works. */
function refuse(build: Build): void {
  build.onResolve({ filter: MACRO_SPECIFIER }, ({ importer }) => {
    throw new Error(
      `partial-call: running ${importer} needs Bun 1.5 or later, and this is ${Bun.version}. Run \`bun upgrade\`.`,
    );
  });
}
