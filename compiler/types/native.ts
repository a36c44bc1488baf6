// Types from TypeScript 7, whose checker runs in another process. It serves `typescript/sync`, and 7.0's
// `typescript/unstable/sync`.
import type { Types } from ".";
import { Answers } from "./answers";
import type { Dialect, RawChecker, RawType } from "./dialect";
import { typesOfFile } from "./file";
import { type CompilerFile, type CompilerNode, finderByRange } from "./nodes";

/** The part of the API's `Project` that is used here. */
interface NativeProject {
  readonly checker: object;
  readonly program: {
    getCompilerOptions(): { exactOptionalPropertyTypes?: boolean | undefined };
    getSourceFile(fileName: string): object | undefined;
    getSemanticDiagnostics(fileName: string): readonly { pos: number }[];
  };
}

interface NativeType extends RawType {
  isUnionType(): boolean;
  getTypes(): readonly RawType[];
}

/** Names a node whose file may not have been sent yet. */
interface Handle {
  path: string;
  index: number;
  resolve(project: NativeProject): CompilerNode;
}

const projects = new WeakMap<NativeProject, Answers>();

const dialectOf = (project: NativeProject): Dialect => ({
  checker: project.checker as RawChecker,
  isExact: project.program.getCompilerOptions().exactOptionalPropertyTypes === true,
  membersOf: (type: NativeType) => (type.isUnionType() ? type.getTypes() : undefined),
  identityOf: ({ index, path }: Handle) => `${index}:${path}`,
  pathOf: ({ path }: Handle) => path,
  nodeOf: (handle: Handle) => handle.resolve(project),
  errorsIn: ({ fileName }) => project.program.getSemanticDiagnostics(fileName).map(({ pos }) => pos),
});

/**
 * Gives nothing if the file is not in the project.
 * @param text What the nodes that will be asked about were parsed from.
 */
export function nativeTypes(project: NativeProject, fileName: string, text: string): Types | undefined {
  const file = project.program.getSourceFile(fileName) as CompilerFile | undefined;
  if (!file) return undefined;
  if (!projects.has(project)) projects.set(project, new Answers(dialectOf(project)));
  return typesOfFile(projects.get(project)!, finderByRange(file, text));
}
