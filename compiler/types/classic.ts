// Types from TypeScript 5 and 6. The caller brings the program, so this runs in a linter and in a browser too.
import type ts from "typescript";
import type { Types } from ".";
import { Answers } from "./answers";
import type { Dialect, RawChecker, RawType } from "./dialect";
import { typesOfFile } from "./file";
import { type CompilerFile, type CompilerNode, finderByRange, type NodeFinder } from "./nodes";

const projects = new WeakMap<ts.Program, Answers>();

const dialectOf = (program: ts.Program): Dialect => ({
  // Several of its methods are marked internal in early versions, and are there all the same.
  get checker() {
    return program.getTypeChecker() as unknown as RawChecker;
  },
  isExact: program.getCompilerOptions().exactOptionalPropertyTypes === true,
  membersOf: (type: RawType & ts.Type) => (type.isUnion() ? (type.types as RawType[]) : undefined),
  identityOf: (declaration) => declaration,
  pathOf: (declaration: CompilerNode) => declaration.getSourceFile().path,
  nodeOf: (declaration: CompilerNode) => declaration,
  errorsIn: ({ fileName }) =>
    program.getSemanticDiagnostics(program.getSourceFile(fileName)).flatMap(({ start }) => start ?? []),
});

function answersOf(program: ts.Program): Answers {
  if (!projects.has(program)) projects.set(program, new Answers(dialectOf(program)));
  return projects.get(program)!;
}

/**
 * Gives nothing if the file is not in the program.
 * @param text What the nodes that will be asked about were parsed from.
 */
export function classicTypes(program: ts.Program, fileName: string, text: string): Types | undefined {
  const file = program.getSourceFile(fileName) as CompilerFile | undefined;
  return file && typesOfFile(answersOf(program), finderByRange(file, text));
}

/** For a parser that knows which of the program's nodes each of its own was made from, as typescript-eslint does. */
export function mappedTypes(program: ts.Program, nodeOf: NodeFinder): Types {
  return typesOfFile(answersOf(program), nodeOf);
}
