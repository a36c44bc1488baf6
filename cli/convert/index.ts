// `partial-call convert`: rewrites conditional spreads and `if` ladders with the macros.
import path from "node:path";
import { planConvert } from "../../rewrite";
import { mayHoldSite } from "../../rewrite/convert/skim";
import type { Candidate } from "../judge/candidates";
import { judge } from "../judge";
import { isRewritable, listInputs, readCandidates } from "../judge/candidates";
import { printSummary } from "../judge/report";
import type { CommandLine } from "../shared/command";
import { printDiff, saveEdits } from "../shared/edits";
import { ProjectError, type Failures } from "../../project/failures";
import { isFolder, realPath, shown } from "../../project/files/paths";
import { canImport, packageManager } from "../../project/installed";
import { count, progress } from "../shared/output";
import { packageOf } from "../../project/files/list";
import { readOptions } from "./options";
import { askRunners } from "./runners";
import { summaryOf } from "./summary";

export async function run({ inputs, flags, values }: CommandLine, failures: Failures): Promise<void> {
  const isDryRun = flags.has("dry-run");
  const files = listInputs(inputs, failures).filter(isRewritable);
  const options = readOptions(values, files);
  progress(`Reading ${count(files.length, "file")}`);
  const found = readCandidates(files, (parsed) => planConvert(parsed, options.get(parsed.name)), failures, mayHoldSite);

  const named = new Set(inputs.filter((input) => !isFolder(input)).map(realPath));
  // Before the package is installed no tool can be set up, so a dry run then shows what would follow `init`.
  const asAfterInit = found.every(({ source }) => !canImport("partial-call", path.dirname(source.file)));
  const runners = askRunners(found, named, { asAfterInit });
  const { candidates } = runners;
  const notInstalled = adviceToInstall(candidates);
  if (notInstalled && !isDryRun)
    throw new ProjectError(`${notInstalled} Nothing was changed. --dry-run works without it.`);

  const task = { command: "convert", checks: !flags.has("no-check"), force: isDryRun || flags.has("force") } as const;
  const verdict = await judge(candidates, task, failures);
  if (isDryRun) printDiff(verdict.edits);
  else if (!saveEdits(verdict.edits, failures)) return;
  printSummary(summaryOf(candidates, verdict, { isDryRun, runners, notInstalled }), isDryRun);
}

/** Nothing, if every file that would change can import the macros. */
function adviceToInstall(candidates: Candidate[]): string | undefined {
  const files = candidates.filter(({ plan }) => plan.sites.some((site) => site.spellings.length > 0));
  const packages = [...new Set(files.map(({ source }) => packageOf(path.dirname(source.file))))];
  const missing = packages.filter((folder) => !canImport("partial-call", folder));
  if (missing.length === 0) return undefined;
  const where = missing.map(shown).join(", ").replace(/^\.$/, "this project");
  return `partial-call is not installed in ${where}, so the converted code would not build. Run \`${packageManager(missing[0]!).add} partial-call\` there.`;
}
