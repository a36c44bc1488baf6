// Runs the code of `check` in this process, in a project with one of the installed versions of TypeScript.
import { OPTIONS, projectWith } from "../../compiler/support";
import { need } from "../../support/cli";

const { inspect } = need("./dist/cli/check/inspect.js");
const { FORMATS } = need("./dist/cli/check/formats.js");
const { exitStatusOf } = need("./dist/cli/check/report.js");

export const tsconfig = (options = {}, rest = {}) => ({ compilerOptions: { ...OPTIONS, ...options }, ...rest });
export const JOB = "export interface Job { cpu?: number; owner?: string }\nexport function start(job: Job) {}\n";
/** Only types show this mistake. It is on the second line. */
export const hiddenKey = (from) =>
  `import { start } from "${from}";\nstart({ cpu: 1, ...(Date.now() > 1 && { ownr: "me" }) });\n`;
/** This one needs none. */
export const LOST_FILTER = "db.user.deleteMany({ where: { id: user?.id } });\n";

/** Gives what the command would print and exit with, and each finding as `file:line rule`. */
export function checkIn(folder, paths = [], format = "text") {
  const [before, steps] = [process.cwd(), []];
  process.chdir(folder);
  try {
    const report = inspect(paths, { step: (words) => steps.push(words), count() {} });
    const { findings } = JSON.parse(FORMATS.json(report).stdout);
    const found = findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
    return { ...FORMATS[format](report), status: exitStatusOf(report), found, steps };
  } finally {
    process.chdir(before);
  }
}

export const check = (version, files, paths?, format?) =>
  checkIn(projectWith(version, { "package.json": {}, ...files })(), paths, format);
