// Runs the judge in this process, on a project in a temporary folder.
import { vi } from "vitest";
import { need } from "../../support/cli";
import { OPTIONS, projectWith } from "../../compiler/support";

const { judge } = need("./dist/cli/judge");
const { readCandidates } = need("./dist/cli/judge/candidates");
const { aboutChecks } = need("./dist/cli/judge/report");
const { planConvert } = need("./dist/rewrite");

export const tsconfig = (options = {}, rest = {}) => ({
  compilerOptions: { ...OPTIONS, ...options },
  include: ["src"],
  ...rest,
});

/** Judges the conversion of every source. Nothing is saved: `textOf` gives a file's new text, or else its old one. */
export async function convert(version, files, { forms, prepare } = {}) {
  const at = projectWith(version, { "package.json": {}, "tsconfig.json": tsconfig(), ...files });
  prepare?.(at);
  const sources = Object.keys(files).filter((name) => /\.[jt]sx?$/.test(name) && String(files[name]).includes("..."));
  const reported = [];
  const failures = { attempt: (_file, work) => work(), report: (error) => reported.push(error.message) };
  const candidates = readCandidates(sources.map(at), (parsed) => planConvert(parsed, { forms }), failures);
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  try {
    const verdict = await judge(candidates, { command: "convert", checks: true, force: true }, failures);
    return {
      at,
      verdict,
      reported,
      textOf: (name) => verdict.edits.find(({ file }) => file === at(name))?.text ?? files[name],
      said: aboutChecks(verdict)
        .filter((section) => typeof section === "string" || section[1].length > 0)
        .flat(2)
        .join("\n")
        .replace(/\S*partial-call-test-\w+\//g, ""),
      steps: log.mock.calls.map(([line]) => line.replace(/\S*partial-call-test-\w+\//g, "")),
    };
  } finally {
    log.mockRestore();
  }
}
