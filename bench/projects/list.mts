// The list of projects to try, which is a JSON file that you keep. bench/RESULTS.md describes the format.
import fs from "node:fs";

/** A project's own commands, in the order in which they run. `start` loads or starts what was built, and then ends. */
export const STEPS = ["build", "typecheck", "test", "lint", "format", "start"] as const;
export type Step = (typeof STEPS)[number];

export interface Listed {
  /** `owner/name` on GitHub. */
  repository: string;
  commit: string;
  /** A local clone to take the commit from, instead of GitHub. It is only read. */
  checkout?: string;
  /** What the project adds to the trial, such as "Next.js, npm". */
  about: string;
  /** Shell commands, run at the top of the project. The tarball's path is appended to `add`. */
  install: string;
  add: string;
  remove: string;
  /** A step without a command is shown as not run. */
  steps: Partial<Record<Step, string>>;
  /** The folder for `check` and `convert`, where `typecheck` covers only that part of the project. */
  folder?: string;
  env?: Record<string, string>;
}

const REQUIRED = ["repository", "commit", "about", "install", "add", "remove", "steps"] as const;

export function readList(file: string): Listed[] {
  const { version, projects } = JSON.parse(fs.readFileSync(file, "utf8")) as { version?: number; projects?: Listed[] };
  if (version !== 1 || !Array.isArray(projects))
    throw new Error(`${file} must hold { "version": 1, "projects": […] }.`);
  for (const [index, project] of projects.entries()) {
    const missing = REQUIRED.find((key) => !project[key]);
    if (missing) throw new Error(`Project ${index + 1} in ${file} has no "${missing}".`);
    const unknown = Object.keys(project.steps).find((step) => !STEPS.includes(step as Step));
    if (unknown) throw new Error(`${project.repository} has the step "${unknown}". The steps are ${STEPS.join(", ")}.`);
  }
  return projects;
}
