// Finds the tsconfig files that check the given sources. The compiler itself says what each one means.
import fs from "node:fs";
import path from "node:path";
import { parse as parseJson } from "jsonc-parser";
import { contains, foldersUp } from "../../project/files/paths";
import { dependsOn, findExecutable, type Executable } from "../../project/installed";
import { inParallel, runScript } from "../shared/process";
import { readPackage } from "../../project/files/list";

export interface Project {
  config: string;
  /** `tsc`, or `vue-tsc`, which takes the same arguments. */
  compiler: Executable;
  /** With all that it extends. A path in it starts from the config's folder. */
  options: Record<string, unknown>;
  /** What `files` and `include` name. The compiler also checks whatever these import. */
  files: ReadonlySet<string>;
  references: string[];
  /** What the compiler said, if it could not read the config. */
  fault?: string;
}

const CONFIG = /^(?:tsconfig(?:\..+)?|jsconfig)\.json$/;
const MAIN_CONFIG = /^[tj]sconfig\.json$/;
const NO_INPUTS = "TS18003";
/** Two configs that differ only in these find the same errors. */
const ABOUT_OUTPUT =
  /^(?:out|declaration|emit|noEmit|source|inline|rootDir$|composite|incremental|tsBuild|removeComments)/;

export class Projects {
  private readonly known = new Map<string, Promise<Project | undefined>>();

  constructor(private readonly root: string) {}

  /** Nothing where no compiler is installed. */
  read(config: string): Promise<Project | undefined> {
    if (!this.known.has(config)) this.known.set(config, readProject(config));
    return this.known.get(config)!;
  }

  /**
   * All those of the nearest folder that has any, since a change can break the tests beside it. A file that none of them
   * names may belong to a config further up.
   */
  async checking(files: string[]): Promise<Project[]> {
    const inFolder = new Map<string, Promise<Project[]>>();
    const found = await inParallel(files, async (file) => {
      const chosen: Project[] = [];
      for (const folder of foldersUp(path.dirname(file)).filter((parent) => contains(this.root, parent))) {
        if (!inFolder.has(folder)) inFolder.set(folder, this.startingIn(folder));
        const projects = await inFolder.get(folder)!;
        const isNearest = chosen.length === 0;
        chosen.push(...projects.filter((it) => it.files.has(file) || (isNearest && folderOf(it) === folder)));
        if (projects.some((it) => it.files.has(file))) break;
      }
      return chosen;
    });
    return [...new Set(found.flat())].filter((it) => it.files.size > 0 || it.fault);
  }

  /** The folder's configs and all that they refer to, without those that would only repeat another's work. */
  private async startingIn(folder: string): Promise<Project[]> {
    const waiting = new Set(configsIn(folder));
    const projects: Project[] = [];
    for (const config of waiting) {
      const project = await this.read(config);
      if (!project) continue;
      for (const reference of project.references) waiting.add(reference);
      const twin = projects.find((other) => repeats(project, other));
      if (!twin) projects.push(project);
      else if (project.options.declaration || project.options.composite) twin.options.declaration = true;
    }
    return projects;
  }
}

export function folderOf(project: Project): string {
  return path.dirname(project.config);
}

/**
 * Whether code outside the project may rely on its types. A library often leaves its declarations to a bundler, and a
 * package of a workspace may be imported as source. So only an app, a package with no entry, is taken to have no users.
 */
export function hasUsers(project: Project): boolean {
  const manifest = readPackage(folderOf(project));
  const { declaration, composite } = project.options;
  return (
    Boolean(declaration || composite) ||
    !manifest ||
    ["exports", "main", "module", "types"].some((it) => it in manifest)
  );
}

/** The main one first. One that another here extends, such as tsconfig.base.json, is no project of its own. */
function configsIn(folder: string): string[] {
  const configs = fs
    .readdirSync(folder)
    .filter((name) => CONFIG.test(name))
    .map((name) => path.join(folder, name));
  const bases = configs
    .flatMap((config) => parseJson(fs.readFileSync(config, "utf8"))?.extends ?? [])
    .map((base) => path.resolve(folder, String(base).replace(/(?<!\.json)$/, ".json")));
  const isMain = (config: string): boolean => MAIN_CONFIG.test(path.basename(config));
  return [...configs.filter(isMain), ...configs.filter((config) => !isMain(config) && !bases.includes(config))];
}

function repeats(project: Project, other: Project): boolean {
  const checks = ({ options }: Project): string =>
    JSON.stringify(
      Object.entries(options)
        .filter(([name]) => !ABOUT_OUTPUT.test(name))
        .toSorted(),
    );
  return (
    !project.fault &&
    folderOf(project) === folderOf(other) &&
    checks(project) === checks(other) &&
    [...project.files].every((file) => other.files.has(file))
  );
}

function compilerFor(folder: string): Executable | undefined {
  const usesVue = foldersUp(folder).some((parent) => dependsOn(parent, "vue-tsc"));
  return [...(usesVue ? ["vue-tsc"] : []), "typescript", "@typescript/native-preview"]
    .map((name) => findExecutable(name, folder))
    .find(Boolean);
}

async function readProject(config: string): Promise<Project | undefined> {
  const folder = path.dirname(config);
  const compiler = compilerFor(folder);
  if (!compiler) return undefined;
  const { status, stdout, stderr } = await runScript(compiler.script, ["-p", config, "--showConfig"], folder);
  if (status !== 0) {
    const fault = stdout.includes(NO_INPUTS) ? undefined : (stdout + stderr).trim().split("\n")[0] || "it crashed";
    return { config, compiler, options: {}, files: new Set(), references: [], fault };
  }
  const shown = JSON.parse(stdout) as {
    compilerOptions?: Project["options"];
    files?: string[];
    references?: { path: string }[];
  };
  return {
    config,
    compiler,
    options: shown.compilerOptions ?? {},
    files: new Set(shown.files?.map((file) => path.resolve(folder, file))),
    references: (shown.references ?? [])
      .map((reference) => path.resolve(folder, reference.path))
      .map((target) => (target.endsWith(".json") ? target : path.join(target, "tsconfig.json"))),
  };
}
