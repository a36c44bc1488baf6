// Asks a project's linters how a value may be compared with null.
import path from "node:path";
import { packageOf, projectRoot } from "../../project/files/list";
import { route } from "../../project/files/paths";
import { globs } from "../../project/globs";
import { findExecutable } from "../../project/installed";
import type { Style } from "../../rewrite";
import { runScript } from "../shared/process";

type NullCheck = Style["nullCheck"];
/** Runs the linter, and gives what it prints. */
type Run = (args: string[], input?: string) => Promise<string>;

interface LintConfig {
  rules?: Record<string, unknown>;
  overrides?: { files: string[]; rules?: Record<string, unknown> }[] | null;
}

/** Reads the rules `eqeqeq` and `no-eq-null`, which ESLint and oxlint share. */
function demandOf(rules: Record<string, unknown>): NullCheck {
  const optionsOf = (name: string): unknown[] | undefined => {
    const [level = "off", ...options] = [rules[name]].flat(2);
    return [0, "off", "allow"].includes(level as string) ? undefined : options;
  };
  if (optionsOf("no-eq-null")) return "strict";
  const options = optionsOf("eqeqeq");
  const [mode = "always", { null: withNull = "always" } = {}] = (options ?? []) as [string?, { null?: string }?];
  if (!options || mode !== "always" || withNull === "ignore") return undefined;
  return withNull === "never" ? "loose" : "strict";
}

const LINTERS: Record<string, (run: Run, file: string, folder: string) => Promise<NullCheck>> = {
  eslint: async (run, file) => demandOf((JSON.parse(await run(["--print-config", file])) as LintConfig).rules ?? {}),
  async oxlint(run, file, folder) {
    const { rules, overrides } = JSON.parse(await run(["--print-config"])) as LintConfig;
    const names = [route(folder, file), path.basename(file)];
    const applying = (overrides ?? []).filter(({ files }) => names.some(globs(files)));
    return demandOf(Object.assign({}, rules, ...applying.map((override) => override.rules)));
  },
  // Biome cannot print its config, but it mends a sample if `noDoubleEquals` objects to it.
  async "@biomejs/biome"(run, file) {
    const sample = "export const isGiven = (value) => value != null;\n";
    const mended = await run(["lint", "--write", "--unsafe", `--stdin-file-path=${file}`], sample);
    return mended.includes("!==") ? "strict" : undefined;
  },
};

/** The comparison that a linter demands in the file, if one does. */
export async function nullCheckDemanded(file: string): Promise<NullCheck> {
  const home = packageOf(path.dirname(file));
  for (const [name, ask] of Object.entries(LINTERS)) {
    const tool = findExecutable(name, home);
    if (!tool) continue;
    // A linter reads the config of the folder in which it starts.
    for (const folder of new Set([home, projectRoot(home)])) {
      const run: Run = async (args, input) => (await runScript(tool.script, args, folder, input)).stdout;
      // A linter that has no config here, or that fails, demands nothing.
      const demand = await ask(run, file, folder).catch(() => undefined);
      if (demand) return demand;
    }
  }
  return undefined;
}
