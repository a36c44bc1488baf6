// The user's TypeScript, in memory: find it, open a project, try an edit.
export {
  type Compiler,
  type Config,
  type Declarations,
  type Diagnostic,
  emptyConfig,
  type Program,
  type RawProgram,
} from "./compiler";
export { Configs } from "./configs";
export { findCompiler, loadCompiler, type NoCompiler } from "./find";
export { Importers } from "./importers";
